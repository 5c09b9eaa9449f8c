// The page's end of the line to `qtest`.
import { BINDING, QUESTION_URL, type Answer, type Errands, type Message, type Questions } from "./protocol.js";

// Saved at load, as a spec may replace any of them.
const { stringify, parse } = JSON;
const Request = XMLHttpRequest;
const { open, send: sendRequest } = Request.prototype;

let binding: (text: string) => void;
let waiting: Message[] = [];

export function openChannel(): void {
  binding = Reflect.get(window, BINDING);
  Reflect.deleteProperty(window, BINDING);
}

/** After these, none of the spec's code runs before the next report. */
const canWait = (message: Message): boolean =>
  message.kind === "rowEnd" ||
  message.kind === "functionEnd" ||
  (message.kind === "result" && message.outcome === "pass");

export function send(message: Message): void {
  waiting.push(message);
  if (canWait(message)) return;
  const text = stringify(waiting);
  waiting = [];
  binding(text);
}

/** Blocks the page until `qtest` has answered. */
export function ask<Name extends keyof Questions>(
  name: Name,
  ...args: Parameters<Questions[Name]>
): ReturnType<Questions[Name]> {
  const request = new Request();
  open.call(request, "POST", QUESTION_URL + name, false);
  sendRequest.call(request, stringify(args));
  const answer: Answer<ReturnType<Questions[Name]>> = parse(request.responseText);
  if ("error" in answer) throw Object.assign(new Error(answer.error.message), { name: answer.error.name });
  return answer.value;
}

const errands = new Map<number, (error?: string) => void>();
let lastId = 0;

export function errand<Name extends keyof Errands>(name: Name, ...args: Parameters<Errands[Name]>): Promise<void> {
  return new Promise((resolve, reject) => {
    errands.set(++lastId, (error) => (error === undefined ? resolve() : reject(new Error(error))));
    send({ kind: "errand", id: lastId, name, args });
  });
}

export function finishErrand(id: number, error?: string): void {
  errands.get(id)?.(error);
  errands.delete(id);
}
