// The document's selection. happy-dom sends `selectionchange` in the middle of each call, where a browser sends one,
// later. In both emulators it knows nothing of fields, does not bring focus to editable content, and has no `modify()`.
// Neither has `execCommand`.

import { EVERY_EMULATOR, replace, supply, type Repair } from "../adapters/patch.js";
import { commandMethodsOf } from "../behaviour/editing/exec-command.js";
import { modifySelection } from "../behaviour/editing/modify-selection.js";
import { ownRangeOf } from "../behaviour/editing/page-selection.js";
import { selectionAccessOf } from "../behaviour/editing/rich/host-selection.js";
import { boundaryBefore, type BoundaryPoint } from "../behaviour/editing/rich/nodes.js";
import { fire } from "../events/fire.js";
import { queueTask } from "../events/tasks.js";
import { isField, knownStateOf, type FieldState } from "../state/controls/field-state.js";
import { focusedElement } from "../state/focus.js";
import { editingHostOf } from "../tree/elements.js";
import { inputState } from "../tree/page-state.js";

const SETTERS = `addRange removeRange removeAllRanges empty collapse setPosition collapseToStart collapseToEnd extend
  selectAllChildren setBaseAndExtent`.split(/\s+/);

const stateOf = inputState(() => ({ isQueued: false }));

function announce(document: Document): void {
  const state = stateOf(document);
  if (state.isQueued) return;
  state.isQueued = true;
  queueTask(document, () => {
    state.isQueued = false;
    return fire(document, "selectionchange");
  });
}

const override = (owner: object, name: string, value: unknown): void => replace(owner, { [name]: value });

const inherited = (owner: object, name: string) => Object.getPrototypeOf(owner)[name];

function deferChanges(document: Document, selection: Selection): void {
  let depth = 0;
  override(document, "dispatchEvent", function (this: Document, event: Event) {
    return depth > 0 || inherited(document, "dispatchEvent").call(this, event);
  });
  for (const name of SETTERS) {
    override(selection, name, (...args: unknown[]) => {
      const hadRange = !!ownRangeOf(selection);
      depth++;
      try {
        inherited(selection, name).apply(selection, args);
      } finally {
        depth--;
      }
      if (hadRange || ownRangeOf(selection)) announce(document);
    });
  }
}

function focusEditable(document: Document, selection: Selection): void {
  for (const name of SETTERS) {
    const set = Reflect.get(selection, name);
    override(selection, name, (...args: unknown[]) => {
      set.apply(selection, args);
      const range = !selectionAccessOf(document).isOwn && ownRangeOf(selection);
      if (range) editingHostOf(range.commonAncestorContainer)?.focus({ preventScroll: true });
    });
  }
}

const textOf = (state: FieldState): string =>
  state.element.type === "password" ? "•".repeat(state.end - state.start) : state.text.slice(state.start, state.end);

/** While a field has focus, the selection has that field's text, and is collapsed just before it. */
function includeFields(document: Document, selection: Selection): void {
  const fieldState = (): FieldState | undefined => {
    const focused = focusedElement(document);
    return focused && isField(focused) && !ownRangeOf(selection) ? knownStateOf(focused) : undefined;
  };
  const spot = () => boundaryBefore(document.activeElement!);
  const rangeAt = ({ node, offset }: BoundaryPoint): Range => {
    const range = document.createRange();
    range.setStart(node, offset);
    range.collapse(true);
    return range;
  };
  const members: Record<string, (state: FieldState) => unknown> = {
    anchorNode: () => spot().node,
    focusNode: () => spot().node,
    anchorOffset: () => spot().offset,
    focusOffset: () => spot().offset,
    rangeCount: () => 1,
    type: (state) => (state.start === state.end ? "Caret" : "Range"),
  };
  for (const [name, member] of Object.entries(members)) {
    const get = () => {
      const state = fieldState();
      return state ? member(state) : Reflect.get(Object.getPrototypeOf(selection), name, selection);
    };
    Object.defineProperty(selection, name, { get, configurable: true });
  }
  override(selection, "getRangeAt", (index: number) =>
    index === 0 && fieldState() ? rangeAt(spot()) : inherited(selection, "getRangeAt").call(selection, index),
  );
  override(selection, "toString", () => {
    const state = fieldState();
    return state ? textOf(state) : inherited(selection, "toString").call(selection);
  });
}

export const selectionRepairs: Repair = {
  for: EVERY_EMULATOR,
  window({ document }, emulator) {
    const selection = document.getSelection()!;
    if (emulator.name === "happy-dom") deferChanges(document, selection);
    includeFields(document, selection);
    focusEditable(document, selection);
    if (!selection.modify) override(selection, "modify", (...words: string[]) => modifySelection(document, ...words));
    supply(document, commandMethodsOf(document));
  },
};
