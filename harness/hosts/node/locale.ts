// The page is en-US, as under `--browser`. Node takes its default from the machine, and cannot be told another.

const LOCALE = "en-US";

const METHODS: [owner: object, names: string, position: number][] = [
  [Number.prototype, "toLocaleString", 0],
  [BigInt.prototype, "toLocaleString", 0],
  [Date.prototype, "toLocaleString toLocaleDateString toLocaleTimeString", 0],
  [String.prototype, "toLocaleLowerCase toLocaleUpperCase", 0],
  [String.prototype, "localeCompare", 1],
];

/** A locale that is given comes first, and ours stands behind it in place of the machine's. */
function withLocale(args: unknown[], position: number): unknown[] {
  const given = args[position];
  return Object.assign([...args], { [position]: given === undefined ? LOCALE : [given, LOCALE].flat() });
}

/** To ask `Intl` loads its data, which takes milliseconds. Outside Windows and macOS the environment tells. */
function isMachineEnglish(): boolean {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const isPlain = /^(C|POSIX|en_US)(\.|$)/.test(LC_ALL ?? LC_MESSAGES ?? LANG ?? "C");
  return (process.platform === "linux" && isPlain) || new Intl.NumberFormat().resolvedOptions().locale === LOCALE;
}

export function usePageLocale(): void {
  if (isMachineEnglish()) return;
  for (const [owner, names, position] of METHODS) {
    for (const name of names.split(" ")) {
      const apply = (real: Function, self: unknown, args: unknown[]): unknown =>
        real.apply(self, withLocale(args, position));
      Reflect.set(owner, name, new Proxy(Reflect.get(owner, name), { apply }));
    }
  }
  for (const name of Object.getOwnPropertyNames(Intl)) {
    const Real = Reflect.get(Intl, name);
    if (!Real.supportedLocalesOf) continue;
    Real.prototype.constructor = new Proxy(Real, {
      apply: (_, self, args) => Real.apply(self, withLocale(args, 0)),
      construct: (_, args, newTarget) => Reflect.construct(Real, withLocale(args, 0), newTarget),
    });
    Reflect.set(Intl, name, Real.prototype.constructor);
  }
}
