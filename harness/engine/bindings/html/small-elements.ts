// The members of HTML elements that reflect no attribute and need no module of their own.

import { propertiesOf } from "../../adapters/emulator.js";
import { BUNDLED, type Repair, replace } from "../../adapters/patch.js";
import { warnUnmodelled } from "../../adapters/unmodelled.js";
import { isDisabled } from "../../tree/elements.js";
import { formOwnerOf, isLabelable, labelledBy, labelsOf } from "../../state/controls/form-owner.js";
import { tokensOf } from "../../tree/microsyntax.js";
import { childTextOf, descendantsOf, domError, isHtml } from "../../tree/nodes.js";
import { collectionOf, listsOf, sameObject } from "./collections.js";
import { positionOf } from "./gauges.js";
import { attributeOf } from "./reflection.js";

type Members = object & ThisType<Element>;

export const labelListOf = sameObject((control: Element) => listsOf(control).nodeList(() => labelsOf(control)));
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

function tokenList(name: string, supported = ""): Members {
  const listOf = sameObject((element: Element) =>
    listsOf(element).tokenList(element, attributeOf(name), tokensOf(supported)),
  );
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

function showPicker(this: Element): void {
  if (isDisabled(this) || this.hasAttribute("readonly"))
    throw domError(this, "InvalidStateError", "showPicker() cannot be used on a control that cannot be changed.");
  warnUnmodelled("the browser's own pickers", "showPicker() opens none");
}

const LINK_TYPES = `alternate apple-touch-icon canonical dns-prefetch icon manifest modulepreload next preconnect prefetch
  preload prerender stylesheet`;

const SANDBOX_FLAGS = `downloads forms modals orientation-lock pointer-lock popups popups-to-escape-sandbox presentation
  same-origin scripts storage-access-by-user-activation top-navigation top-navigation-by-user-activation`.replace(
  /\S+/g,
  "allow-$&",
);

const MEMBERS: [classes: string, members: Members][] = [
  ["Anchor Area Form", tokenList("relList", "noreferrer noopener opener")],
  ["Link", tokenList("relList", LINK_TYPES)],
  ["Link", tokenList("sizes")],
  ["Link Script Style", tokenList("blocking", "render")],
  ["IFrame", tokenList("sandbox", SANDBOX_FLAGS)],
  ["Input Select", { showPicker }],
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
