// Our own copy of happy-dom, whose nodes and events are those of engine/dom.
import type { OwnDom } from "./bundled.js";
import { propertiesOf, type PageWindow } from "./emulator.js";
import { HappyDom } from "./happy-dom.js";

export class BundledDom extends HappyDom {
  constructor(
    window: PageWindow,
    readonly ownDom: OwnDom,
  ) {
    super(window);
  }

  override checkForInput(): void {}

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
