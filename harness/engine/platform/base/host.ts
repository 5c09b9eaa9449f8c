// What the platform needs from the harness, and how long the two are joined.

/** A request's head and whole body, as it goes out. */
export interface WireRequest {
  url: string;
  method: string;
  headers: [string, string][];
  body?: Uint8Array;
}

/** An answer before the page's rules have been applied to it. */
export interface WireResponse<Body = ReadableStream<Uint8Array> | Uint8Array | null> {
  status: number;
  statusText: string;
  headers: Iterable<[string, string]>;
  body: Body;
}

export interface SocketListener {
  open(protocol: string, extensions: string): void;
  message(data: string | Uint8Array): void;
  error(): void;
  close(code: number, reason: string): void;
}

export interface Socket {
  send(data: string | Uint8Array): void;
  close(code?: number, reason?: string): void;
  terminate(): void;
}

/** The spec's rules and the real network. Each call that would be against the rules throws. */
export interface Network {
  /** Whether any rule or file covers an address. Pictures and sounds without one fail in silence. */
  covers(url: string): boolean;
  /** The spec's answer, or nothing if the request may go out. */
  answer(request: Request): Promise<Response> | undefined;
  answerNow(request: WireRequest): WireResponse<Uint8Array> | undefined;
  /** Makes one real request, and follows no redirect. */
  send(request: WireRequest, signal: AbortSignal): Promise<WireResponse>;
  sendNow(request: WireRequest): WireResponse<Uint8Array>;
  openSocket(url: string, protocols: string[], headers: Record<string, string>, listener: SocketListener): Socket;
}

export interface PlatformHost {
  network: Network;
  /** Runs a task in a later turn of the event loop, whatever the page has done to its timers. */
  queueTask(task: () => void): void;
  requestFrame(callback: FrameRequestCallback): number;
  cancelFrame(id: number): void;
  /** Gives a frame's new window the rest of the engine, and ties it to the runner. */
  adoptFrame(window: Window & typeof globalThis): void;
  /** Tells layout that a picture has got its size. */
  noteNaturalSize(image: HTMLImageElement): void;
  /** Loads one of our dependencies. */
  load<Module>(packageName: string): Module;
  /** A script of the project's with its imports bundled, or nothing if the address names none. */
  compileWorker(url: string): Promise<string | undefined>;
}

export let host: PlatformHost;

/** What has to be stopped or undone when the top window closes. Nothing while there is none. */
let endings: Set<() => void> | undefined;

export function startPlatform(given: PlatformHost): void {
  host = given;
  endings = new Set();
}

export function endPlatform(): void {
  const due = endings ?? [];
  endings = undefined;
  for (const end of due) end();
}

/** Calls `end` when the top window closes. Gives what withdraws that. */
export function onWindowClose(end: () => void): () => void {
  endings?.add(end);
  return () => void endings?.delete(end);
}

/** State that the top window shares with its frames, and that the next file's window must not see. */
export function perTopWindow<State>(create: () => State): () => State {
  let state: State | undefined;
  return () => {
    if (state === undefined) onWindowClose(() => (state = undefined));
    return (state ??= create());
  };
}

/** Queues a task, which is dropped if the window closes first. */
export function queueTask(task: () => void): void {
  const queuedFor = endings;
  host.queueTask(() => queuedFor && queuedFor === endings && task());
}

export const nextTask = (): Promise<void> => new Promise((resolve) => queueTask(resolve));
