import { fire, fireInputAndChange } from "../../events/fire.js";
import type { KeyStroke, Modifiers } from "../../events/keys.js";
import type { Steps } from "../../events/steps.js";
import { optionsOf, rowsOf } from "../../state/controls/options.js";
import { focusStateOf } from "../../state/focus.js";
import { chooseOption, isSelectable, setSelected, stepFrom, typeAhead } from "./select.js";

type Option = HTMLOptionElement;

const listBoxes = new WeakMap<HTMLSelectElement, ListBox>();

const selectedIn = (select: HTMLSelectElement): Option[] => optionsOf(select).filter((option) => option.selected);

const isSame = (a: Option[], b: Option[]): boolean =>
  a.length === b.length && a.every((each, index) => each === b[index]);

/** A select that shows its rows. A gesture selects, or deselects, the rows from an anchor to an end. */
export class ListBox {
  #anchor: Option | undefined;
  #end: Option | undefined;
  #selects = true;
  /** What was selected when the anchor was set, when the gesture began, and when we last looked. */
  #atAnchor: Option[] = [];
  #atStart: Option[] | undefined;
  #known: Option[] = [];
  #movesWithoutSelecting = false;
  #usedInVisit = -1;

  private constructor(readonly select: HTMLSelectElement) {}

  static of(select: HTMLSelectElement): ListBox {
    let box = listBoxes.get(select);
    if (!box) listBoxes.set(select, (box = new ListBox(select)));
    const selected = selectedIn(select);
    if (!isSame(selected, box.#known)) {
      // The markup, a script or type-ahead made this selection, and the next gesture starts from it.
      box.#anchor = box.#end = selected[0];
      box.#atAnchor = box.#known = selected;
    }
    return box;
  }

  #setAnchor(option: Option, keepsOthers: boolean): void {
    this.#anchor = option;
    this.#atAnchor = keepsOthers ? selectedIn(this.select) : [];
  }

  #apply(keepsOthers: boolean): void {
    const options = optionsOf(this.select);
    const ends = [options.indexOf(this.#anchor!), options.indexOf(this.#end!)];
    const span = options.slice(Math.max(0, Math.min(...ends)), Math.max(...ends) + 1);
    setSelected(this.select, (option) => {
      if (!isSelectable(option)) return keepsOthers && option.selected;
      return span.includes(option) ? this.#selects : keepsOthers && this.#atAnchor.includes(option);
    });
    this.#known = selectedIn(this.select);
    this.#usedInVisit = focusStateOf(this.select.ownerDocument).visit;
  }

  press(option: Option, { shiftKey, ctrlKey }: Partial<Modifiers>): void {
    const { multiple } = this.select;
    const extend = multiple && !!shiftKey;
    const toggles = multiple && !!ctrlKey && !shiftKey;
    this.#atStart = selectedIn(this.select);
    this.#selects = !(toggles && option.selected);
    if (!this.#anchor || !extend) this.#setAnchor(option, toggles);
    this.#end = option;
    this.#apply(toggles);
  }

  dragTo(option: Option): void {
    if (!this.#atStart) return;
    if (!this.select.multiple) this.#anchor = option;
    this.#end = option;
    this.#apply(this.select.multiple);
  }

  *release(): Steps {
    const before = this.#atStart;
    this.#atStart = undefined;
    if (before && !isSame(before, selectedIn(this.select))) yield* fireInputAndChange(this.select);
  }

  *#toggleEnd(): Steps<boolean> {
    if (!this.#end) return false;
    this.press(this.#end, { ctrlKey: true });
    yield* this.release();
    return true;
  }

  *#selectAll(): Steps<boolean> {
    this.#atStart = selectedIn(this.select);
    [this.#anchor, this.#end, this.#selects] = [
      stepFrom(this.select, undefined, 1),
      stepFrom(this.select, undefined, -1),
      true,
    ];
    this.#apply(false);
    yield* this.release();
    return true;
  }

  *keyDown({ key, shiftKey, ctrlKey }: KeyStroke): Steps<boolean> {
    const { select } = this;
    if (select.multiple && ctrlKey && key === " ") return yield* this.#toggleEnd();
    if (select.multiple && ctrlKey && key.toLowerCase() === "a") return yield* this.#selectAll();
    const page = Math.max(1, rowsOf(select) - 1);
    const count = { ArrowDown: 1, ArrowUp: -1, Home: 1, End: -1, PageDown: page, PageUp: -page }[key];
    const end = count && stepFrom(select, key === "Home" || key === "End" ? undefined : this.#end, count);
    if (!end) return false;

    this.#end = end;
    this.#movesWithoutSelecting = select.multiple && ctrlKey;
    const extend = select.multiple && shiftKey;
    if (this.#movesWithoutSelecting && !shiftKey) {
      if (!this.#anchor) this.#setAnchor(end, true);
      return true;
    }
    this.#atStart = selectedIn(select);
    this.#selects = true;
    if (!this.#anchor || !extend) this.#setAnchor(end, extend);
    this.#apply(extend);
    yield* this.release();
    return true;
  }

  /** Until a gesture has used the box since it took focus, type-ahead sends `change` alone, changed or not. */
  *type(character: string): Steps {
    const { select } = this;
    const option = typeAhead(select, character);
    if (!option) return;
    if (this.#usedInVisit === focusStateOf(select.ownerDocument).visit) return yield* chooseOption(select, option);
    setSelected(select, (each) => each === option);
    yield* fire(select, "change");
  }

  /** After Ctrl with an arrow, Space toggles the row that the arrow reached. */
  *space(): Steps<boolean> {
    return this.#movesWithoutSelecting && (yield* this.#toggleEnd());
  }
}
