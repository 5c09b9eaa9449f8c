// The parts of happy-dom that our nodes use.
export { default as DocumentTimeline } from "happy-dom/lib/animation/DocumentTimeline.js";
export { default as HTML_ELEMENTS } from "happy-dom/lib/config/HTMLElementConfig.js";
export { default as SVG_ELEMENTS } from "happy-dom/lib/config/SVGElementConfig.js";
