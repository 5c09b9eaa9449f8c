// What keys do in controls that hold no text. Each action gives true if it used the key.

import { isCommand, type KeyStroke } from "../events/keys.js";
import type { Steps } from "../events/steps.js";
import { isListBox } from "../state/controls/options.js";
import { interactionOf, setKeyActive } from "../state/interaction.js";
import { styleOf } from "../style/rendering.js";
import { hasDefaultSummary, isDisabled, isInput, isLink, isMainSummary } from "../tree/elements.js";
import { flatClosest } from "../tree/flat-tree.js";
import { rootOf } from "../tree/nodes.js";
import { simulateClick, submitImplicitly } from "./activation.js";
import { focusElement } from "./focus/focus.js";
import { isFocusable } from "./focus/focusable.js";
import { ListBox } from "./forms/list-box.js";
import { chooseOption, dropDownKeyDown, typeAhead } from "./forms/select.js";
import { sliderKeyDown } from "./forms/slider.js";

interface KeyActions<T = Element> {
  keyDown?(control: T, stroke: KeyStroke): Steps<boolean>;
  keyPress?(control: T, stroke: KeyStroke, text: string): Steps<boolean>;
  /** Space presses the control, and clicks it when it comes up. */
  clicksOnSpace?: boolean;
}

/** Keys bubble to a control from what is inside it: Space in a field inside a summary toggles the details. */
export const pressableAround = (target: Element): Element | null =>
  flatClosest(target, (each) => keyActionsOf(each)?.clicksOnSpace);

export function* releaseSpace(target: Element, stroke: KeyStroke): Steps {
  const control = interactionOf(target.ownerDocument).keyActive;
  if (!control || control !== pressableAround(target)) return;
  setKeyActive(control.ownerDocument, null);
  if (!(isInput(control, "radio") && control.checked)) yield* simulateClick(control, stroke);
}

function* submitOnEnter(control: Element, stroke: KeyStroke, text: string): Steps<boolean> {
  if (text === "\r") yield* submitImplicitly(control, stroke);
  return text === "\r" || text === " ";
}

function* moveInRadioGroup(radio: HTMLInputElement, stroke: KeyStroke): Steps<boolean> {
  const rightwards = styleOf(radio, "direction") === "rtl" ? -1 : 1;
  const step = { ArrowDown: 1, ArrowUp: -1, ArrowRight: rightwards, ArrowLeft: -rightwards }[stroke.key];
  if (!step || isCommand(stroke)) return false;
  // Unlike checking, the arrows treat radio buttons without a name as one group.
  const group = [...(rootOf(radio) as ParentNode).querySelectorAll("input")].filter(
    (each) => each.type === "radio" && each.name === radio.name && each.form === radio.form,
  );
  if (step < 0) group.reverse();
  const index = group.indexOf(radio);
  const next = [...group.slice(index + 1), ...group.slice(0, index)].find(isFocusable);
  if (!next) return false;
  yield* focusElement(next, { cause: "keyboard" });
  yield* simulateClick(next, stroke);
  return true;
}

const BUTTON: KeyActions = {
  *keyPress(button, stroke, text) {
    if (text !== "\r") return text === " ";
    setKeyActive(button.ownerDocument, null);
    yield* simulateClick(button, stroke);
    return true;
  },
  clicksOnSpace: true,
};

const LINK: KeyActions = {
  *keyDown(link, stroke) {
    if (stroke.key === "Enter") yield* simulateClick(link, stroke);
    return stroke.key === "Enter";
  },
};

const DROP_DOWN: KeyActions<HTMLSelectElement> = {
  keyDown: dropDownKeyDown,
  *keyPress(select, _stroke, text) {
    const option = text !== "\r" && typeAhead(select, text);
    if (option) yield* chooseOption(select, option);
    return true;
  },
};

const LIST_BOX: KeyActions<HTMLSelectElement> = {
  keyDown: (select, stroke) => ListBox.of(select).keyDown(stroke),
  *keyPress(select, stroke, text) {
    if (text === "\r") yield* submitImplicitly(select, stroke);
    else if (text !== " " || !(yield* ListBox.of(select).space())) yield* ListBox.of(select).type(text);
    return true;
  },
};

const INPUTS: Record<string, KeyActions<HTMLInputElement>> = {
  button: BUTTON,
  color: BUTTON,
  file: BUTTON,
  image: BUTTON,
  reset: BUTTON,
  submit: BUTTON,
  checkbox: { keyPress: submitOnEnter, clicksOnSpace: true },
  radio: { keyDown: moveInRadioGroup, keyPress: submitOnEnter, clicksOnSpace: true },
  range: { keyDown: sliderKeyDown, keyPress: submitOnEnter },
};

export function keyActionsOf(element: Element): KeyActions | undefined {
  let actions: KeyActions<never> | undefined;
  if (isInput(element)) actions = INPUTS[element.type];
  else if (element.localName === "select") actions = isListBox(element) ? LIST_BOX : DROP_DOWN;
  else if (element.localName === "button" || isMainSummary(element) || hasDefaultSummary(element)) actions = BUTTON;
  else if (isLink(element)) actions = LINK;
  return actions && !isDisabled(element) ? (actions as KeyActions) : undefined;
}
