// Reflections with a rule of their own.

import { asciiLowercase } from "../../dom/idl/infra.js";
import { buttonTypeOf, formOwnerOf } from "../../state/controls/form-owner.js";
import { textOf } from "../../state/controls/options.js";
import { tokensOf } from "../../tree/microsyntax.js";
import { count, derived, flag, inheritedSwitch, keyword, urlIn, type Reflection } from "./reflection-kinds.js";

const lowered = (element: Element, name: string): string => asciiLowercase(element.getAttribute(name) ?? "");

export const hidden = derived(
  (element, name) => (lowered(element, name) === "until-found" ? "until-found" : element.hasAttribute(name)),
  (value, element) => (value === "until-found" ? value : flag.write(value, element)),
);

export const draggable = derived(
  (element, name) => {
    const value = lowered(element, name);
    return value === "true" || (value !== "false" && element.matches("img, a[href]"));
  },
  (value) => String(!!value),
);

/** A control without the attribute takes its form's. */
function ownOrForms(element: Element, name: string): string {
  const form = "form" in element && formOwnerOf(element);
  return lowered(element, name) || (form ? lowered(form, name) : "");
}

export const autocapitalize = derived((element, name) => {
  const value = ownOrForms(element, name);
  if (value === "off") return "none";
  return ["", "none", "words", "characters"].includes(value) ? value : "sentences";
});

export const autocorrect = derived(
  (element, name) => ownOrForms(element, name) !== "off",
  (value) => (value ? "on" : "off"),
);

const suggestsWriting = inheritedSwitch("true", "false").read;

export const writingSuggestions = derived((element, name) => String(suggestsWriting(element, name)));

const CONTACT = "(?:home |work |mobile |fax |pager )?(?:tel(?:-[a-z-]+)?|email|impp)";
const FIELD = `(?:given-|additional-|family-|nick|user)?name|honorific-(?:prefix|suffix)|(?:new|current)-password|
  one-time-code|organization(?:-title)?|street-address|address-(?:line[1-3]|level[1-4])|country(?:-name)?|postal-code|
  cc-(?:(?:given-|additional-|family-)?name|number|exp(?:-month|-year)?|csc|type)|transaction-(?:currency|amount)|
  language|bday(?:-day|-month|-year)?|sex|url|photo`.replace(/\s/g, "");
const AUTOFILL = `^(?:on|off|webauthn|(?:section-\\S* )?(?:shipping |billing )?(?:${FIELD}|${CONTACT})(?: webauthn)?)$`;

/** A control's `autocomplete` is empty unless the attribute says what to fill in. */
export const autofill = derived((element, name) => {
  const value = tokensOf(lowered(element, name)).join(" ");
  const isSwitch = value === "on" || value === "off";
  return new RegExp(AUTOFILL).test(value) && !(isSwitch && lowered(element, "type") === "hidden") ? value : "";
});

export const buttonType = derived(buttonTypeOf);

const builtInCommand = keyword("toggle-popover show-popover hide-popover close request-close show-modal").read;

export const command = derived((element, name) =>
  element.getAttribute(name)?.startsWith("--") ? element.getAttribute(name) : builtInCommand(element, name),
);

/** An option's `value` and `label`. */
export const orOptionText: Reflection = derived((option, name) => option.getAttribute(name) ?? textOf(option));

/** A base element's own address cannot start from itself. */
export const baseUrl = derived((element, name) => {
  const { URL } = element.ownerDocument;
  return urlIn(element, name, URL)?.href ?? element.getAttribute(name) ?? URL;
});

const size = count();

export const imageButtonSize = derived(
  (input, name) => (lowered(input, "type") === "image" ? size.read(input, name) : 0),
  size.write,
);
