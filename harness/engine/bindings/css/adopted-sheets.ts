// `adoptedStyleSheets`, an array whose every change reaches the cascade.

import { noteSheetsChange } from "../../style/cascade/changes.js";
import { adoptedSheets, type TreeRoot } from "../../style/sheets/owners.js";
import { oncePerObject } from "../../style/syntax/memo.js";
import { constructedSheetOf, CSSStyleSheet } from "./style-sheet.js";

function check(sheet: unknown): void {
  if (!(sheet instanceof CSSStyleSheet)) throw new TypeError("Failed to convert value to 'CSSStyleSheet'.");
  if (!constructedSheetOf(sheet)) throw new DOMException("Can't adopt non-constructed stylesheets.", "NotAllowedError");
}

function observedArray(root: TreeRoot): object[] {
  const store = (sheets: object[]): true => {
    adoptedSheets.set(
      root,
      sheets.flatMap((sheet) => constructedSheetOf(sheet)!),
    );
    noteSheetsChange(root);
    return true;
  };
  return new Proxy([] as object[], {
    set(sheets, key, value) {
      if (typeof key === "string" && /^\d+$/.test(key)) check(value);
      return Reflect.set(sheets, key, value) && store(sheets);
    },
    deleteProperty: (sheets, key) => Reflect.deleteProperty(sheets, key) && store(sheets),
  });
}

const arrayOf = oncePerObject(observedArray);

export const ADOPTED_SHEETS: ThisType<TreeRoot> & object = {
  get adoptedStyleSheets(): object[] {
    return arrayOf(this);
  },
  set adoptedStyleSheets(given: Iterable<object>) {
    if (typeof given !== "object" || !given?.[Symbol.iterator])
      throw new TypeError("Failed to set 'adoptedStyleSheets': The provided value cannot be converted to a sequence.");
    const sheets = [...given];
    sheets.forEach(check);
    arrayOf(this).splice(0, Infinity, ...sheets);
  },
};
