// From an element to the point of the window where a pointer meets it, by the same rules as in the emulator.
import type { Point } from "../../../../engine/state/geometry.js";
import { describeElement } from "../../../../engine/tree/describe.js";
import type { Aim } from "../../../../input/devices/devices.js";
import { flatChain, flatContains } from "../../../../engine/tree/flat-tree.js";
import { logMessage } from "../../../../runner/messages.js";

const holds = ({ left, right, top, bottom }: DOMRect, { x, y }: Point): boolean =>
  x >= left && x < right && y >= top && y < bottom;

const middleOf = ({ x, y, width, height }: DOMRect): Point => ({ x: x + width / 2, y: y + height / 2 });

const viewOf = (element: Element): Window => element.ownerDocument.defaultView ?? window;

/** An element with `display: contents`, such as a slot, is where its contents are. */
function rectsOf(element: Element): DOMRect[] {
  if (viewOf(element).getComputedStyle(element).display !== "contents") return [...element.getClientRects()];
  const range = element.ownerDocument.createRange();
  range.selectNodeContents(element);
  return [...range.getClientRects()];
}

/** In the viewport of the target's own document. An element without a box is where the nearest box around it is. */
function pointOf({ target, pos }: Aim): Point {
  const element = flatChain(target).find((each) => rectsOf(each).length > 0) ?? target;
  const lines = rectsOf(element);
  const box = element.getClientRects().length > 0 || !lines[0] ? element.getBoundingClientRect() : lines[0];
  if (pos) return { x: box.x + pos.x, y: box.y + pos.y };
  const middle = middleOf(box);
  // The middle of a link that wraps may be on neither of its lines.
  const filled = lines.filter(({ width }) => width > 0);
  return filled.length > 1 && !filled.some((line) => holds(line, middle)) ? middleOf(filled[0]) : middle;
}

function elementAt(document: Document, { x, y }: Point): Element | null {
  let element = document.elementFromPoint(x, y);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(x, y)) && inner !== element;) element = inner;
  return element;
}

/** How far to scroll for a point to be in the middle of a port, in each direction in which it is out of sight. */
const shiftInto = (port: DOMRect, { x, y }: Point): ScrollToOptions => ({
  left: x >= port.left && x < port.right ? 0 : x - middleOf(port).x,
  top: y >= port.top && y < port.bottom ? 0 : y - middleOf(port).y,
  behavior: "instant",
});

function scrollBoxes(aim: Aim): void {
  const { body, documentElement } = aim.target.ownerDocument;
  for (const box of flatChain(aim.target).slice(1)) {
    const { overflowX, overflowY } = viewOf(box).getComputedStyle(box);
    if (box === documentElement || (box === body && !body.scrollTop && body.scrollHeight <= body.clientHeight))
      continue;
    const { x, y } = box.getBoundingClientRect();
    const port = new DOMRect(x + box.clientLeft, y + box.clientTop, box.clientWidth, box.clientHeight);
    const { left, top, behavior } = shiftInto(port, pointOf(aim));
    // A person cannot scroll what has `overflow: hidden`.
    const moves = (overflow: string): boolean => overflow === "auto" || overflow === "scroll";
    box.scrollBy({ left: moves(overflowX) ? left : 0, top: moves(overflowY) ? top : 0, behavior });
  }
}

/** Scrolls as a person would to reach the point: only if it is out of sight. */
function bringIntoView(aim: Aim): void {
  const { target, pos } = aim;
  if (flatContains(target, elementAt(target.ownerDocument, pointOf(aim)))) return;
  if (!pos) scrollBoxes(aim);
  else if (!holds(target.getBoundingClientRect(), pointOf(aim))) return;
  const view = viewOf(target);
  view.scrollBy(shiftInto(new DOMRect(0, 0, view.innerWidth, view.innerHeight), pointOf(aim)));
}

/** Where an aim lands in the top window, and whether it took scrolling to get there. */
export function locate(aim: Aim): { point: Point; hasScrolled: boolean } {
  const before = pointOf(aim);
  bringIntoView(aim);
  const point = pointOf(aim);
  const hasScrolled = point.x !== before.x || point.y !== before.y;
  const frame = viewOf(aim.target).frameElement;
  if (!frame) return { point, hasScrolled };
  const { paddingLeft, paddingTop } = viewOf(frame).getComputedStyle(frame);
  const x = point.x + frame.clientLeft + Number.parseFloat(paddingLeft);
  const y = point.y + frame.clientTop + Number.parseFloat(paddingTop);
  const outer = locate({ target: frame, pos: { x, y } });
  return { point: outer.point, hasScrolled: hasScrolled || outer.hasScrolled };
}

/** Tells the test's author when a press will not reach the element that they named. */
export function warnIfDiverted(aim: Aim): void {
  const { target, pos } = aim;
  const document = target.ownerDocument;
  const hit = elementAt(document, pointOf(aim));
  if (!target.isConnected || flatContains(target, hit)) return;
  const { display, visibility, interactivity } = viewOf(target).getComputedStyle(target) as CSSStyleDeclaration & {
    interactivity?: string;
  };
  const isHidden = visibility !== "visible" || (display !== "contents" && !target.checkVisibility());
  const isCovered = hit ? !flatContains(hit, target) : !pos;
  const isInert = interactivity === "inert" || flatChain(target).some((each) => each.hasAttribute("inert"));
  const { width, height } = target.getBoundingClientRect();
  const isEmpty = display !== "contents" && width * height === 0;
  const isOutside = pos && !holds(target.getBoundingClientRect(), pointOf(aim));
  if (!isHidden && !isInert && !isEmpty && (isOutside || (!isCovered && hit !== document.documentElement))) return;
  const cause = isHidden ? "is hidden" : isEmpty ? "has no area" : isCovered ? "is covered" : "takes no pointer events";
  const receiver = describeElement(hit ?? document.documentElement);
  logMessage("qwarn", `${describeElement(target)} ${cause}, so the press goes to ${receiver}`);
}
