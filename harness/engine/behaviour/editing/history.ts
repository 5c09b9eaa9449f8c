// The undo history. A document has one, which all of its fields share.

import { inputState } from "../../tree/page-state.js";
import type { Editor, UndoStep } from "./caret/editor.js";
import type { Unit } from "./caret/motion.js";

/** How an edit groups with its neighbours. `alone` never does; the others are typing. */
type Grouping = "insert" | "backspace" | "delete" | "alone";

interface Entry {
  editor: Editor;
  step: UndoStep;
  /** The last edit that went into the step. */
  grouping: Grouping;
  /** How far the first edit reached. */
  unit: Unit;
}

const DEPTH = 1000;

function joins(last: Grouping, next: Grouping): boolean {
  if (last === "alone" || next === "alone") return false;
  return next !== "backspace" || last === "backspace";
}

export class History {
  readonly #done: Entry[] = [];
  readonly #undone: Entry[] = [];

  /** Call before an edit: continues the open step, or begins one. */
  prepare(editor: Editor, grouping: Grouping, unit: Unit = "character"): Entry {
    const last = this.#done.at(-1);
    if (last?.editor === editor && unit === "character" && joins(last.grouping, grouping) && last.step.isOpen()) {
      last.grouping = grouping;
      return last;
    }
    this.#undone.length = 0;
    const entry = { editor, step: editor.beginStep(), grouping, unit };
    if (this.#done.push(entry) > DEPTH) this.#done.shift();
    return entry;
  }

  closeTyping(): void {
    const last = this.#done.at(-1);
    if (last) last.grouping = "alone";
  }

  /** The entry that an undo or a redo would play. */
  peek(action: "undo" | "redo"): Entry | undefined {
    const entries = action === "undo" ? this.#done : this.#undone;
    while (entries.length && !entries.at(-1)!.editor.element.isConnected) entries.pop();
    return entries.at(-1);
  }

  play(action: "undo" | "redo"): Entry | undefined {
    const entry = this.peek(action);
    if (!entry) return undefined;
    const [from, to] = action === "undo" ? [this.#done, this.#undone] : [this.#undone, this.#done];
    this.closeTyping();
    to.push(from.pop()!);
    entry.step[action]();
    this.closeTyping();
    return entry;
  }
}

export const historyOf = inputState(() => new History());
