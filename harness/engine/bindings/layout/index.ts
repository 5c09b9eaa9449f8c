import type { PageWindow } from "../../adapters/emulator.js";
import { PageLayout } from "../../layout/page/page-layout.js";
import { PointerGeometry } from "../../layout/pointer/aiming.js";
import { provideGeometry } from "../../state/geometry.js";
import { styleSettingsOf } from "../../style/cascade/document-styles.js";
import { watchStyles } from "../../style/index.js";
import type { Viewport } from "../../style/values/units.js";
import { documentOf } from "../../tree/nodes.js";
import { pageState } from "../../tree/page-state.js";
import { installComputedStyle } from "../css/computed-style.js";
import { CLIENT_MEMBERS, ELEMENT_MEMBERS, IMAGE_MEMBERS, OFFSET_MEMBERS } from "./elements.js";
import { intersectionObserverFor } from "./intersection-observer.js";
import { MediaQueries } from "./media-queries.js";
import { installMembers } from "./members.js";
import { CARET_MEMBERS, PageCaretPosition, POINT_MEMBERS, RANGE_MEMBERS } from "./points-and-ranges.js";
import { RectList } from "./rects.js";
import { resizeObserverFor } from "./resize-observer.js";
import { scroll, SCROLLING_ELEMENT, type ScrollArguments } from "./scrolling.js";
import { svgMembersFor } from "./svg.js";
import { measureFont, usedValuesOf } from "./used-values.js";

/** A window of happy-dom or jsdom. Their types differ from the DOM's, so only this much is asked of them. */
export interface EmulatedWindow {
  readonly document: object;
  readonly innerWidth: number;
  readonly innerHeight: number;
}

interface Enabled {
  page: PageLayout;
  media: MediaQueries;
  startSize: Viewport;
}

/** Puts the viewport's size and scroll offset back to what they were at the start. */
function reset({ page, startSize }: Enabled): void {
  page.reset();
  const { innerWidth, innerHeight } = page.window;
  if (startSize.width !== innerWidth || startSize.height !== innerHeight)
    setViewportSize(page.window, startSize.width, startSize.height);
}

const slotOf = pageState((): { enabled?: Enabled } => ({}), { reset: ({ enabled }) => enabled && reset(enabled) });

const enabledFor = (document: Document): Enabled | undefined => slotOf.peek(document)?.enabled;

const layoutOf = (node: Node): PageLayout | undefined => enabledFor(documentOf(node))?.page;

function patchPrototypes(window: PageWindow): void {
  watchStyles(window);
  installMembers(window.Element.prototype, ELEMENT_MEMBERS, layoutOf);
  installMembers(window.HTMLElement.prototype, OFFSET_MEMBERS, layoutOf);
  if (Object.hasOwn(window.HTMLElement.prototype, "clientWidth"))
    installMembers<Element>(window.HTMLElement.prototype, CLIENT_MEMBERS, layoutOf);
  // happy-dom's documents are not instances of their window's own `Document`.
  for (const scope of [Object.getPrototypeOf(window.document), window.ShadowRoot.prototype])
    installMembers(scope, POINT_MEMBERS, layoutOf);
  for (const members of [CARET_MEMBERS, SCROLLING_ELEMENT])
    installMembers(Object.getPrototypeOf(window.document), members, layoutOf);
  installMembers(window.HTMLImageElement.prototype, IMAGE_MEMBERS, layoutOf);
  for (const [prototype, members] of svgMembersFor(window.document)) installMembers(prototype, members, layoutOf);
  installMembers(window.Range.prototype, RANGE_MEMBERS, (range) => layoutOf(range.startContainer));
}

function equipWindow(page: PageLayout, media: MediaQueries): void {
  const { window } = page;
  const scrollTo = (...args: ScrollArguments): void => scroll(page, page.root, "to", ...args);
  const values = {
    scroll: scrollTo,
    scrollTo,
    scrollBy: (...args: ScrollArguments) => scroll(page, page.root, "by", ...args),
    matchMedia: media.matchMedia,
    DOMRectList: RectList,
    CaretPosition: PageCaretPosition,
    ResizeObserver: resizeObserverFor(page),
    IntersectionObserver: intersectionObserverFor(page),
  };
  const replace = (name: string, value: unknown): unknown =>
    Object.defineProperty(window, name, { value, writable: true, configurable: true, enumerable: true });
  for (const [name, value] of Object.entries(values)) replace(name, value);
  for (const [name, axis] of [
    ["scrollX", "x"],
    ["pageXOffset", "x"],
    ["scrollY", "y"],
    ["pageYOffset", "y"],
  ] as const) {
    Object.defineProperty(window, name, {
      get: () => page.scrollOf(page.root)[axis],
      set(value) {
        replace(name, value);
      },
      configurable: true,
    });
  }
}

/**
 * Gives the elements of a happy-dom or jsdom window real boxes: sizes, scrolling, observers and hit testing.
 * Nothing is laid out until geometry is asked for. A second call does nothing.
 */
export function enableLayout(window: EmulatedWindow): void {
  const document = window?.document as Document | undefined;
  if (document?.nodeType !== 9)
    throw new TypeError("enableLayout() needs a window, such as happy-dom's `new Window()` or jsdom's `dom.window`.");
  if (enabledFor(document)) return;
  const page = new PageLayout(window as PageWindow);
  const media = new MediaQueries(page.window);
  patchPrototypes(page.window);
  slotOf(document).enabled = { page, media, startSize: { width: window.innerWidth, height: window.innerHeight } };
  equipWindow(page, media);
  styleSettingsOf(document).measureFont = measureFont;
  installComputedStyle(page.window, usedValuesOf(page));
  provideGeometry(document, new PointerGeometry(page));
}

/** Resizes the viewport. Media queries follow, and the page gets `resize` and its observers' calls before this returns. */
export function setViewportSize(window: EmulatedWindow, width: number, height: number): void {
  const enabled = enabledFor(window?.document as Document);
  if (!enabled) throw new Error("setViewportSize() needs a window with layout. Call enableLayout(window) first.");
  const { page, media } = enabled;
  if (![width, height].every((size) => Number.isInteger(size) && size > 0)) {
    throw new RangeError(
      `setViewportSize() needs a width and a height in whole pixels above 0, but got ${width} and ${height}.`,
    );
  }
  if (width === window.innerWidth && height === window.innerHeight) return;
  Object.assign(window, { innerWidth: width, innerHeight: height });
  page.window.dispatchEvent(new page.window.Event("resize"));
  media.review();
  page.runFrame();
}
