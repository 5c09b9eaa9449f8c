// From the declarations that won to computed values. Each value is worked out when it is first asked for.

import { blockOf, type Candidate, type Specified } from "../properties/declarations.js";
import { counterpartsIn } from "../properties/logical.js";
import { computedShorthand } from "../properties/shorthands.js";
import { isCustomProperty, longhandOf, longhandsOf } from "../properties/table.js";
import type { Medium } from "../sheets/media.js";
import { Memo } from "../syntax/memo.js";
import { trimmed } from "../syntax/scan.js";
import type { Piece } from "../values/grammar.js";
import { parseLength, resolve } from "../values/lengths.js";
import { precise } from "../values/primitives.js";
import { areaShareOf, fontShareOf, type ValueContext, type Viewport } from "../values/units.js";
import { ADJUSTMENTS, RELATIVE_KEYWORDS, type Adjusted } from "./adjustments.js";
import { Cascaded } from "./cascaded.js";
import { substitute, type Registration } from "./variables.js";

/** What all the styles of a document are computed in. */
export interface Environment {
  medium: Medium;
  registrations: ReadonlyMap<string, Registration>;
  measureFont?: FontMeasurer;
}

/** The size of a unit such as `ch` in a style's font, if it is known. */
export type FontMeasurer = (style: ComputedStyle, unit: string) => number | undefined;

/** Where an element stands, as far as that alters its style. */
export interface Situation {
  isRoot: boolean;
  /** The parent's box is a flex or grid container. */
  isItem: boolean;
  /** The parent shows this child. */
  isShown: boolean;
  /** What `cqw` refers to, if not the viewport. */
  container?: Viewport;
}

const MEDIUM_SIZE = 16;
const MONOSPACE_SCALE = 13 / 16;
const IN_FLOW: Situation = { isRoot: false, isItem: false, isShown: true };

export class ComputedStyle implements Adjusted, ValueContext {
  /** False under `display: none`, in a closed `<details>`, and outside the flat tree. */
  readonly rendered: boolean;
  /** The parent's box is a flex or grid container. */
  readonly isItem: boolean;
  readonly mustBeBlock: boolean;
  /** The nearest style that sets an inherited property. Elements under the same one share their styles. */
  readonly heritage: ComputedStyle;
  readonly #cascaded: Cascaded;
  readonly #parent: ComputedStyle | undefined;
  readonly #root: ComputedStyle | undefined;
  readonly #environment: Environment;
  readonly #container: Viewport | undefined;
  readonly #values = new Map<string, string>();
  #variables: Map<string, string | undefined> | undefined;
  /** The custom properties that are being worked out, to find cycles. */
  #resolving: { name: string; isCyclic: boolean }[] | undefined;
  #substitutions: WeakMap<Candidate, Specified> | undefined;
  #counterparts: ReadonlyMap<string, string> | undefined;
  #children: Memo<ComputedStyle, number | string> | undefined;

  private constructor(
    cascaded: Cascaded,
    parent: ComputedStyle | undefined,
    situation: Situation,
    environment: Environment,
  ) {
    this.#cascaded = cascaded;
    this.#parent = parent;
    this.#root = situation.isRoot ? this : parent && parent.#root;
    this.#environment = environment;
    this.#container = situation.container;
    this.heritage = !parent || situation.isRoot || cascaded.isInherited ? this : parent.heritage;
    this.isItem = situation.isItem;
    this.mustBeBlock = situation.isItem || situation.isRoot;
    this.rendered = situation.isShown && this.unadjusted("display") !== "none";
  }

  /** What the root element inherits from. */
  static initial(environment: Environment, display: "block" | "none"): ComputedStyle {
    return new ComputedStyle(
      Cascaded.of([{ block: blockOf(`display:${display}`), tree: 0, layer: 0 }]),
      undefined,
      IN_FLOW,
      environment,
    );
  }

  /** The style of a child of this one's element. */
  child(cascaded: Cascaded, situation: Situation): ComputedStyle {
    const { isRoot, isItem, isShown, container } = situation;
    const parent = cascaded.saysInherit ? this : this.heritage;
    const id = cascaded.id * 8 + Number(isRoot) * 4 + Number(isItem) * 2 + Number(isShown);
    const key = container ? `${id} ${container.width} ${container.height}` : id;
    const children = (parent.#children ??= new Memo(1000));
    return children.get(key) ?? children.set(key, new ComputedStyle(cascaded, parent, situation, this.#environment));
  }

  /** The style of a block that inherits from this one, and copies only the properties in `kept`. */
  anonymous(kept: string[] = []): ComputedStyle {
    const block = blockOf(`display:block;${kept.map((name) => `${name}:${this.get(name)}`).join(";")}`);
    return this.child(Cascaded.of([{ block, tree: 0, layer: 0 }]), IN_FLOW);
  }

  /** The computed value of any property, with lengths in pixels. Empty for an unknown one. */
  get(name: string): string {
    let value = this.#values.get(name);
    if (value === undefined) this.#values.set(name, (value = this.#compute(name)));
    return value;
  }

  /** False if no rule that matches names this longhand, which is quicker to tell than its value. */
  declares(longhand: string): boolean {
    return this.#cascaded.names.has(longhand);
  }

  /** The physical longhands and the custom properties that its rules name. */
  declaredNames(): string[] {
    return [...this.#cascaded.names].map((name) => (longhandOf(name)?.isLogical ? this.counterpartOf(name)! : name));
  }

  /** The custom properties that have a value here. */
  variableNames(): string[] {
    const names = new Set(this.#environment.registrations.keys());
    const visit = (style: ComputedStyle | undefined): void => {
      for (; style; style = style.#parent)
        for (const name of style.#cascaded.names) if (isCustomProperty(name)) names.add(name);
    };
    visit(this);
    return [...names].filter((name) => this.#variable(name) !== undefined);
  }

  /** The physical longhand that a logical one stands for here, or the other way round. */
  counterpartOf(name: string): string | undefined {
    const { heritage } = this;
    return (heritage.#counterparts ??= counterpartsIn(`${this.get("writing-mode")} ${this.get("direction")}`)).get(
      name,
    );
  }

  get fontSize(): number {
    return parseFloat(this.get("font-size"));
  }

  /** `display` was an inline one before the element's position made it a block. */
  get wasInline(): boolean {
    return this.unadjusted("display").includes("inline");
  }

  pixelsPer(unit: string): number {
    const share = fontShareOf(unit);
    if (share === undefined)
      return areaShareOf(unit, (unit.startsWith("cq") && this.#container) || this.#environment.medium);
    const font = unit[0] === "r" ? (this.#root ?? this) : this;
    const lineHeight = unit.endsWith("lh") ? font.get("line-height") : "normal";
    if (lineHeight === "normal")
      return this.#environment.measureFont?.(font, unit.replace(/^r/, "")) ?? share * font.fontSize;
    return parseFloat(lineHeight) * (lineHeight.endsWith("px") ? 1 : font.fontSize);
  }

  currentColor(): string {
    return this.get("color");
  }

  isDark(): boolean {
    const schemes = this.get("color-scheme").split(" ");
    const prefersDark = this.#environment.medium.features?.["prefers-color-scheme"] === "dark";
    return schemes.includes("dark") && (prefersDark || !schemes.includes("light"));
  }

  unadjusted(name: string): string {
    const { initial, isInherited } = longhandOf(name)!;
    const specified = this.#specified(name);
    if (typeof specified === "string") {
      const inherits = specified === "inherit" || (specified === "unset" && isInherited);
      return inherits && this.#parent ? this.#parent.get(name) : initial;
    }
    if (name === "color" && specified.text === "currentcolor") return this.#parent!.get(name);
    const relative = name.startsWith("font-") && RELATIVE_KEYWORDS.get(`${name} ${specified.text}`);
    if (relative) return relative(parseFloat(this.#parent!.get(name)));
    return specified.compute?.(this.#contextFor(name)) ?? specified.text;
  }

  #compute(name: string): string {
    if (isCustomProperty(name)) return this.#variable(name) ?? "";
    const longhand = longhandOf(name);
    if (!longhand) return longhandsOf(name) ? computedShorthand(name, (part) => this.get(part)) : "";
    if (longhand.isInherited && this.heritage !== this) return this.heritage.get(name);
    if (name === "font-size") return `${precise(this.#computeFontSize())}px`;
    if (longhand.isLogical) return this.get(this.counterpartOf(name)!);
    const value = this.unadjusted(name);
    return ADJUSTMENTS.get(name)?.(value, this) ?? value;
  }

  /** A value that would refer to itself refers to the parent's. */
  #contextFor(name: string): ValueContext {
    if (name !== "color" && name !== "font-size" && name !== "line-height") return this;
    const parent = this.#parent!;
    const isParents = (unit: string): boolean =>
      name === "font-size" ? fontShareOf(unit) !== undefined : unit.endsWith("lh");
    return {
      pixelsPer: (unit) => (isParents(unit) ? parent : this).pixelsPer(unit),
      currentColor: () => parent.currentColor(),
      isDark: () => this.isDark(),
    };
  }

  /** No length has set the font's size yet, so monospace text is smaller than other text. */
  #followsMediumSize(): boolean {
    const specified = this.#specified("font-size");
    const text = typeof specified === "string" ? specified : specified.text;
    if (!this.#parent || text === "medium" || text === "initial") return true;
    return /(\dem|%|er|inherit|unset)$/.test(text) && this.#parent.heritage.#followsMediumSize();
  }

  #computeFontSize(): number {
    if (!this.#parent) return MEDIUM_SIZE;
    const size = resolve(parseLength(this.unadjusted("font-size")) ?? 0, this.#parent.fontSize);
    const [own, inherited] = [this, this.#parent].map((style) =>
      style.get("font-family") === "monospace" ? MONOSPACE_SCALE : 1,
    );
    if ((own === 1 && inherited === 1) || !this.#followsMediumSize()) return size;
    const specified = this.#specified("font-size");
    const isMedium = specified === "initial" || (typeof specified !== "string" && specified.text === "medium");
    return (size * own) / (isMedium ? 1 : inherited);
  }

  #specified(name: string): Specified {
    const cascaded = this.#cascaded;
    const mayBeLogical = cascaded.hasLogical && longhandOf(name)?.isInherited === false;
    const counterpart = mayBeLogical ? this.counterpartOf(name) : undefined;
    if (!cascaded.names.has(name) && !(counterpart && cascaded.names.has(counterpart))) return "unset";
    for (let winner = cascaded.winner(name, counterpart); winner;) {
      const { candidate, level } = winner;
      const specified = candidate.hasSubstitution ? this.#substituted(candidate) : candidate.specified;
      if (specified !== "revert" && specified !== "revert-layer") return specified;
      winner = cascaded.winner(name, counterpart, { level, keyword: specified });
    }
    return "unset";
  }

  /** The styles under one heritage have the same variables, so they share the work. */
  #substituted(candidate: Candidate): Specified {
    const shared = this.heritage === this ? undefined : (this.heritage.#substitutions ??= new WeakMap());
    let specified = shared?.get(candidate);
    if (!specified) {
      const value = substitute(candidate.declaration.value, (name) => this.#variable(name));
      specified = candidate.specifiedBy(value && trimmed(value));
      shared?.set(candidate, specified);
    }
    return specified;
  }

  #variable(name: string): string | undefined {
    const registration = this.#environment.registrations.get(name);
    if (this.heritage !== this && registration?.isInherited !== false) return this.heritage.#variable(name);
    const [variables, resolving] = [(this.#variables ??= new Map()), (this.#resolving ??= [])];
    if (variables.has(name)) return variables.get(name);
    const cycle = resolving.findIndex((each) => each.name === name);
    if (cycle >= 0) return void resolving.slice(cycle).forEach((each) => (each.isCyclic = true));
    resolving.push({ name, isCyclic: false });
    const value = this.#computeVariable(name, registration);
    return variables.set(name, resolving.pop()!.isCyclic ? undefined : value).get(name);
  }

  #computeVariable(name: string, registration: Registration | undefined): string | undefined {
    const computed = (piece: Piece | undefined): string | undefined => piece?.compute?.(this) ?? piece?.text;
    const specified = this.#specified(name);
    const own =
      typeof specified === "string"
        ? undefined
        : computed(registration ? registration.parse(specified.text) : specified);
    if (own !== undefined) return own;
    const inherits = specified === "inherit" || (specified !== "initial" && registration?.isInherited !== false);
    if (inherits && this.#parent) return this.#parent.#variable(name);
    return registration?.initial === undefined ? undefined : computed(registration.parse(registration.initial));
  }
}

export const NOT_ON_PAGE = ComputedStyle.initial({ medium: { width: 0, height: 0 }, registrations: new Map() }, "none");
