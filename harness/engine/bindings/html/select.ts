// A select as a list of options, and what an option tells of itself.

import { MOVED } from "../../adapters/bundled.js";
import type { PageWindow } from "../../adapters/emulator.js";
import type { HappyDom } from "../../adapters/happy-dom.js";
import { BUNDLED, HAPPY_DOM, provide, type Repair, replace, wrap } from "../../adapters/patch.js";
import { formOwnerOf } from "../../state/controls/form-owner.js";
import { optionsOf, selectOf, textOf } from "../../state/controls/options.js";
import { untilTreeChanges } from "../../tree/mutations.js";
import { createHtml, descendantsOf, domError, isHtml, windowOf } from "../../tree/nodes.js";
import { collectionOf, indexedAccess, listsOf, sameObject } from "./collections.js";

type Select = HTMLSelectElement;
type Before = HTMLElement | number | null;

/** Chromium ignores a script that asks for more. */
const MOST_OPTIONS = 100_000;

const keptOptionsOf = untilTreeChanges(optionsOf);

function add(select: Select, item: Element, before: Before = null): void {
  if (!isHtml(item, "option", "optgroup"))
    throw new (windowOf(select).TypeError)("add() takes an option or an optgroup.");
  const next = typeof before === "object" ? before : (keptOptionsOf(select)[before | 0] ?? null);
  if (next && (next === select || !select.contains(next)))
    throw domError(select, "NotFoundError", "The element to go before is not in this select.");
  if (next !== item) (next?.parentNode ?? select).insertBefore(item, next);
}

function setLength(select: Select, length: number): void {
  const options = keptOptionsOf(select);
  if (length > MOST_OPTIONS) return;
  for (const option of options.slice(length)) option.remove();
  for (let count = options.length; count < length; count++) select.append(createHtml(select, "option"));
}

function setOption(select: Select, index: number, option: unknown): void {
  const old = keptOptionsOf(select)[index];
  if (option === null || option === undefined) return old?.remove();
  if (!isHtml(option, "option"))
    throw new (windowOf(select).TypeError)("Only an option or null can be put at an index.");
  if (old) return old.replaceWith(option);
  if (index >= MOST_OPTIONS) return;
  setLength(select, index);
  select.append(option);
}

const collectionOwners = new WeakMap<object, Select>();

const optionCollectionOf = sameObject((select: Select) => {
  const setItem = (index: number, option: unknown): void => setOption(select, index, option);
  const options = listsOf(select).collection(() => keptOptionsOf(select), "HTMLOptionsCollection", setItem);
  collectionOwners.set(options, select);
  return options;
});

const selectedOptionsOf = sameObject((select: Select) =>
  listsOf(select).collection(() => keptOptionsOf(select).filter((option) => option.selected)),
);

const suggestionsOf = collectionOf((list: Element) => descendantsOf(list, (each) => isHtml(each, "option")));

function bindSelects({ HTMLSelectElement: { prototype }, HTMLOptionElement, Element }: PageWindow): void {
  const allowIndices = indexedAccess(prototype, (select, index) => keptOptionsOf(select)[index], setOption);
  const counts = new WeakMap<Select, number>();
  allowIndices(1);
  wrap<(this: Element) => void>(
    HTMLOptionElement.prototype,
    MOVED,
    (moved) =>
      function () {
        moved.call(this);
        const select = selectOf(this);
        if (!select) return;
        counts.set(select, (counts.get(select) ?? 0) + 1);
        allowIndices(counts.get(select)! + 1);
      },
  );
  replace(prototype, {
    get type() {
      return (this as Select).hasAttribute("multiple") ? "select-multiple" : "select-one";
    },
    get options() {
      return optionCollectionOf(this);
    },
    get selectedOptions() {
      return selectedOptionsOf(this);
    },
    get length() {
      return keptOptionsOf(this as Select).length;
    },
    set length(length: number) {
      setLength(this as Select, length >>> 0);
    },
    item(index: number) {
      return keptOptionsOf(this)[index >>> 0] ?? null;
    },
    namedItem(name: string) {
      return optionCollectionOf(this).namedItem(name);
    },
    add(item: Element, before?: Before) {
      add(this, item, before);
    },
    remove(...index: [number?]) {
      if (index.length === 0) Element.prototype.remove.call(this);
      else keptOptionsOf(this)[index[0]! | 0]?.remove();
    },
    [Symbol.iterator]: Array.prototype.values,
  });
}

export const selectBindings: Repair = {
  for: BUNDLED,
  prototypes(window) {
    bindSelects(window);
    replace(window.HTMLOptionsCollection.prototype, {
      get length() {
        return collectionOwners.get(this)!.length;
      },
      set length(length: number) {
        collectionOwners.get(this)!.length = length;
      },
      get selectedIndex() {
        return collectionOwners.get(this)!.selectedIndex;
      },
      set selectedIndex(index: number) {
        collectionOwners.get(this)!.selectedIndex = index;
      },
      add(item: Element, before?: Before) {
        add(collectionOwners.get(this)!, item, before);
      },
      remove(index: number) {
        collectionOwners.get(this)!.remove(index);
      },
    });
    replace(window.HTMLDataListElement.prototype, {
      get options() {
        return suggestionsOf(this);
      },
    });
  },
};

export const optionRepairs: Repair<HappyDom> = {
  for: HAPPY_DOM,
  prototypes(window) {
    replace(window.HTMLOptionElement.prototype, {
      get text() {
        return textOf(this as Element);
      },
      set text(text: unknown) {
        (this as Element).textContent = `${text}`;
      },
      get index() {
        const select = selectOf(this as Element);
        return select ? keptOptionsOf(select).indexOf(this as HTMLOptionElement) : 0;
      },
      get form() {
        const select = selectOf(this as Element);
        return select && formOwnerOf(select);
      },
    });
  },
  window(window, emulator) {
    const { document } = window;
    function Option(text: unknown = "", value?: string, defaultSelected = false, selected = false): HTMLOptionElement {
      const option = Object.assign(document.createElement("option"), { text, defaultSelected });
      if (value !== undefined) option.value = value;
      emulator.setSelectedness(option, !!selected);
      return option;
    }
    provide(window, "Option", Object.assign(Option, { prototype: window.HTMLOptionElement.prototype }));
  },
};
