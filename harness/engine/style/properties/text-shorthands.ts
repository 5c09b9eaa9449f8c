// The shorthands of fonts, text, lists and motion.

import { keywordOf, type Token } from "../syntax/tokens.js";
import { anyOf, inAnyOrder, isDefault, layered, partsOf, type Form, type Values } from "./shorthand-forms.js";
import { longhandOf } from "./table.js";

const loneKeywordOf = (tokens: readonly Token[]): string => (tokens.length === 1 ? keywordOf(tokens[0]) : "");

const BEFORE_SIZE = ["font-style", "font-variant-caps", "font-weight", "font-stretch"];
const SYSTEM_FONT = /^(caption|icon|menu|message-box|small-caption|status-bar)$/;

const FONT: Form = {
  split(tokens) {
    if (SYSTEM_FONT.test(loneKeywordOf(tokens))) return { "font-size": "16px", "font-family": "Arial" };
    const prefix =
      "<'font-style'> || <font-variant-caps=font-variant-css2> || <'font-weight'> || <font-stretch=font-width-css3>";
    return partsOf(`[ ${prefix} ]? <'font-size'> [ / <'line-height'> ]? <'font-family'>`, tokens);
  },
  join(values, _, isComputed) {
    const isSet = (name: string): boolean => values[name] !== (isComputed ? longhandOf(name)!.initial : "normal");
    const lineHeight = isSet("line-height") ? ["/", values["line-height"]] : [];
    const prefix = BEFORE_SIZE.filter(isSet).map((name) => values[name]);
    return [...prefix, values["font-size"], ...lineHeight, values["font-family"]].join(" ");
  },
};

const FONT_SYNTHESIS: Form = {
  split(tokens, names) {
    const isNamed = (name: string): boolean => tokens.some((token) => name === `font-synthesis-${keywordOf(token)}`);
    const isValid = partsOf("none | [ weight || style || small-caps ]", tokens);
    return isValid && Object.fromEntries(names.map((name) => [name, isNamed(name) ? "auto" : "none"]));
  },
  join: (values, names) =>
    names.flatMap((name) => (values[name] === "auto" ? name.replace("font-synthesis-", "") : [])).join(" ") || "none",
};

const WHITE_SPACES = new Map([
  ["normal", ["collapse", "wrap"]],
  ["nowrap", ["collapse", "nowrap"]],
  ["pre", ["preserve", "nowrap"]],
  ["pre-wrap", ["preserve", "wrap"]],
  ["pre-line", ["preserve-breaks", "wrap"]],
]);

const WHITE_SPACE: Form = {
  split(tokens, names) {
    const known = WHITE_SPACES.get(loneKeywordOf(tokens));
    return known ? { [names[0]]: known[0], [names[1]]: known[1] } : partsOf(anyOf(names), tokens);
  },
  join: (values, names) =>
    [...WHITE_SPACES].find(([, parts]) => parts.every((part, at) => part === values[names[at]]))?.[0] ??
    inAnyOrder().join(values, names, false),
};

const prefixed = (prefix: string, parts: string): string[] => parts.split(" ").map((part) => `${prefix}-${part}`);

/** A time is the duration before it is the delay, and a word is a name only if nothing else takes it. */
function timed(order: string[], name: string, join: (values: Values, isComputed: boolean) => string): Form {
  const grammar = anyOf([...order.filter((each) => each !== name), name]);
  return { split: (tokens) => partsOf(grammar, tokens), join: (values, _, isComputed) => join(values, isComputed) };
}

/** The parts that are not initial, and the duration too if a delay follows it. */
function withoutInitials(values: Values, order: string[]): string {
  const isSet = (name: string): boolean =>
    (!isDefault(values, name) && values[name] !== "0s") ||
    (name.endsWith("duration") && isSet(name.replace("duration", "delay")));
  return order
    .filter(isSet)
    .map((name) => values[name])
    .join(" ");
}

const ANIMATION = prefixed(
  "animation",
  "duration timing-function delay iteration-count direction fill-mode play-state name",
);
const TRANSITION = prefixed("transition", "property duration timing-function delay behavior");

export const TEXT_SHORTHANDS: Record<string, Form> = {
  font: FONT,
  "font-synthesis": FONT_SYNTHESIS,
  "white-space": WHITE_SPACE,
  "text-wrap": inAnyOrder({ leavesInitial: true }),
  "text-emphasis": inAnyOrder({ leavesInitial: true, showsAll: true }),
  "-webkit-text-stroke": inAnyOrder({ leavesInitial: true, showsAll: true }),
  "text-decoration": inAnyOrder({ leavesInitial: true }),
  "list-style": inAnyOrder({
    leavesInitial: true,
    showsAll: true,
    preference: prefixed("list-style", "position type image"),
  }),
  animation: layered(
    timed(ANIMATION, "animation-name", (values, isComputed) =>
      isComputed ? withoutInitials(values, ANIMATION) || "none" : ANIMATION.map((name) => values[name]).join(" "),
    ),
    prefixed("animation", "timeline range-start range-end"),
  ),
  transition: layered(
    timed(TRANSITION, "transition-property", (values) => withoutInitials(values, TRANSITION) || "all"),
  ),
};
