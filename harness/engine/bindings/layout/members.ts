// An emulator's prototypes may be shared by all its windows, so a member acts only for the pages that have layout.

import { descriptorOf, replace } from "../../adapters/patch.js";
import { PageLayout } from "../../layout/page/page-layout.js";

export interface Member<This> {
  get?(page: PageLayout, self: This): unknown;
  set?(page: PageLayout, self: This, value: unknown): void;
  call?(page: PageLayout, self: This, ...args: never[]): unknown;
  /** What the property always is in a document that no window shows. */
  withoutView?: unknown;
}

const installed = new WeakMap<object, Set<object>>();

const orConstant = (original: (() => unknown) | undefined, constant: unknown) =>
  function (this: Node): unknown {
    return this.ownerDocument?.defaultView ? original?.call(this) : constant;
  };

/** Puts the members on a prototype, once. `layoutOf` gives the layout of an object's page. */
export function installMembers<This>(
  prototype: This & object,
  members: Record<string, Member<This>>,
  layoutOf: (self: This) => PageLayout | undefined,
): void {
  const done = installed.get(prototype) ?? installed.set(prototype, new Set()).get(prototype)!;
  if (done.has(members)) return;
  done.add(members);

  type Own = (page: PageLayout, self: This, ...args: never[]) => unknown;
  const either = (own: Own, original: ((...args: never[]) => unknown) | undefined) =>
    function (this: This, ...args: never[]): unknown {
      const page = layoutOf(this);
      return page ? own(page, this, ...args) : original?.apply(this, args);
    };

  for (const [name, { get, set, call, withoutView }] of Object.entries(members)) {
    const original = descriptorOf(prototype, name);
    const parts = call
      ? { value: either(call, original?.value), writable: true }
      : {
          get: either(get!, withoutView === undefined ? original?.get : orConstant(original?.get, withoutView)),
          set: set && either(set, original?.set),
        };
    replace(prototype, Object.defineProperty({}, name, { ...parts, configurable: true }));
  }
}
