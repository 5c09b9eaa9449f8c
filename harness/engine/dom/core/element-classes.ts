// Which class each element has.
import { HTML_ELEMENTS, SVG_ELEMENTS } from "../../adapters/bundle/tree.js";
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from "../idl/infra.js";
import { asciiUppercase } from "../idl/values.js";
import type { ElementClass } from "./custom-definition.js";
import { builtInClassOf, markBuiltIn } from "./interface.js";
import { isCustomElementName } from "./names.js";

/** The elements that happy-dom does not know, by the middle of their class's name. */
const MORE_ELEMENTS = {
  "": "acronym basefont big center nobr noembed noframes plaintext search strike tt",
  Directory: "dir",
  Font: "font",
  Frame: "frame",
  FrameSet: "frameset",
  Marquee: "marquee",
  Pre: "listing xmp",
};

const HTML_CLASSES = new Map([
  ...Object.entries(HTML_ELEMENTS).map(([name, { className }]) => [name, className] as const),
  ...Object.entries(MORE_ELEMENTS).flatMap(([kind, names]) =>
    names.split(" ").map((name) => [name, `HTML${kind}Element`] as const),
  ),
]);

export const isBuiltInName = (localName: string): boolean => HTML_CLASSES.has(localName);

function classNameOf(namespace: string | null, localName: string): string {
  if (namespace === HTML_NAMESPACE)
    return HTML_CLASSES.get(localName) ?? (isCustomElementName(localName) ? "HTMLElement" : "HTMLUnknownElement");
  if (namespace !== SVG_NAMESPACE) return namespace === MATHML_NAMESPACE ? "MathMLElement" : "Element";
  if (localName === "a") return "SVGAElement";
  const known = SVG_ELEMENTS[localName.toLowerCase()];
  return known?.localName === localName ? known.className : "SVGElement";
}

const classes = new Map<string, ElementClass>();

/** Takes them from the first window, so that a page which replaces a global changes nothing. */
export function learnClasses(window: object): void {
  if (classes.size > 0) return;
  for (const name of Object.getOwnPropertyNames(window)) {
    const { value } = Object.getOwnPropertyDescriptor(window, name)!;
    if (typeof value !== "function" || !builtInClassOf(value)) continue;
    classes.set(name, value);
    markBuiltIn(value);
  }
}

export const classNamed = (name: string): ElementClass => classes.get(name)!;

interface Kind {
  Class: ElementClass;
  /** In capitals for an HTML element. */
  tagName: string;
  isCustom: boolean;
}

const kinds = new Map<string | null, Map<string, Kind>>();

export function kindOf(namespace: string | null, localName: string): Kind {
  let byName = kinds.get(namespace);
  if (!byName) kinds.set(namespace, (byName = new Map()));
  let kind = byName.get(localName);
  if (kind) return kind;
  const isHtml = namespace === HTML_NAMESPACE;
  kind = {
    Class: classNamed(classNameOf(namespace, localName)),
    tagName: isHtml ? asciiUppercase(localName) : localName,
    isCustom: isHtml && isCustomElementName(localName),
  };
  byName.set(localName, kind);
  return kind;
}
