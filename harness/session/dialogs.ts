// alert, confirm and prompt, which a spec answers in advance.
import { currentRow, rejectMisuse, requireRow } from "../runner/current.js";
import type { RowState } from "../runner/row.js";

/** A call of `alert`, `confirm` or `prompt`. */
export interface ShownDialog {
  type: "alert" | "confirm" | "prompt";
  message: string;
  /** The text that a prompt offered. */
  defaultValue?: string;
}

/** `true` for OK, `false` or `null` for Cancel, or the text to enter in a prompt. */
export type DialogAnswer = boolean | string | null;

interface RowDialogs {
  answers: (DialogAnswer | ((dialog: ShownDialog) => DialogAnswer))[];
  shown: ShownDialog[];
}

const dialogsByRow = new WeakMap<RowState, RowDialogs>();

function dialogsOf(row: RowState): RowDialogs {
  if (!dialogsByRow.has(row)) dialogsByRow.set(row, { answers: [], shown: [] });
  return dialogsByRow.get(row)!;
}

/** Answers the row's next `alert`, `confirm` or `prompt`. Several answers are used in order. An alert needs none. */
export function answerDialog(answer: DialogAnswer | ((dialog: ShownDialog) => DialogAnswer) = true): void {
  dialogsOf(requireRow("QTest.answerDialog()")).answers.push(answer);
}

/** The dialogs that the page has shown in this row, oldest first. */
export const dialogs = (): ShownDialog[] => [...dialogsOf(requireRow("QTest.dialogs()")).shown];

function show(dialog: ShownDialog): DialogAnswer {
  const row = currentRow();
  if (!row) return null;
  const { answers, shown } = dialogsOf(row);
  shown.push(dialog);
  if (answers.length === 0 && dialog.type !== "alert") {
    const example = dialog.type === "prompt" ? '"text"' : "true";
    rejectMisuse(
      `The page called ${dialog.type}(${JSON.stringify(dialog.message)}), and the spec has no answer. ` +
        `Call QTest.answerDialog(${example}) before the input that leads to it.`,
    );
  }
  const answer = answers.shift() ?? null;
  return typeof answer === "function" ? answer(dialog) : answer;
}

const isAccepted = (answer: DialogAnswer): boolean => answer !== false && answer !== null;

export function installDialogs(window: Window): void {
  window.alert = (message: unknown = "") => void show({ type: "alert", message: String(message) });
  window.confirm = (message = "") => isAccepted(show({ type: "confirm", message: String(message) }));
  window.prompt = (message = "", offered = "") => {
    const answer = show({ type: "prompt", message: String(message), defaultValue: String(offered) });
    return typeof answer === "string" ? answer : answer ? String(offered) : null;
  };
}
