import { isInput } from "../../tree/elements.js";
import { rootOf } from "../../tree/nodes.js";

/** The radio buttons with this one's name, form and tree, itself included. */
export function radioGroupOf(radio: HTMLInputElement): HTMLInputElement[] {
  const root = rootOf(radio) as ParentNode;
  if (!radio.name || root === radio) return [radio];
  const { name, form } = radio;
  return [...root.querySelectorAll("input")].filter(
    (each) => each.name === name && isInput(each, "radio") && each.form === form,
  );
}
