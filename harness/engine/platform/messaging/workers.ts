// `Worker` and `SharedWorker`, as the page sees them.
import { Event, EventTarget, reportException } from "../base/dom.js";
import { windowOf } from "../../adapters/bundle/windows.js";
import { warnUnmodelled } from "../../adapters/unmodelled.js";
import { host, onWindowClose, perTopWindow, queueTask } from "../base/host.js";
import { exposeInterface, domError, fire, requireArguments, resolveUrl } from "../base/interfaces.js";
import { blobAt } from "../files/object-urls.js";
import { loadResource } from "../network/resources.js";
import { deliver, MessageChannel, pack, type Message, type MessagePort, type Transfer } from "./channels.js";
import { WorkerScope } from "./worker-scope.js";

const MODULE_SYNTAX = /^\s*(import\s*[\w{*"']|export\b)/m;

function scriptUrl(worker: object, call: string, address: string | URL): URL {
  const url = resolveUrl(worker, address);
  if (!url) throw domError("SyntaxError", call, `The URL '${String(address)}' is invalid.`);
  return url;
}

function logAndThrow(error: Error): never {
  console.error(error.message);
  throw error;
}

async function sourceAt(worker: object, url: URL, type?: WorkerType): Promise<string> {
  // Looked up at once: a page may revoke the address right after it has made the worker.
  const source = await (blobAt(url.href)?.text() ?? host.compileWorker(url.href).catch(logAndThrow));
  const text = source ?? (await loadResource(windowOf(worker), url)).text();
  if (type !== "module") return text;
  if (MODULE_SYNTAX.test(text)) {
    warnUnmodelled("imports and exports in a worker that is not a file of the project's", "the worker fails to start");
  }
  return `"use strict"; (async () => {${text}\n})().catch(reportError);`;
}

/** Says whether the worker has started. */
async function start(worker: EventTarget, scope: WorkerScope, url: URL, type?: WorkerType): Promise<boolean> {
  onWindowClose(() => (scope.isClosed = true));
  const source = await sourceAt(worker, url, type).catch(() => undefined);
  if (source === undefined) queueTask(() => fire(worker, new Event("error", { cancelable: true })));
  else scope.run(source, url.href);
  return source !== undefined;
}

export class Worker extends EventTarget {
  readonly #scope: WorkerScope;
  readonly #started: Promise<boolean>;
  #isTerminated = false;

  constructor(address: string | URL, { name = "", type }: WorkerOptions = {}) {
    requireArguments("construct 'Worker'", arguments.length, 1);
    super();
    const url = scriptUrl(this, "construct 'Worker'", address);
    const postMessage = (data: unknown, transfer?: Transfer): void => {
      const message = pack("DedicatedWorkerGlobalScope", data, transfer);
      queueTask(() => this.#isTerminated || deliver(this, message));
    };
    const report = (error: unknown): void => queueTask(() => this.#isTerminated || this.#report(error, url));
    this.#scope = new WorkerScope(url, "Dedicated", { name, postMessage }, report);
    this.#started = start(this, this.#scope, url, type);
  }

  postMessage(data: unknown, transfer?: Transfer): void {
    requireArguments("execute 'postMessage' on 'Worker'", arguments.length, 1);
    const message = pack("Worker", data, transfer, this.#scope.realm);
    void this.#started.then(() => queueTask(() => this.#scope.dispatch(messageEvent("message", message))));
  }

  terminate(): void {
    this.#isTerminated = this.#scope.isClosed = true;
  }

  /** An error that the worker's listeners do not cancel is the page's. */
  #report(error: unknown, url: URL): void {
    const init = { message: `Uncaught ${String(error)}`, filename: url.href, cancelable: true };
    if (fire(this, new ErrorEvent("error", init))) reportException(windowOf(this), error);
  }
}

const messageEvent = (type: string, message: Message): Event => new MessageEvent(type, message as never);

const sharedWorkers = perTopWindow(() => new Map<string, { scope: WorkerScope; started: Promise<boolean> }>());

export class SharedWorker extends EventTarget {
  readonly #channel = new MessageChannel();

  constructor(address: string | URL, options: string | WorkerOptions = {}) {
    requireArguments("construct 'SharedWorker'", arguments.length, 1);
    super();
    const url = scriptUrl(this, "construct 'SharedWorker'", address);
    const { name = "", type } = typeof options === "string" ? { name: options } : options;
    const key = `${url.href} ${name}`;
    if (sharedWorkers().get(key)?.scope.isClosed !== false) {
      const scope = new WorkerScope(url, "Shared", { name }, (error) => console.error(error));
      sharedWorkers().set(key, { scope, started: start(this, scope, url, type) });
    }
    const { scope, started } = sharedWorkers().get(key)!;
    const connection = { data: "", ports: [this.#channel.port2] };
    void started.then(() => queueTask(() => scope.dispatch(messageEvent("connect", connection))));
  }

  get port(): MessagePort {
    return this.#channel.port1;
  }
}

exposeInterface(Worker, { events: "message messageerror error" });
exposeInterface(SharedWorker, { events: "error" });
