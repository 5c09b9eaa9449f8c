// An emulator's prototypes may be shared by all its windows. Each is patched once, and acts only for pages with layout.

import { publicNode } from "../../tree/nodes.js";
import type { Page } from "../../layout/page/page-layout.js";

export const pages = new WeakMap<Document, Page>();

export interface Member<This> {
  get?(page: Page, self: This): unknown;
  set?(page: Page, self: This, value: unknown): void;
  call?(page: Page, self: This, ...args: never[]): unknown;
}

function descriptorOf(object: object | null, name: string): PropertyDescriptor | undefined {
  return object
    ? (Object.getOwnPropertyDescriptor(object, name) ?? descriptorOf(Object.getPrototypeOf(object), name))
    : undefined;
}

const patched = new WeakMap<object, Set<object>>();

export function patch<This>(
  prototype: This & object,
  members: Record<string, Member<This>>,
  documentOf: (self: This) => Document,
): void {
  const done = patched.get(prototype) ?? patched.set(prototype, new Set()).get(prototype)!;
  if (done.has(members)) return;
  done.add(members);

  type Own = (page: Page, self: This, ...args: never[]) => unknown;
  const either = (own: Own, original: ((...args: never[]) => unknown) | undefined) =>
    function (this: This, ...args: never[]): unknown {
      const page = pages.get(documentOf(this));
      return page ? own(page, publicNode(this), ...args) : original?.apply(this, args);
    };

  for (const [name, { get, set, call }] of Object.entries(members)) {
    const original = descriptorOf(prototype, name);
    const parts = call
      ? { value: either(call, original?.value), writable: true }
      : { get: either(get!, original?.get), set: set && either(set, original?.set) };
    Object.defineProperty(prototype, name, { ...parts, configurable: true, enumerable: original?.enumerable ?? false });
  }
}
