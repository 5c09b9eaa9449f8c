// Selectors, the cascade and CSSOM are ours, and are put on from outside the bundle. happy-dom's own are left out.

const ours = (name) => `harness/engine/adapters/bundle/style.ts#${name}`;

const RULES = "Condition Container FontFace Grouping Keyframe Keyframes Media Scope Style Supports".split(" ");

const TYPED = "CSSKeywordValue CSSStyleValue StylePropertyMap StylePropertyMapReadOnly".split(" ");

const LEFT_OUT = [
  "css/CSS.js",
  "css/CSSRule.js",
  "css/CSSStyleSheet.js",
  "css/CSSUnitValue.js",
  "css/MediaList.js",
  "css/declaration/CSSStyleDeclaration.js",
  "match-media/MediaQueryList.js",
  "query-selector/QuerySelector.js",
  ...TYPED.map((name) => `css/style-property-map/${name}.js`),
  ...RULES.map((name) => `css/rules/CSS${name}Rule.js`),
];

const OWN_STEPS = ["sheet", "[sheet]", "[disconnectedFromDocument]", "[connectedToDocument]"];

const styleElement = {
  drops: [...OWN_STEPS, "disabled", "[disabled]", "[destroy]", "[updateSheet]"],
  gains: [ours("sheetOwnerSupport"), "harness/engine/dom/elements/support.ts#styleSupport"],
};

export default {
  ...Object.fromEntries(LEFT_OUT.map((module) => [module, { replacedBy: ours("Absent") }])),
  "nodes/svg-element/SVGElement.js": { drops: ["style", "[style]"] },
  "window/BrowserWindow.js": { drops: ["CSS", "getComputedStyle"], gains: [ours("namesToCome")] },
  "nodes/html-style-element/HTMLStyleElement.js": styleElement,
  "nodes/svg-style-element/SVGStyleElement.js": styleElement,
  "nodes/html-link-element/HTMLLinkElement.js": {
    drops: [...OWN_STEPS, "[onSetAttribute]", /^#/],
    gains: [ours("sheetOwnerSupport")],
  },
};
