export { enableLayout, setViewportSize, type EmulatedWindow } from "./engine/bindings/layout/index.js";
