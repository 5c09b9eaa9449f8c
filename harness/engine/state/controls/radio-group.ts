import { isInput } from "../../tree/elements.js";
import { descendantsOf, rootOf } from "../../tree/nodes.js";
import { formOwnerOf } from "./form-owner.js";

/** The radio buttons with this one's name, form and tree, itself included. */
export function radioGroupOf(radio: HTMLInputElement): HTMLInputElement[] {
  const root = rootOf(radio);
  if (!radio.name || root === radio) return [radio];
  const [name, form] = [radio.name, formOwnerOf(radio)];
  const isInGroup = (each: Element): boolean =>
    isInput(each, "radio") && each.name === name && formOwnerOf(each) === form;
  return descendantsOf(root, isInGroup) as HTMLInputElement[];
}
