// The members of HTML elements that reflect no attribute and need no module of their own.

import { propertiesOf } from "../../adapters/emulator.js";
import { BUNDLED, type Repair, replace } from "../../adapters/patch.js";
import { formOwnerOf, isLabelable, labelledBy, labelsOf } from "../../state/controls/form-owner.js";
import { childTextOf, descendantsOf, isHtml } from "../../tree/nodes.js";
import { collectionOf, listsOf, sameObject } from "./collections.js";
import { positionOf } from "./gauges.js";
import { attributeOf } from "./reflection.js";

type Members = object & ThisType<Element>;

const labelListOf = sameObject((control: Element) => listsOf(control).nodeList(() => labelsOf(control)));
const areasOf = collectionOf((map: Element) => descendantsOf(map, (each) => isHtml(each, "area")));

const getter = (name: string, get: (element: Element) => unknown): Members => ({
  get [name]() {
    return get(this as unknown as Element);
  },
});

const ownText = (name: string): Members => ({
  get [name]() {
    return childTextOf(this as unknown as Element);
  },
  set [name](text: unknown) {
    (this as unknown as Element).textContent = `${text}`;
  },
});

function tokenList(name: string): Members {
  const listOf = sameObject((element: Element) => listsOf(element).tokenList(element, attributeOf(name)));
  return {
    get [name]() {
      return listOf(this);
    },
    set [name](text: unknown) {
      listOf(this).value = `${text}`;
    },
  };
}

function formOfLabel(label: Element): HTMLFormElement | null {
  const control = labelledBy(label);
  return control && !isHtml(control, "meter", "progress") ? formOwnerOf(control) : null;
}

const MEMBERS: [classes: string, members: Members][] = [
  ["Anchor Area Form", tokenList("relList")],
  ["Output", tokenList("htmlFor")],
  [
    "Button Input Meter Output Progress Select TextArea",
    getter("labels", (it) => (isLabelable(it) ? labelListOf(it) : null)),
  ],
  ["FieldSet Output TextArea", getter("type", (element) => element.localName)],
  ["Label", getter("control", labelledBy)],
  ["Label", getter("form", formOfLabel)],
  ["Legend", getter("form", ({ parentNode }) => (isHtml(parentNode, "fieldset") ? formOwnerOf(parentNode) : null))],
  ["Map", getter("areas", areasOf)],
  ["Object", getter("contentDocument", () => null)],
  ["Object", getter("contentWindow", () => null)],
  ["Progress", getter("position", positionOf)],
  ["TextArea", getter("textLength", (area) => (area as HTMLTextAreaElement).value.length)],
  ["TextArea", ownText("defaultValue")],
  ["Title", ownText("text")],
];

export const smallElementBindings: Repair = {
  for: BUNDLED,
  prototypes(window) {
    for (const [classes, members] of MEMBERS) {
      for (const name of classes.split(" "))
        replace(propertiesOf<typeof Element>(window)[`HTML${name}Element`]!.prototype, members);
    }
  },
};
