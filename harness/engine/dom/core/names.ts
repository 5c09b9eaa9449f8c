// What may be the name of an element or an attribute.
import { fail } from "../idl/errors.js";
import { XML_NAMESPACE, XMLNS_NAMESPACE } from "../idl/infra.js";
import { toNamespace, toText } from "../idl/values.js";

export interface Name {
  namespace: string | null;
  prefix: string | null;
  localName: string;
}

const XML_START = String.raw`:A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}`;

/* oxlint-disable no-control-regex -- the standard names NUL */
const VALID = {
  element: /^(?:[A-Za-z][^\0\t\n\f\r />]*|[:_\u0080-\uFFFF][\w.:\u0080-\uFFFF-]*)$/,
  attribute: /^[^\0\t\n\f\r /=>]+$/,
  prefix: /^[^\0\t\n\f\r />]+$/,
  doctype: /^[^\0\t\n\f\r >]*$/,
  target: new RegExp(String.raw`^[${XML_START}][\u0300-\u036F${XML_START}.\d\xB7\u203F\u2040-]*$`, "u"),
};
const CUSTOM = /^[a-z][^A-Z\0\t\n\f\r />]*$/;
/* oxlint-enable no-control-regex */

const RESERVED = /^(annotation-xml|color-profile|font-face(-src|-uri|-format|-name)?|missing-glyph)$/;

export const isCustomElementName = (name: string): boolean =>
  name.includes("-") && CUSTOM.test(name) && !RESERVED.test(name);

export function validName(kind: keyof typeof VALID, given: unknown): string {
  const name = toText(given);
  return VALID[kind].test(name) ? name : fail("InvalidCharacterError", `'${name}' is not a valid ${kind} name.`);
}

export const qualifiedNameOf = (prefix: string | null, localName: string): string =>
  prefix === null ? localName : `${prefix}:${localName}`;

export function splitName(kind: "element" | "attribute", givenNamespace: unknown, givenName: unknown): Name {
  const [namespace, name] = [toNamespace(givenNamespace), toText(givenName)];
  const [first, second] = name.includes(":") ? name.split(":") : [name];
  const prefix = second === undefined ? null : validName("prefix", first);
  const localName = validName(kind, second ?? first);
  const isMisplaced =
    (prefix !== null && namespace === null) ||
    (prefix === "xml" && namespace !== XML_NAMESPACE) ||
    ((prefix ?? name) === "xmlns") !== (namespace === XMLNS_NAMESPACE);
  if (isMisplaced) fail("NamespaceError", `The name '${name}' cannot be in the namespace '${namespace ?? ""}'.`);
  return { namespace, prefix, localName };
}
