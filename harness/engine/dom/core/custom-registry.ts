import { DOMException, fail, illegalConstructor } from "../idl/errors.js";
import { defineInterface } from "./interface.js";
import { toDictionary, toText } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import { isBuiltInName } from "./element-classes.js";
import { isCustomElementName } from "./names.js";
import type { Node } from "./node.js";
import { asNode, shadowIncludingElements } from "./walk.js";
import type { Window } from "./realm.js";
import { readDefinition, type Definition, type ElementClass } from "./custom-definition.js";
import { expectFormAssociated } from "./custom-form-state.js";
import { tryToUpgrade } from "./custom-upgrade.js";

/** The window that last defined each class. `new` has only the class to go by. */
export const windowsByClass = new WeakMap<object, Window>();

function isConstructor(value: unknown): boolean {
  try {
    return !!new new Proxy(value as ElementClass, { construct: () => ({}) })();
  } catch {
    return false;
  }
}

const badName = (name: string): DOMException =>
  new DOMException(`"${name}" is not a valid custom element name.`, "SyntaxError");

export class CustomElementRegistry {
  readonly [$.registry] = new Map<string, Definition>();
  readonly [$.classRegistry] = new Map<object, Definition>();
  readonly #awaited = new Map<string, { promise: Promise<ElementClass>; resolve(Class: ElementClass): void }>();
  readonly #window: Window;
  #isDefining = false;

  constructor(window: Window) {
    this.#window = window ?? illegalConstructor();
    window[$.ownRegistry] = this;
  }

  define(name: string, Class: ElementClass, options: { extends?: string } = {}): void {
    name = toText(name);
    const base = toDictionary(options).extends ?? undefined;
    if (!isConstructor(Class)) throw new TypeError(`The class given for "${name}" is not a constructor.`);
    if (!isCustomElementName(name)) throw badName(name);
    if (this[$.registry].has(name))
      fail("NotSupportedError", `The name "${name}" has already been used with this registry.`);
    if (this[$.classRegistry].has(Class))
      fail("NotSupportedError", "This constructor has already been used with this registry.");
    if (base !== undefined && !isBuiltInName(toText(base)))
      fail("NotSupportedError", `"${base}" is not a built-in element, so it cannot be extended.`);
    if (this.#isDefining) fail("NotSupportedError", "Another element is being defined.");
    this.#isDefining = true;
    let definition;
    try {
      definition = readDefinition(name, base ?? name, Class);
    } finally {
      this.#isDefining = false;
    }
    this[$.registry].set(name, definition);
    this[$.classRegistry].set(Class, definition);
    if (definition.isFormAssociated) expectFormAssociated();
    windowsByClass.set(Class, this.#window);
    for (const element of shadowIncludingElements(this.#window.document))
      if (element[$.localName] === name || element[$.isValue] === name) tryToUpgrade(element);
    this.#awaited.get(name)?.resolve(Class);
    this.#awaited.delete(name);
  }

  get(name: string): ElementClass | undefined {
    return this[$.registry].get(toText(name))?.Class;
  }

  getName(Class: ElementClass): string | null {
    if (typeof Class !== "function") throw new TypeError("getName() needs a class.");
    return this[$.classRegistry].get(Class)?.name ?? null;
  }

  whenDefined(name: string): Promise<ElementClass> {
    name = toText(name);
    if (!isCustomElementName(name)) return Promise.reject(badName(name));
    const known = this[$.registry].get(name);
    if (known) return Promise.resolve(known.Class);
    if (!this.#awaited.has(name)) {
      let resolve!: (Class: ElementClass) => void;
      this.#awaited.set(name, { promise: new Promise((given) => (resolve = given)), resolve });
    }
    return this.#awaited.get(name)!.promise;
  }

  upgrade(root: Node): void {
    shadowIncludingElements(asNode(root)).forEach(tryToUpgrade);
  }
}

defineInterface(CustomElementRegistry);
