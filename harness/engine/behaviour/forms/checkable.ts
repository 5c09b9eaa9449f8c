import { fireInputAndChange } from "../../events/fire.js";
import type { Steps } from "../../events/steps.js";
import { setNatively } from "../../state/changes.js";
import { radioGroupOf } from "../../state/controls/radio-group.js";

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
