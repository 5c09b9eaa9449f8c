// Without layout, this guesses what lies under a resting pointer once the element there has been removed.

import { flatChildElements, flatDescendants } from "../../engine/tree/flat-tree.js";

export class ReplacementGuess {
  /** The nearest ancestor that is left, and the children that it had then. */
  readonly #parent: Element;
  readonly #siblings: Set<Element>;

  constructor(
    readonly removed: Element,
    parent: Element,
  ) {
    this.#parent = parent;
    this.#siblings = new Set(flatChildElements(parent));
  }

  /** A page that renders anew puts a like element in the same place. Otherwise the ancestor shows through. */
  element(): Element {
    const { localName, id, textContent } = this.removed;
    const added = flatChildElements(this.#parent).filter((child) => !this.#siblings.has(child));
    const kin = added
      .flatMap((child) => [child, ...flatDescendants(child)])
      .filter((each) => each.localName === localName);
    const twin = kin.find((each) => (id ? each.id === id : each.textContent === textContent));
    return twin ?? (kin.length === 1 ? kin[0]! : this.#parent);
  }
}
