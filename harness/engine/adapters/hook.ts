/** Adds a listener to a private step of an emulator. To add the same one again does nothing. */
export type Hook<Args extends unknown[]> = (listener: (...args: Args) => void) => void;

/** `install` patches the emulator so that it calls `notify`. It runs when the first listener is added. */
export function hook<Args extends unknown[]>(install: (notify: (...args: Args) => void) => void): Hook<Args> {
  const listeners: ((...args: Args) => void)[] = [];
  return (listener) => {
    if (listeners.includes(listener) || listeners.push(listener) > 1) return;
    install((...args) => {
      for (const each of listeners) each(...args);
    });
  };
}

/** The steps that both emulators tell of. All windows of one copy of an emulator share them. */
export interface Hooks {
  beforeRemove: Hook<[child: Node, parent: Node]>;
  afterAttributeChange: Hook<[element: Element, name: string]>;
  /** Only happy-dom tells of each change to a tree as it happens. */
  afterMutation?: Hook<[node: Node, record: MutationRecord]>;
}
