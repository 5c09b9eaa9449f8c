// The HTML elements.
export default {
  "nodes/html-element/HTMLElement.js": { gains: ["harness/engine/adapters/bundled.ts#bundleMark"] },
};
