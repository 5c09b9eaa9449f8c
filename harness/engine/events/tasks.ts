import { inputState } from "../tree/page-state.js";
import { nextTurn } from "./real-timers.js";
import { runNow, type Steps } from "./steps.js";

type Task = () => Steps<unknown>;

const queueOf = inputState((): Task[] => []);

/** While an input is under way, its frame runs the queue, at the place where Chromium does. */
const inputStateOf = inputState(() => ({ isUnderWay: false }));

/** Queues what a browser does in a task of its own. It runs before the next input, or by itself if none comes. */
export function queueTask(document: Document, task: Task): void {
  const queue = queueOf(document);
  if (queue.push(task) === 1) runTasksSoon(document);
}

function runTasksSoon(document: Document): void {
  const queue = queueOf(document);
  void nextTurn().then(() => {
    if (queue === queueOf(document) && !inputStateOf(document).isUnderWay) runNow(runQueuedTasks(document));
  });
}

export function beginInput(document: Document): void {
  inputStateOf(document).isUnderWay = true;
}

export function endInput(document: Document): void {
  inputStateOf(document).isUnderWay = false;
  if (hasQueuedTasks(document)) runTasksSoon(document);
}

export const hasQueuedTasks = (document: Document): boolean => queueOf(document).length > 0;

export function* runQueuedTasks(document: Document): Steps {
  for (const task of queueOf(document).splice(0)) yield* task();
}
