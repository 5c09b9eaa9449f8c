// The private steps of happy-dom that we listen to or replace. They are on prototypes, which all its windows share.

import type { PageWindow } from "./emulator.js";
import { read, type AttributeSteps, type HappyDomInternals, type Keys } from "./happy-dom-internals.js";
import { hook, type Hooks } from "./hook.js";
import { publicObjectOf } from "./nodes.js";
import { replace, wrap } from "./patch.js";

type Step = (this: Node, ...args: unknown[]) => unknown;

export class HappyDomHooks implements Hooks {
  readonly #keys: Keys;
  readonly #nodes: Node;
  readonly #htmlElements: HTMLElement;

  constructor(window: PageWindow, internals: HappyDomInternals) {
    this.#keys = internals.keys;
    this.#nodes = window.Node.prototype;
    this.#htmlElements = window.HTMLElement.prototype;
  }

  readonly beforeRemove = hook<[child: Node, parent: Node]>((notify) => {
    wrap<Step>(
      this.#nodes,
      this.#keys.removeChild,
      (remove) =>
        function (given, ...rest) {
          const [parent, child] = [publicObjectOf(this), publicObjectOf(given as Node | undefined)];
          if (child?.parentNode === parent) notify(child, parent);
          return remove.call(this, given, ...rest);
        },
    );
  });

  /** For a child that is put before another. A fragment's children come one by one. */
  readonly afterInsertBefore = hook<[child: Node, parent: Node]>((notify) => {
    wrap<Step>(
      this.#nodes,
      this.#keys.insertBefore,
      (insert) =>
        function (given, next, ...rest) {
          const inserted = insert.call(this, given, next, ...rest);
          const [parent, child] = [publicObjectOf(this), publicObjectOf(given as Node)];
          if (next && given !== next && child.parentNode === parent) notify(child, parent);
          return inserted;
        },
    );
  });

  readonly afterMutation = hook<[node: Node, record: MutationRecord]>((notify) => {
    const { reportMutation, window } = this.#keys;
    wrap<Step>(
      this.#nodes,
      reportMutation,
      (report) =>
        function (record) {
          report.call(this, record);
          // A window builds its first elements before it knows its document.
          if (read(this, window)?.document) notify(publicObjectOf(this), record as MutationRecord);
        },
    );
  });

  readonly afterAttributeChange = hook<[element: Element, name: string]>((notify) => {
    for (const key of [this.#keys.onSetAttribute, this.#keys.onRemoveAttribute]) {
      wrap<Step>(
        this.#htmlElements,
        key,
        (steps) =>
          function (attribute, replaced) {
            steps.call(this, attribute, replaced);
            if (attribute) notify(publicObjectOf(this) as Element, (attribute as Attr).name);
          },
      );
    }
  });

  /** When an HTML element has entered or left a document. */
  readonly afterConnectionChange = hook<[element: Element]>((notify) => {
    for (const key of [this.#keys.connectedToDocument, this.#keys.disconnectedFromDocument]) {
      wrap<Step>(
        this.#htmlElements,
        key,
        (steps) =>
          function () {
            steps.call(this);
            notify(publicObjectOf(this) as Element);
          },
      );
    }
  });

  /** Replaces what a details element does when it opens or closes. */
  replaceDetailsSteps(window: PageWindow, didToggle: (details: Element, isOpen: boolean) => void): void {
    const { onSetAttribute, onRemoveAttribute } = this.#keys;
    const usualSteps = (key: Keys["onSetAttribute"]): AttributeSteps => read(this.#htmlElements, key);
    replace(window.HTMLDetailsElement.prototype, {
      [onSetAttribute](attribute: Attr, replaced: Attr | null) {
        usualSteps(onSetAttribute).call(this, attribute, replaced);
        if (attribute.name === "open" && !replaced) didToggle(this, true);
      },
      [onRemoveAttribute](attribute: Attr | null) {
        usualSteps(onRemoveAttribute).call(this, attribute);
        if (attribute?.name === "open") didToggle(this, false);
      },
    });
  }

  /** Replaces how a select picks its option when its children change, or when `chosen` is selected. */
  replaceSelectedness(
    window: PageWindow,
    pick: (select: HTMLSelectElement, chosen?: HTMLOptionElement | null) => void,
  ): void {
    replace(window.HTMLSelectElement.prototype, {
      [this.#keys.updateSelectedness](chosen?: HTMLOptionElement | null) {
        pick(this, chosen);
      },
    });
  }

  /** Keeps happy-dom from sending `slotchange`, which it does for a change of children or of an attribute. */
  muteSlotChange(window: PageWindow): void {
    const { onSlotChange, onSetAttribute, onRemoveAttribute } = this.#keys;
    const [elements, slots] = [window.Element.prototype, window.HTMLSlotElement.prototype];
    let attributeDepth = 0;
    const muted = (steps: Step): Step =>
      function (...args) {
        attributeDepth++;
        try {
          steps.apply(this, args);
        } finally {
          attributeDepth--;
        }
      };
    wrap(elements, onSlotChange, () => () => {});
    for (const owner of [elements, slots])
      for (const key of [onSetAttribute, onRemoveAttribute]) wrap(owner, key, muted);
    wrap<Step>(
      slots,
      "dispatchEvent",
      (dispatch) =>
        function (event) {
          return (attributeDepth > 0 && (event as Event).type === "slotchange") || dispatch.call(this, event);
        },
    );
  }
}
