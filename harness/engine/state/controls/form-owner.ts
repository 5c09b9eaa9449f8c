import { isFormAssociatedCustom, isInput } from "../../tree/elements.js";
import { rootOf } from "../../tree/nodes.js";

const LISTED = new Set(["button", "fieldset", "input", "object", "output", "select", "textarea"]);
const LABELABLE = new Set(["button", "input", "meter", "output", "progress", "select", "textarea"]);

/** The form that a control's `form` attribute names, or else the one around it. */
export function formOwnerOf(control: Element): HTMLFormElement | null {
  const id = control.isConnected ? control.getAttribute("form") : null;
  let owner: Node | null = id === null ? control.parentNode : (rootOf(control) as Document).getElementById(id);
  if (id === null) while (owner && (owner as Element).localName !== "form") owner = owner.parentNode;
  return (owner as Element | null)?.localName === "form" ? (owner as HTMLFormElement) : null;
}

/** A form's controls in tree order, image buttons and custom elements included. */
export function controlsOf(form: HTMLFormElement): HTMLElement[] {
  const root = rootOf(form) as ParentNode;
  const scope = form.hasAttribute("id") && root.querySelector("[form]") ? root : form;
  return [...scope.querySelectorAll<HTMLElement>("*")].filter(
    (element) => (LISTED.has(element.localName) || isFormAssociatedCustom(element)) && formOwnerOf(element) === form,
  );
}

/** A button's type. One with a command and no type of its own submits nothing. */
export function buttonTypeOf(element: Element): string | undefined {
  if (isInput(element)) return element.type === "image" ? "submit" : element.type;
  if (element.localName !== "button") return;
  const type = element.getAttribute("type")?.toLowerCase();
  if (type === "submit" || type === "reset" || type === "button") return type;
  return element.hasAttribute("commandfor") || element.hasAttribute("command") ? "button" : "submit";
}

const isLabelable = (element: Element): boolean =>
  LABELABLE.has(element.localName) ? !isInput(element, "hidden") : isFormAssociatedCustom(element);

/** The control that a label names, or else the first inside it. */
export function labelledBy(label: Element): HTMLElement | null {
  const id = label.getAttribute("for");
  const candidates =
    id === null ? [...label.querySelectorAll<HTMLElement>("*")] : [(rootOf(label) as Document).getElementById?.(id)];
  return candidates.find((element) => element && isLabelable(element)) ?? null;
}

export const labelsOf = (control: Element): HTMLLabelElement[] =>
  [...(rootOf(control) as ParentNode).querySelectorAll("label")].filter((label) => labelledBy(label) === control);
