// Where a pointer lands, and what it rests on as the page changes.

import type { Geometry, Landing, Point } from "../../state/geometry.js";
import { flatContains } from "../../tree/flat-tree.js";
import { contains } from "../boxes/box.js";
import { CaretGeometry } from "../carets/text-geometry.js";
import { elementAt } from "../page/hit-test.js";
import { unmapPoint } from "../boxes/matrix.js";
import type { PageLayout } from "../page/page-layout.js";
import { nearestBox, scrollByWheel, scrollIntoView } from "../page/scrolling.js";
import { ORIGIN } from "../page/snapshot.js";
import { mayHaveMovedByEstimate, pathOf, eventTargetFor } from "./certainty.js";
import { bringIntoView, centreOf, fromCentre, fromCorner, pointOf } from "./reaching.js";
import { isAllInFlow, hitWithoutLayout, isScrollUnobserved } from "./shortcuts.js";

/** A landing, and what the page was like then. */
interface TrackedLanding extends Landing {
  state?: string;
  scrollVersion?: number;
  /** What the layout had at the point. Where that was in doubt, it is not `element`. */
  hit?: Element | null;
  /** The element and those around it, for as long as nobody has asked for the point. */
  path?: Element[];
}

export class PointerGeometry implements Geometry {
  readonly text: CaretGeometry;
  readonly #page: PageLayout;

  constructor(page: PageLayout) {
    this.text = new CaretGeometry(page);
    this.#page = page;
  }

  get #state(): string {
    return `${this.#page.styles.version} ${this.#page.scrollVersion}`;
  }

  aim(target: Element, pos?: Point): Landing {
    const page = this.#page;
    const { styles } = page;
    const plain = !styles.styleOf(target).rendered ? target : pos ? undefined : hitWithoutLayout(page, target, styles);
    const goal = pos ? fromCorner(target, pos) : centreOf(target);
    if (plain) {
      page.postpone(() => bringIntoView(page, page.layout(), goal));
      return this.#unmeasured(plain, target);
    }
    const [snapshot, start] = [page.layout(), page.copyOffsets()];
    bringIntoView(page, snapshot, goal);
    const point = pointOf(goal, snapshot);
    const hit = elementAt(snapshot, point);
    const element = eventTargetFor(page, goal, hit, start);
    const covered = element ? !flatContains(target, element) && !flatContains(element, target) : !pos;
    return { ...this.#measured(element, point, hit), covered };
  }

  updateLanding(landing: TrackedLanding): Landing {
    const page = this.#page;
    if (landing.state === this.#state) return landing;
    const { styles } = page;
    const isShown = (element: Element): boolean => element.isConnected && styles.styleOf(element).rendered;
    const { element, path } = landing;
    if (path && !isShown(element)) {
      const around = path.find(isShown) ?? page.root;
      return this.#unmeasured(around, around);
    }
    if (path && isAllInFlow(page.root, styles)) return Object.assign(landing, { state: this.#state });

    const point = landing.point();
    const snapshot = page.layout();
    const hit = elementAt(snapshot, point);
    if (!isShown(element)) return this.#measured(hit, point, hit);
    if (hit === landing.hit) return { ...this.#measured(element, point, hit), covered: landing.covered };

    const middle = pointOf(centreOf(element), snapshot);
    const start = page.copyOffsets();
    if (landing.scrollVersion === page.scrollVersion && mayHaveMovedByEstimate(page, element, point))
      return this.#measured(eventTargetFor(page, centreOf(element), elementAt(snapshot, middle), start), point, hit);
    const isOnElement = contains(snapshot.boundsOf(nearestBox(element, snapshot)), point);
    const goal = fromCentre(element, { x: point.x - middle.x, y: point.y - middle.y }, isOnElement);
    return this.#measured(eventTargetFor(page, goal, hit, start), point, hit);
  }

  elementAt(point: Point): Element | null {
    return elementAt(this.#page.layout(), point);
  }

  offsetIn(element: Element, point: Point): Point {
    const snapshot = this.#page.layout();
    const own = nearestBox(element, snapshot);
    let box = own;
    // For an inline box Chromium counts from the scrolled content of the nearest block.
    while (box.parent && (box.isFragmented || box.isAnonymous)) box = box.parent;
    const local = unmapPoint(snapshot.frameOf(box), point);
    const scroll = box === own ? ORIGIN : snapshot.scrollOf(box);
    return { x: local.x - box.border.left + scroll.x, y: local.y - box.border.top + scroll.y };
  }

  scrollBy(element: Element, delta: Point): void {
    scrollByWheel(this.#page, element, delta);
  }

  reveal(element: Element): void {
    const page = this.#page;
    const scroll = (): void => scrollIntoView(page, element, "if-needed", "if-needed");
    if (isScrollUnobserved(page, element, page.styles)) page.postpone(scroll);
    else scroll();
  }

  layOut(): void {
    this.#page.layout();
  }

  runFrame(): void {
    this.#page.runFrame();
  }

  #measured(element: Element | null, point: Point, hit: Element | null): TrackedLanding {
    const { root, scrollVersion } = this.#page;
    return { element: element ?? root, covered: false, point: () => point, hit, scrollVersion, state: this.#state };
  }

  #unmeasured(element: Element, target: Element): TrackedLanding {
    let point: Point | undefined;
    const landing: TrackedLanding = {
      element,
      covered: false,
      state: this.#state,
      path: pathOf(element),
      point: () => {
        if (point) return point;
        const snapshot = this.#page.layout();
        const anchor = target.isConnected ? target : (landing.path?.find((around) => around.isConnected) ?? target);
        Object.assign(landing, { path: undefined, scrollVersion: this.#page.scrollVersion });
        return (point = pointOf(centreOf(anchor), snapshot));
      },
    };
    return landing;
  }
}
