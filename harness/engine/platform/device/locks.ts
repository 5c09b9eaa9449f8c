// `navigator.locks`.
import { nextTask, perTopWindow } from "../base/host.js";
import { exposeInterface } from "../base/interfaces.js";

interface Lock {
  name: string;
  mode: LockMode;
}

interface Claim extends Lock {
  isHeld: boolean;
  grant(): void;
  fail(reason: unknown): void;
}

type Holder = (lock: Lock | null) => unknown;

/** Held and waiting, in the order in which they were asked for. */
const claims = perTopWindow(() => new Set<Claim>());

const excludes = (first: Lock, second: Lock): boolean =>
  first.name === second.name && (first.mode === "exclusive" || second.mode === "exclusive");

function grantWhatIsFree(): void {
  const earlier: Claim[] = [];
  for (const claim of claims()) {
    if (!claim.isHeld && !earlier.some((other) => excludes(other, claim))) {
      claim.isHeld = true;
      claim.grant();
    }
    earlier.push(claim);
  }
}

function withdraw(claim: Claim): void {
  claims().delete(claim);
  grantWhatIsFree();
}

function claimLock(lock: Lock, { signal, steal }: LockOptions, holder: Holder): Promise<unknown> {
  return new Promise((resolve, fail) => {
    const hold = (): Promise<unknown> => nextTask().then(() => holder(lock));
    const grant = (): void =>
      void hold()
        .finally(() => withdraw(claim))
        .then(resolve, fail);
    const claim: Claim = { ...lock, isHeld: steal === true, grant, fail };
    for (const other of steal ? claims() : []) {
      if (other.name !== lock.name || !other.isHeld) continue;
      claims().delete(other);
      other.fail(new DOMException("Lock broken by another request with the 'steal' option.", "AbortError"));
    }
    signal?.addEventListener("abort", () => {
      if (claim.isHeld) return;
      fail(signal.reason);
      withdraw(claim);
    });
    const others = [...claims()];
    claims().clear();
    for (const each of steal ? [claim, ...others] : [...others, claim]) claims().add(each);
    if (steal) grant();
    else grantWhatIsFree();
  });
}

export class LockManager {
  async request(name: string, ...rest: [Holder] | [LockOptions, Holder]): Promise<unknown> {
    const [options, holder] = rest.length === 1 ? [{}, rest[0]] : rest;
    const lock = { name: `${name}`, mode: options.mode ?? "exclusive" };
    options.signal?.throwIfAborted();
    const isRefused = options.ifAvailable && [...claims()].some((other) => excludes(other, lock));
    return isRefused ? nextTask().then(() => holder(null)) : claimLock(lock, options, holder);
  }

  async query(): Promise<LockManagerSnapshot> {
    const listed = (held: boolean): Lock[] =>
      [...claims()].filter(({ isHeld }) => isHeld === held).map(({ name, mode }) => ({ name, mode }));
    return { held: listed(true), pending: listed(false) };
  }
}

exposeInterface(LockManager);
