// The members of HTML's elements. Our copy of happy-dom has none of its own for most of them. The "repairs" are for a
// user's emulator too, and the "bindings" only for that copy.

import type { Repair } from "../../adapters/patch.js";
import { autofocusBindings } from "./autofocus.js";
import { contentEditableRepairs } from "./content-editable.js";
import { formCallbackRepairs, internalsRepairs } from "./element-internals.js";
import { formControlBindings } from "./form-controls.js";
import { formDataBindings, formDataRepairs } from "./form-data.js";
import { formRepairs } from "./forms.js";
import { hyperlinkBindings } from "./hyperlinks.js";
import { innerTextRepairs } from "./inner-text.js";
import { inputBindings, inputRepairs, sliderStepRepairs } from "./input.js";
import { numericValueRepairs } from "./numeric-values.js";
import { outputRepairs } from "./output.js";
import { detailsRepairs, overlayRepairs } from "./overlays.js";
import { reflectionRepairs } from "./reflection.js";
import { optionRepairs, selectBindings } from "./select.js";
import { selectednessRepairs } from "./selectedness.js";
import { smallElementBindings } from "./small-elements.js";
import { tableBindings } from "./tables.js";
import { textControlRepairs } from "./text-controls.js";

/** A later one may wrap a member of an earlier one. */
export const HTML_REPAIRS: Repair[] = [
  reflectionRepairs,
  contentEditableRepairs,
  innerTextRepairs,
  hyperlinkBindings,
  tableBindings,
  smallElementBindings,
  overlayRepairs,
  detailsRepairs,
  autofocusBindings,
  formRepairs,
  formControlBindings,
  formDataBindings,
  formDataRepairs,
  internalsRepairs,
  formCallbackRepairs,
  selectednessRepairs,
  selectBindings,
  optionRepairs,
  outputRepairs,
  inputRepairs,
  inputBindings,
  sliderStepRepairs,
  numericValueRepairs,
  textControlRepairs,
];
