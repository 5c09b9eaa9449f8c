// The HTML elements. Most classes are emptied here, and get their members from harness/engine/bindings/html.
const BUNDLE = "harness/engine/adapters/bundle";
const PARTS = "harness/engine/dom/elements/controls.ts";

const ALL = /./;

const moduleOf = (name) => `nodes/html-${name.replace(/\B[A-Z]/g, "-$&").toLowerCase()}-element/HTML${name}Element.js`;

const emptied = (names, ...gains) =>
  Object.fromEntries(
    names
      .split(/\s+/)
      .map((name) => [moduleOf(name), { drops: [ALL], gains: gains.map((each) => `${PARTS}#${each}`) }]),
  );

export default {
  "nodes/html-element/HTMLElement.js": { gains: [`${PARTS}#htmlServices`] },
  ...emptied(`Anchor Area Base Data DataList Dialog Embed Label Legend Map Meta Meter Mod OList OptGroup Progress
    Quote Source Table TableCell TableRow TableSection Time Title`),
  "nodes/html-li-element/HTMLLIElement.js": { drops: [ALL] },
  ...emptied("Button Details FieldSet Form Object Output Select", "tellsOfMoves"),
  [moduleOf("Image")]: { gains: [`${PARTS}#tellsOfMoves`] },
  ...emptied("Input TextArea", "tellsOfMoves", "valueSlots"),
  ...emptied("Option", "tellsOfMoves", "optionSlots"),
  "nodes/html-form-element/HTMLFormControlsCollection.js": { drops: [ALL] },
  "nodes/html-form-element/RadioNodeList.js": { drops: [ALL] },
  "nodes/html-select-element/HTMLOptionsCollection.js": { drops: [ALL] },
  "window/BrowserWindow.js": {
    drops: ["RelatedEvent"],
    edits: [[/HTMLFormControlCollection =/, "HTMLFormControlsCollection ="]],
  },
  "validity-state/ValidityState.js": { drops: [ALL] },
  "nodes/html-input-element/FileList.js": { replacedBy: `${BUNDLE}/file-list.ts` },
  "form-data/FormData.js": { replacedBy: `${BUNDLE}/form-data.ts` },
};
