// A form as a list of its controls: `form.elements`, `form[0]` and `form.email`.

import { MOVED } from "../../adapters/bundled.js";
import { propertiesOf, type PageWindow } from "../../adapters/emulator.js";
import type { HappyDom } from "../../adapters/happy-dom.js";
import { BUNDLED, type Repair, replace } from "../../adapters/patch.js";
import { controlsOf, formOwnerOf, isListed, reviewParserForm } from "../../state/controls/form-owner.js";
import { isInput } from "../../tree/elements.js";
import { untilTreeChanges } from "../../tree/mutations.js";
import { descendantsOf, isHtml, windowOf } from "../../tree/nodes.js";
import { collectionOf, indexedAccess, listsOf, sameObject } from "./collections.js";
import { LISTED_CLASSES } from "./forms.js";

type Form = HTMLFormElement;

const elementsOf = untilTreeChanges((form: Form) => controlsOf(form).filter((control) => !isInput(control, "image")));

const namesOf = (element: Element): string[] => ["id", "name"].flatMap((each) => element.getAttribute(each) || []);

const named = (elements: Element[], name: string): Element[] => elements.filter((each) => namesOf(each).includes(name));

/** The one element that `find` gives, or a live list if there are several. */
function oneOrList(find: () => Element[]): Element | NodeList | undefined {
  const found = find();
  return found.length > 1 ? listsOf(found[0]!).nodeList(find, "RadioNodeList") : found[0];
}

/** A control wins over an image. A name that has once given an element goes on giving it while it is in the form. */
function namedProperty(form: Form, name: string): PropertyDescriptor {
  const images = (): Element[] =>
    named(
      descendantsOf(form, (each) => isHtml(each, "img")),
      name,
    );
  const controls = (): Element[] => named(elementsOf(form), name);
  let past: Element | undefined;
  function find(): Element | NodeList | undefined {
    const found = oneOrList(controls) ?? oneOrList(images);
    if (found && "localName" in found) past = found;
    return found ?? (past && formOwnerOf(past) === form ? past : undefined);
  }
  return {
    get: () => find() ?? Reflect.get(Object.getPrototypeOf(form), name, form),
    set(value: unknown) {
      if (!find()) Reflect.deleteProperty(form, name);
      Reflect.set(Object.getPrototypeOf(form), name, value, form);
    },
    configurable: true,
  };
}

const indicesOf = sameObject((prototype: Form) => indexedAccess(prototype, (form, index) => elementsOf(form)[index]));
const exposedTo = sameObject(() => ({ controls: new WeakSet<Element>(), count: 0 }));

/** Makes a control reachable through its form. */
export function exposeControl(control: Element): void {
  const form = formOwnerOf(control);
  if (!form) return;
  const { HTMLElement, HTMLFormElement } = windowOf(form);
  const exposed = exposedTo(form);
  if (!exposed.controls.has(control)) indicesOf(HTMLFormElement.prototype)(++exposed.count);
  exposed.controls.add(control);
  // A name hides a form's own members, such as submit(). Those of every element stay, as the page is walked by them.
  for (const name of namesOf(control)) {
    const isTaken = Object.hasOwn(form, name) || name in HTMLElement.prototype || /^\d+$/.test(name);
    if (!isTaken) Object.defineProperty(form, name, namedProperty(form, name));
  }
}

function review(element: Element): void {
  if (isListed(element) || isHtml(element, "img")) {
    reviewParserForm(element);
    exposeControl(element);
  } else if (isHtml(element, "form") && element.isConnected && element.hasAttribute("id")) {
    controlsOf(element as Element as Form).forEach(exposeControl);
  }
}

function watchControls(window: PageWindow, { hooks }: HappyDom): void {
  for (const name of [...LISTED_CLASSES, "Form", "Image"]) {
    replace(propertiesOf<typeof Element>(window)[`HTML${name}Element`]!.prototype, {
      [MOVED]() {
        review(this);
      },
    });
  }
  hooks.afterAttributeChange((element, name) => {
    if (name === "id" || name === "name" || name === "form") review(element);
  });
}

const controlCollectionOf = sameObject((form: Form) =>
  listsOf(form).collection(() => elementsOf(form), "HTMLFormControlsCollection"),
);

const groupedControlsOf = collectionOf((fieldset: Element) => descendantsOf(fieldset, isListed));

const radiosIn = (list: object): HTMLInputElement[] => [...(list as NodeList)].filter((each) => isInput(each, "radio"));

export const formControlBindings: Repair<HappyDom> = {
  for: BUNDLED,
  prototypes(window, emulator) {
    watchControls(window, emulator);
    replace(window.HTMLFormElement.prototype, {
      get elements() {
        return controlCollectionOf(this);
      },
      get length() {
        return elementsOf(this as Form).length;
      },
      [Symbol.iterator]() {
        return elementsOf(this).values();
      },
    });
    replace(window.HTMLFormControlsCollection.prototype, {
      namedItem(name: unknown) {
        return oneOrList(() => named([...this], `${name}`)) ?? null;
      },
    });
    replace(window.RadioNodeList.prototype, {
      get value() {
        return radiosIn(this).find((radio) => radio.checked)?.value ?? "";
      },
      set value(value: unknown) {
        const radio = radiosIn(this).find((each) => each.value === `${value}`);
        if (radio) radio.checked = true;
      },
    });
    replace(window.HTMLFieldSetElement.prototype, {
      get elements() {
        return groupedControlsOf(this);
      },
    });
  },
};
