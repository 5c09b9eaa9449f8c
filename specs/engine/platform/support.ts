import { onCleanup } from "qtest-dom";

/** The next event of a type. */
export const next = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

/** A list that gets the type of each such event. */
export function record(target, types, list = []) {
  for (const type of types.split(" ")) listen(target, type, () => list.push(type));
  return list;
}

/** Listens until the row ends. */
export function listen(target, type, listener) {
  target.addEventListener(type, listener);
  onCleanup(() => target.removeEventListener(type, listener));
}

/** The name of the error that a call throws or rejects with. */
export async function failureOf(call) {
  try {
    await call();
  } catch (error) {
    return error.name;
  }
  return "no failure";
}

export const answer = (body, type, init = {}) => new Response(body, { ...init, headers: { "content-type": type } });

export const redirect = (location, status = 302) => new Response(null, { status, headers: { location } });

/** An answer that stays open, and what writes to it. */
export function openStream(type = "text/plain") {
  let controller;
  const body = new ReadableStream({ start: (given) => void (controller = given) });
  const write = (text) => controller.enqueue(new TextEncoder().encode(text));
  return { response: answer(body, type), write, end: () => controller.close() };
}

export const scriptUrl = (source) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
