// `element.dataset`.
import { withReactions } from "./custom-reactions.js";
import { fail, illegalConstructor } from "../idl/errors.js";
import { defineInterface } from "./interface.js";
import { toText } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import { attributeIn, removeAttribute, setAttributeValue, type Attribute } from "./attributes.js";
import type { Element } from "./element.js";
import { validName } from "./names.js";

const DASHED = /-[a-z]/;

const attributeNameOf = (key: string): string =>
  `data-${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
const keyOf = (name: string): string => name.slice("data-".length).replace(/-[a-z]/g, (pair) => pair[1].toUpperCase());

function attributeOf(map: DOMStringMap, key: string | symbol): Attribute | undefined {
  return typeof key === "string" && !DASHED.test(key)
    ? attributeIn(map[$.ownerElement], null, attributeNameOf(key))
    : undefined;
}

function store(map: DOMStringMap, key: string, value: unknown): true {
  if (DASHED.test(key)) fail("SyntaxError", `'${key}' is not a valid property name.`);
  withReactions(() =>
    setAttributeValue(map[$.ownerElement], validName("attribute", attributeNameOf(key)), toText(value)),
  );
  return true;
}

const TRAPS: ProxyHandler<DOMStringMap> = {
  get: (map, key, receiver) => attributeOf(map, key)?.value ?? Reflect.get(map, key, receiver),
  has: (map, key) => !!attributeOf(map, key) || key in map,
  set: (map, key, value) => (typeof key === "string" ? store(map, key, value) : Reflect.set(map, key, value)),
  defineProperty: (map, key, descriptor) =>
    typeof key === "string"
      ? "value" in descriptor && store(map, key, descriptor.value)
      : Reflect.defineProperty(map, key, descriptor),
  deleteProperty(map, key) {
    withReactions(() => removeAttribute(attributeOf(map, key)));
    return true;
  },
  getOwnPropertyDescriptor(map, key) {
    const attribute = attributeOf(map, key);
    return attribute && { value: attribute.value, writable: true, enumerable: true, configurable: true };
  },
  ownKeys(map) {
    const names = map[$.ownerElement][$.attributeList].map(({ name }) => name);
    return [...new Set(names.filter((name) => /^data-[^A-Z]*$/.test(name)).map(keyOf))];
  },
};

export class DOMStringMap {
  readonly [$.ownerElement]: Element;

  constructor(key: symbol, element: Element) {
    if (key !== $.illegalConstructor) illegalConstructor();
    this[$.ownerElement] = element;
    return new Proxy<DOMStringMap>(this, TRAPS);
  }
}

defineInterface(DOMStringMap);
