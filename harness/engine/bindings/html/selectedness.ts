// Which options of a select are selected. happy-dom picks the wrong one from the markup, and keeps stale answers.

import { MOVED } from "../../adapters/bundled.js";
import type { PageWindow } from "../../adapters/emulator.js";
import type { HappyDom } from "../../adapters/happy-dom.js";
import { descriptorOf, HAPPY_DOM, type Repair, replace } from "../../adapters/patch.js";
import { resetSelect } from "../../behaviour/forms/form.js";
import { noteStateChange } from "../../state/changes.js";
import { isListBox, optionsOf, optionToShow, selectOf } from "../../state/controls/options.js";
import { isHtml } from "../../tree/nodes.js";

type Select = HTMLSelectElement;
type Option = HTMLOptionElement;

/** The option that each select last came to show. It spares a walk of all options for each one that is added. */
const shownOptions = new WeakMap<Select, Option | undefined>();

/** The select that each option was last seen in. */
const selects = new WeakMap<Option, Select | null>();

function selectOnly(select: Select, chosen: Option | undefined, emulator: HappyDom): void {
  const changed = optionsOf(select).filter((option) => option.selected !== (option === chosen));
  for (const option of changed) emulator.setSelectedness(option, option === chosen);
  shownOptions.set(select, chosen);
  noteStateChange([select, ...changed]);
}

/** Leaves a select without `multiple` with one option at most, and a drop-down list with one if it can have one. */
function settle(select: Select, emulator: HappyDom, chosen?: Option | null): void {
  if (select.hasAttribute("multiple")) return;
  const selected = chosen ? [chosen] : optionsOf(select).filter((option) => option.selected);
  selectOnly(select, optionToShow(select, selected), emulator);
}

function setSelected(option: Option, selected: boolean, emulator: HappyDom): void {
  const select = selectOf(option);
  emulator.setSelectedness(option, selected);
  if (select) settle(select, emulator, selected ? option : null);
  noteStateChange(select ? [select, option] : [option]);
}

/** A script's choice by index or value. None leaves even a drop-down list blank. */
function choose(select: Select, option: Option | undefined, emulator: HappyDom): void {
  if (option) emulator.setOptionDirty(option);
  selectOnly(select, option, emulator);
}

function optionAdded(select: Select, option: Option, emulator: HappyDom): void {
  if (select.hasAttribute("multiple")) return;
  const shown = shownOptions.get(select);
  const isStillShown = shown && shown !== option && shown.selected && selectOf(shown) === select;
  if (!option.selected) return isStillShown || isListBox(select) ? undefined : settle(select, emulator);
  // Later options that came with this one must keep their selectedness until it is their turn.
  const rivals = optionsOf(select).filter((each) => each !== option && each.selected && selects.get(each) === select);
  for (const rival of rivals) emulator.setSelectedness(rival, false);
  shownOptions.set(select, option);
}

function optionMoved(option: Option, emulator: HappyDom): void {
  const [before, now] = [selects.get(option), selectOf(option)];
  if (before === now) return;
  selects.set(option, now);
  if (before && (option.selected || !shownOptions.get(before))) settle(before, emulator);
  if (now) optionAdded(now, option, emulator);
}

function attributeChanged(element: Element, name: string, emulator: HappyDom): void {
  if (name === "selected" && isHtml(element, "option")) {
    const option = element as Element as Option;
    if (!emulator.isOptionDirty(option)) setSelected(option, option.hasAttribute(name), emulator);
  } else if ((name === "multiple" || name === "size") && isHtml(element, "select")) {
    const select = element as Element as Select;
    settle(
      select,
      emulator,
      optionsOf(select).find((option) => option.selected),
    );
  }
}

/** A user's happy-dom tells of changes itself, in mid-insertion, and keeps `selectedOptions` with its query results. */
function listenToStock(window: PageWindow, emulator: HappyDom): void {
  const selectedOptions = descriptorOf(window.HTMLSelectElement.prototype, "selectedOptions")!.get!;
  emulator.hooks.replaceSelectedness(window, (select, chosen) => settle(select, emulator, chosen));
  replace(window.HTMLSelectElement.prototype, {
    get selectedOptions() {
      emulator.forgetMatches(this as Select);
      return selectedOptions.call(this);
    },
  });
}

export const selectednessRepairs: Repair<HappyDom> = {
  for: HAPPY_DOM,
  prototypes(window, emulator) {
    replace(window.HTMLSelectElement.prototype, {
      get selectedIndex() {
        return optionsOf(this as Select).findIndex((option) => option.selected);
      },
      set selectedIndex(index: number) {
        choose(this as Select, optionsOf(this as Select)[index | 0], emulator);
      },
      get value() {
        return optionsOf(this as Select).find((option) => option.selected)?.value ?? "";
      },
      set value(given: unknown) {
        const value = given === null ? null : `${given}`;
        choose(
          this as Select,
          optionsOf(this as Select).find((option) => option.value === value),
          emulator,
        );
      },
    });
    replace(window.HTMLOptionElement.prototype, {
      get selected() {
        return emulator.selectednessOf(this as Option);
      },
      set selected(selected: unknown) {
        emulator.setOptionDirty(this as Option);
        setSelected(this as Option, !!selected, emulator);
      },
      [MOVED]() {
        optionMoved(this, emulator);
      },
    });
    if (emulator.isBundled)
      emulator.hooks.afterAttributeChange((element, name) => attributeChanged(element, name, emulator));
    else listenToStock(window, emulator);
  },
  window(window, emulator) {
    const isUntouched = (option: Option): boolean => !emulator.isOptionDirty(option);
    for (const select of window.document.querySelectorAll("select"))
      if (optionsOf(select).every(isUntouched)) resetSelect(select);
  },
};
