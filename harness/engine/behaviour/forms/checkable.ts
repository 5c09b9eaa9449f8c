import { fireInputAndChange } from "../../events/fire.js";
import type { Steps } from "../../events/steps.js";
import { noteStateChange } from "../../state/changes.js";
import { radioGroupOf } from "../../state/controls/radio-group.js";

/** Sets a property as the browser does, past the setter that React puts on the element to ignore its own writes. */
export function setNatively<T extends Element, K extends keyof T>(element: T, name: K, value: T[K]): void {
  Reflect.set(Object.getPrototypeOf(element), name, value, element);
  noteStateChange([element]);
}

/** A checkbox or radio button changes before its click is sent. What this gives ends the click, or undoes a cancelled one. */
export function beginToggle(input: HTMLInputElement): (wasCancelled: boolean) => Steps {
  const { checked, indeterminate } = input;
  const isRadio = input.type === "radio";
  const previous = isRadio ? radioGroupOf(input).find((each) => each.checked) : undefined;
  setNatively(input, "checked", isRadio || !checked);
  if (!isRadio) input.indeterminate = false;

  return function* (wasCancelled) {
    if (!wasCancelled) {
      if (input.isConnected && (!isRadio || !checked)) yield* fireInputAndChange(input);
    } else if (previous && radioGroupOf(input).includes(previous)) {
      setNatively(previous, "checked", true);
    } else {
      input.indeterminate = indeterminate;
      setNatively(input, "checked", checked);
    }
  };
}
