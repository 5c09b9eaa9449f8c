// The pseudo-elements and the functional and structural pseudo-classes that Chromium knows. The rest are in states.ts.

import type { Pseudo } from "./syntax.js";

export const STRUCTURAL = /^(root|scope|empty|host|(first|last|only)-(child|of-type))$/;

export const LEGACY_PSEUDO_ELEMENT = /^(before|after|first-line|first-letter)$/;

const PSEUDO_ELEMENTS = new Set(
  `after backdrop before checkmark column cue details-content file-selector-button first-letter first-line grammar-error
  marker picker-icon placeholder scroll-marker scroll-marker-group search-text selection spelling-error target-text
  view-transition`.split(/\s+/),
);

export const isPseudoElement = (name: string): boolean => PSEUDO_ELEMENTS.has(name) || name.startsWith("-webkit-");

const ARGUMENTS = {
  "forgiving list": ":is :where",
  list: ":not",
  "relative list": ":has",
  "compound list": ":-webkit-any ::cue",
  compound: ":host :host-context ::slotted",
  "formula of": ":nth-child :nth-last-child",
  formula: ":nth-of-type :nth-last-of-type",
  name: ":dir :lang :state ::highlight ::picker",
  names: "::part",
  "name list": ":active-view-transition-type",
  "name or *":
    "::scroll-button ::view-transition-group ::view-transition-image-pair ::view-transition-old ::view-transition-new",
};

/** What each takes between its parentheses, by its name with its colons. */
export const PSEUDO_FUNCTIONS = new Map(
  Object.entries(ARGUMENTS).flatMap(([kind, names]) =>
    names.split(" ").map((name) => [name, kind as keyof typeof ARGUMENTS]),
  ),
);

const OF_USER = /^(hover|active|focus(-visible|-within)?)$/;
const OF_SCROLLBAR =
  /^(hover|active|(en|dis)abled|horizontal|vertical|(de|in)crement|start|end|(double|single|no)-button|corner-present|window-inactive)$/;

/** Whether a pseudo-class or another pseudo-element may follow a pseudo-element. */
export function mayFollow(element: string, { type, name }: Pseudo): boolean {
  const actsAsElement = /^(part|details-content|picker)$/.test(element);
  if (type === "pseudo-element") {
    if (element === "slotted")
      return /^(before|after|marker|placeholder|file-selector-button|details-content|backdrop)$/.test(name);
    return actsAsElement
      ? name !== "part" && name !== "slotted"
      : /^(before|after)$/.test(element) && name === "marker";
  }
  if (/^(is|where|not)$/.test(name)) return element !== "slotted";
  if (actsAsElement) return !STRUCTURAL.test(name) && !/^(nth-|has$|host-)/.test(name);
  if (/^-webkit-(scrollbar|resizer)/.test(element)) return OF_SCROLLBAR.test(name);
  if (element === "selection") return name === "window-inactive";
  return /^(-webkit-|file-selector-button|scroll-|cue)/.test(element) && OF_USER.test(name);
}
