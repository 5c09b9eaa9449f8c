// happy-dom's SVG classes that ours build on.
export { default as SVGGraphicsElement } from "happy-dom/lib/nodes/svg-graphics-element/SVGGraphicsElement.js";
export { default as SVGAnimatedString } from "happy-dom/lib/svg/SVGAnimatedString.js";
