// From the declarations that won to computed values: variables, keywords, inheritance and units.

import { Memo } from "./memo.js";
import { INHERITED, INITIAL, isValid, SIDES } from "./properties.js";
import { isGlobalKeyword, longhandsOf } from "./shorthands.js";
import { findOutside, type Declaration } from "./syntax.js";
import { inPixels, parseLength, resolve, type UnitContext, type Viewport } from "./units.js";

type Values = Record<string, string | undefined>;
type Variables = ReadonlyMap<string, string | undefined>;

/** What an element hands down. Elements that change none of it share one record, and so their children's styles. */
interface Heritage extends UnitContext {
  values: Values;
  variables: Variables;
  /** No length has set the font's size yet, so monospace text is 13 pixels, not 16. */
  hasDefaultSize: boolean;
  styles: Memo<ComputedStyle>;
}

export class ComputedStyle {
  /** False under `display: none`, in a closed `<details>`, and outside the flat tree. */
  readonly rendered: boolean;
  readonly heritage: Heritage;
  /** The values of properties that are not inherited, where they were declared. */
  readonly own: Values;
  /** A value was copied from the parent with `inherit`, so the style cannot be shared. */
  borrows = false;
  /** The parent's box is a flex or grid container. */
  isItem = false;
  /** `display` was an inline one before the element's position made it a block. */
  wasInline = false;

  constructor(rendered: boolean, heritage: Heritage, own: Values) {
    this.rendered = rendered;
    this.heritage = heritage;
    this.own = own;
  }

  /** The style of a block that inherits from this one, and copies only the properties in `kept`. */
  anonymous(kept: string[] = []): ComputedStyle {
    const { heritage } = this;
    const key = `anonymous ${kept.map((name) => this.own[name]).join()}`;
    const known = heritage.styles.get(key);
    if (known) return known;
    const own = { ...Object.fromEntries(kept.map((name) => [name, this.own[name]])), display: "block" };
    return heritage.styles.set(key, new ComputedStyle(true, heritage, own));
  }

  /** A longhand or custom property, with lengths in pixels. Empty for a property that is not modelled. */
  get(name: string): string {
    return this.own[name] ?? this.heritage.values[name] ?? INITIAL[name] ?? this.heritage.variables.get(name) ?? "";
  }
}

export function startingStyle(viewport: Viewport, rendered: boolean): ComputedStyle {
  const units = { viewport, fontSize: 16, rootFontSize: 16 };
  const heritage = { ...units, values: INHERITED, variables: new Map(), hasDefaultSize: true };
  return new ComputedStyle(rendered, { ...heritage, styles: new Memo(500) }, { display: rendered ? "block" : "none" });
}

/** Undefined if a variable is missing and has no fallback. */
function substitute(value: string, lookUp: (name: string) => string | undefined): string | undefined {
  const start = value.search(/\b(var|env)\(/);
  if (start < 0) return value;
  const end = findOutside(value, ")", start + 4);
  const comma = findOutside(value, ",)", start + 4);
  const name = value.slice(start + 4, comma).trim();
  const known = name.startsWith("safe-area-") ? "0px" : lookUp(name);
  const found = known ?? (comma < end ? substitute(value.slice(comma + 1, end).trim(), lookUp) : undefined);
  const rest = substitute(value.slice(end + 1), lookUp);
  return found === undefined || rest === undefined ? undefined : value.slice(0, start) + found + rest;
}

function variablesOf(declarations: Declaration[], inherited: Variables): Variables {
  const pending = new Map<string, string>();
  for (const { name, value } of declarations) if (name.startsWith("--")) pending.set(name, value);
  if (!pending.size) return inherited;
  const variables = new Map(inherited);
  const lookUp = (name: string): string | undefined => {
    const value = pending.get(name);
    if (pending.delete(name) && value !== "inherit" && value !== "unset") {
      variables.delete(name); // A cycle finds nothing.
      if (value !== "initial") variables.set(name, substitute(value!, lookUp));
    }
    return variables.get(name);
  };
  for (const name of pending.keys()) lookUp(name);
  return variables;
}

const SPELLINGS: Values = {
  "inline flex": "inline-flex",
  "inline grid": "inline-grid",
  "inline flow-root": "inline-block",
  "block flex": "flex",
  "block grid": "grid",
  "block flow": "block",
  "-webkit-fill-available": "stretch",
  "-webkit-fit-content": "fit-content",
  "-webkit-max-content": "max-content",
  "-webkit-sticky": "sticky",
  overlay: "auto",
  thin: "1px",
  thick: "5px",
};

const KEEPS_CASE = new Set(["content", "animation", "animation-name"]);

function specify(declarations: Declaration[], variables: Variables, rtl: boolean, defaults: Values): Values {
  const values: Values = {};
  for (const { name, value: raw } of declarations) {
    if (name.startsWith("--")) continue;
    const text = substitute(raw, (variable) => variables.get(variable))?.trim() ?? "unset";
    const longhands = longhandsOf(name, KEEPS_CASE.has(name) ? text : text.toLowerCase(), rtl);
    for (const longhand of longhands) {
      const [property, value] = longhand;
      longhand[1] = value === "medium" && property !== "font-size" ? "3px" : (SPELLINGS[value] ?? value);
    }
    const valid = longhands.every(([property, value]) => isGlobalKeyword(value) || isValid(property, value));
    if (!valid && text === raw) continue;
    for (const [property, value] of longhands) {
      values[property] = !valid ? "unset" : value.startsWith("revert") ? (defaults[property] ?? "unset") : value;
    }
  }
  return values;
}

const FONT_SIZES: Values = {
  "xx-small": "9px",
  "x-small": "10px",
  small: "13px",
  medium: "16px",
  large: "18px",
  "x-large": "24px",
  "xx-large": "32px",
  "xxx-large": "48px",
  smaller: "83.3333%",
  larger: "120%",
};
const WEIGHTS: Values = { normal: "400", bold: "700", bolder: "700", lighter: "400" };

const pixels = (value: string, units: UnitContext, base: number): number =>
  resolve(parseLength(inPixels(value, units)) ?? base, base);

function heritageOf(declared: Values, variables: Variables, parent: Heritage, isRoot: boolean): Heritage {
  const values = { ...parent.values, ...declared };
  const size = declared["font-size"];
  const hasDefaultSize = parent.hasDefaultSize && (!size || /(\dem|%|er)$/.test(size));
  const scaleOf = (font: Values): number => (font["font-family"] === "monospace" ? 13 / 16 : 1);
  let fontSize = size ? pixels(FONT_SIZES[size] ?? size, parent, parent.fontSize) : parent.fontSize;
  if (hasDefaultSize) fontSize *= scaleOf(values) / scaleOf(parent.values);
  const units = { viewport: parent.viewport, fontSize, rootFontSize: isRoot ? fontSize : parent.rootFontSize };
  for (const name in declared) values[name] = inPixels(declared[name]!, units);
  if (values["line-height"]!.includes("%"))
    values["line-height"] = `${pixels(values["line-height"]!, units, fontSize)}px`;
  values["font-size"] = `${Number(fontSize.toFixed(4))}px`;
  values["font-weight"] = WEIGHTS[values["font-weight"]!] ?? values["font-weight"];
  return { ...units, values, variables, hasDefaultSize, styles: new Memo(500) };
}

const scrolls = (overflow = "visible"): boolean => overflow !== "visible" && overflow !== "clip";

function blockified(display: string): string {
  if (display === "inline" || display === "inline-block" || display.startsWith("table-")) return "block";
  return display.replace("inline-", "");
}

/** The rules by which one property overrides another. */
function reconcile(own: Values, mustBeBlock: boolean): void {
  const floats = (own.float ?? "none") !== "none";
  const isOutOfFlow = own.position === "absolute" || own.position === "fixed";
  if (isOutOfFlow && floats) own.float = "none";
  if (mustBeBlock || isOutOfFlow || floats) own.display = blockified(own.display ?? "inline");
  for (const side of SIDES) {
    const width = `border-${side}-width`;
    const drawn = !["none", "hidden"].includes(own[`border-${side}-style`] ?? "none");
    const thickness = drawn ? resolve(parseLength(own[width] ?? "3px") ?? 0, 0) : 0;
    own[width] = `${thickness > 0 ? Math.max(1, Math.floor(thickness)) : 0}px`;
  }
  if (!scrolls(own["overflow-x"]) && !scrolls(own["overflow-y"])) return;
  for (const name of ["overflow-x", "overflow-y"])
    if (!scrolls(own[name])) own[name] = own[name] === "clip" ? "hidden" : "auto";
}

export interface Situation {
  parent: ComputedStyle;
  isRoot: boolean;
  /** The parent's box is a flex or grid container. */
  isItem: boolean;
  /** The parent shows this child. */
  isShown: boolean;
}

/** `declarations` are in rising order of strength. `defaults` are the browser's own among them, for `revert`. */
export function computeStyle(
  declarations: Declaration[],
  defaults: Declaration[],
  situation: Situation,
): ComputedStyle {
  const { parent, isRoot, isItem, isShown } = situation;
  const variables = variablesOf(declarations, parent.heritage.variables);
  const direction = declarations.findLast(({ name, value }) => name === "direction" && /^(ltr|rtl)$/.test(value));
  const rtl = (direction?.value ?? parent.get("direction")) === "rtl";
  const reverts = declarations.some(({ value }) => value.startsWith("revert"));
  const specified = specify(declarations, variables, rtl, reverts ? specify(defaults, variables, rtl, {}) : {});

  const own: Values = {};
  const handedDown: Values = {};
  let changesHeritage = variables !== parent.heritage.variables;
  let borrows = false;
  for (const name in specified) {
    const value = specified[name];
    if (name in INHERITED) {
      if (value === "inherit" || value === "unset") continue;
      handedDown[name] = value === "initial" ? INITIAL[name] : value;
      changesHeritage = true;
    } else if (value !== "initial" && value !== "unset") {
      own[name] = value === "inherit" ? parent.get(name) : value;
      borrows ||= value === "inherit";
    }
  }
  const heritage = changesHeritage ? heritageOf(handedDown, variables, parent.heritage, isRoot) : parent.heritage;
  for (const name in own) {
    if (own[name] === "0" && /^(0px|auto|none|normal)$/.test(INITIAL[name]!) && name !== "z-index" && name !== "scale")
      own[name] = "0px";
    else if (!KEEPS_CASE.has(name) && name !== "grid-template-areas") own[name] = inPixels(own[name]!, heritage);
  }
  const wasInline = (own.display ?? "inline").includes("inline");
  reconcile(own, isRoot || isItem);
  const style = new ComputedStyle(isShown && own.display !== "none", heritage, own);
  return Object.assign(style, { borrows, isItem, wasInline });
}
