// Our own copy of happy-dom, whose nodes and events are those of engine/dom.
import type { OwnDom } from "./bundled.js";
import { propertiesOf, type PageWindow } from "./emulator.js";
import { HappyDom } from "./happy-dom.js";

/** Each key makes several of these, and to convert every option as their constructors must costs more than to send them. */
const FREQUENT_CLASSES = new Set(["KeyboardEvent", "InputEvent", "UIEvent"]);

const prototypes = new WeakMap<object, object>();

/** A prototype that has the values of an event made without options. */
function defaultsOf(Class: typeof Event): object {
  let prototype = prototypes.get(Class);
  if (!prototype) {
    const { isTrusted: _own, ...fields } = Object.fromEntries(Object.entries(new Class("")));
    prototype = Object.create(Class.prototype, Object.getOwnPropertyDescriptors({ ...fields, which: 0 })) as object;
    prototypes.set(Class, prototype);
  }
  return prototype;
}

export class BundledDom extends HappyDom {
  constructor(
    window: PageWindow,
    readonly ownDom: OwnDom,
  ) {
    super(window);
  }

  override checkForInput(): void {}

  override createEvent(className: string, type: string, init: EventInit, fields: object, prototype?: object): Event {
    if (FREQUENT_CLASSES.has(className)) prototype ??= defaultsOf(propertiesOf<typeof Event>(this.window)[className]);
    return super.createEvent(className, type, init, fields, prototype);
  }

  override markTrusted(event: Event): void {
    propertiesOf(event)[this.ownDom.keys.isTrusted] = true;
  }

  override mayHaveListeners(target: EventTarget, type: string): boolean {
    return propertiesOf<Map<string, unknown> | undefined>(target)[this.ownDom.keys.listeners]?.has(type) ?? false;
  }

  assignedSlotOf(node: Node): HTMLSlotElement | null {
    return propertiesOf<HTMLSlotElement | undefined>(node)[this.ownDom.keys.assignedToSlot] ?? null;
  }

  assignedNodesOf(slot: Element): readonly Node[] {
    return propertiesOf<Node[] | undefined>(slot)[this.ownDom.keys.assignedNodes] ?? [];
  }

  override reportError(error: unknown): void {
    this.ownDom.reportException(error, this.window);
  }
}
