import { PARSER_FORM } from "../../adapters/bundled.js";
import { HTML_NAMESPACE } from "../../dom/idl/infra.js";
import { isFormAssociatedCustom, isInput } from "../../tree/elements.js";
import { untilTreeChanges } from "../../tree/mutations.js";
import { descendantsOf, isHtml, rootOf } from "../../tree/nodes.js";

const LISTED = new Set(["button", "fieldset", "input", "object", "output", "select", "textarea"]);
const LABELABLE = new Set(["button", "input", "meter", "output", "progress", "select", "textarea"]);

/** Whether a form counts the element among its controls. */
export const isListed = (element: Element): boolean =>
  LISTED.has(element.localName) ? element.namespaceURI === HTML_NAMESPACE : isFormAssociatedCustom(element);

const parserFormOf = (element: Element): HTMLFormElement | undefined => Reflect.get(element, PARSER_FORM);

/** A control that is parted from the form that the parser gave it loses that form for good. */
export function reviewParserForm(control: Element): void {
  const form = parserFormOf(control);
  if (form && rootOf(form) !== rootOf(control)) Reflect.set(control, PARSER_FORM, undefined);
}

/** The form that a control's `form` attribute names, or else the one around it. */
export function formOwnerOf(control: Element): HTMLFormElement | null {
  const id = control.isConnected ? control.getAttribute("form") : null;
  const given = id === null && parserFormOf(control);
  if (given && rootOf(given) === rootOf(control)) return given;
  let owner: Node | null = id === null ? control.parentNode : (rootOf(control) as Document).getElementById(id);
  if (id === null) while (owner && (owner as Element).localName !== "form") owner = owner.parentNode;
  return (owner as Element | null)?.localName === "form" ? (owner as HTMLFormElement) : null;
}

/** A form's controls in tree order, image buttons and custom elements included. */
export function controlsOf(form: HTMLFormElement): HTMLElement[] {
  const scope = form.hasAttribute("id") || parserFormOf(form) ? rootOf(form) : form;
  return descendantsOf(scope, (element) => isListed(element) && formOwnerOf(element) === form) as HTMLElement[];
}

/** A button's type. One with a command and no type of its own submits nothing. */
export function buttonTypeOf(element: Element): string | undefined {
  if (isInput(element)) return element.type === "image" ? "submit" : element.type;
  if (element.localName !== "button") return;
  const type = element.getAttribute("type")?.toLowerCase();
  if (type === "submit" || type === "reset" || type === "button") return type;
  return element.hasAttribute("commandfor") || element.hasAttribute("command") ? "button" : "submit";
}

export const isLabelable = (element: Element): boolean =>
  LABELABLE.has(element.localName) ? !isInput(element, "hidden") : isFormAssociatedCustom(element);

/** The control that a label names, or else the first inside it. */
export function labelledBy(label: Element): HTMLElement | null {
  const id = label.getAttribute("for");
  const root = rootOf(label) as Partial<Document> & Node;
  const named = (): Element | null | undefined =>
    root.getElementById ? root.getElementById(id!) : descendantsOf(root, (each) => each.getAttribute("id") === id)[0];
  const control = id === null ? descendantsOf(label, isLabelable)[0] : id && named();
  return control && isLabelable(control) ? (control as HTMLElement) : null;
}

/** Queries by role ask each control for its labels, so all of a tree's are found in one walk. */
const labelsIn = untilTreeChanges((root: Node) => {
  const byControl = new Map<Element | null, HTMLLabelElement[]>();
  const isLabel = (node: Node): boolean => isHtml(node, "label");
  for (const label of descendantsOf(root, isLabel, undefined, isLabel(root) ? [root as Element] : [])) {
    const control = labelledBy(label);
    byControl.set(control, [...(byControl.get(control) ?? []), label as HTMLLabelElement]);
  }
  return byControl;
});

export const labelsOf = (control: Element): HTMLLabelElement[] => labelsIn(rootOf(control)).get(control) ?? [];
