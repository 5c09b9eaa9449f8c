// The layout state of one document. Nothing here is worked out until somebody asks.

import type { PageWindow } from "../../adapters/emulator.js";
import type { Point } from "../../state/geometry.js";
import { stylesOf, type DocumentStyles } from "../../style/index.js";
import { flatContains } from "../../tree/flat-tree.js";
import { isElement } from "../../tree/nodes.js";
import type { Box, Rect } from "../boxes/box.js";
import { BoxTree } from "./box-tree.js";
import { sendAsBrowser } from "../../events/dispatch.js";
import { Motion } from "./motion.js";
import { ORIGIN, Snapshot } from "./snapshot.js";

/** Something that looks at the page once a frame. */
export interface Watcher {
  deliver(): void;
  dropDetached(): void;
}

const MOST_POSTPONED = 8;
const MOST_CONTAINER_PASSES = 8;

export class PageLayout {
  readonly window: PageWindow;
  readonly document: Document;
  readonly resizeWatchers = new Set<Watcher>();
  readonly intersectionWatchers = new Set<Watcher>();
  /** Rises whenever something is scrolled. */
  scrollVersion = 0;
  readonly #motion: Motion;
  readonly #offsets = new Map<Element, Point>();
  readonly #scrolled = new Set<Element>();
  readonly #layouts = new Map<number, { version: number; snapshot: Snapshot }>();
  /** Where the smooth scrolls end that have begun since the last frame. */
  readonly #destinations = new Map<Element, Point>();
  #postponed: (() => void)[] = [];
  #isFrameRequested = false;
  #hasMotion = false;
  #watchedState = "";

  constructor(window: PageWindow) {
    this.window = window;
    this.document = window.document;
    this.#motion = new Motion(window);
  }

  /** The styles, up to date. */
  get styles(): DocumentStyles {
    return stylesOf(this.document);
  }

  get root(): Element {
    return this.document.documentElement;
  }

  /** The page as it is now. With a `stretch`, as it would be if its glyphs were that much larger. */
  layout(stretch = 1): Snapshot {
    this.#runPostponed();
    const { styles } = this;
    this.reviewMotion();
    const last = this.#layouts.get(stretch);
    if (last?.version === styles.version) return last.snapshot;
    const root = this.root ?? this.document.createElement("html");
    const tree = last?.snapshot.tree ?? new BoxTree(styles, stretch);
    let snapshot = new Snapshot(tree, root, styles.viewport, this.#offsets);
    const sizeOf = (container: Element): Rect | undefined => snapshot.boxOf(container)?.contentBox;
    for (let pass = 0; stretch === 1 && pass < MOST_CONTAINER_PASSES && styles.resizeContainers(sizeOf); pass++) {
      snapshot = new Snapshot(tree, root, styles.viewport, this.#offsets);
    }
    this.#layouts.set(stretch, { version: styles.version, snapshot });
    if (stretch === 1) this.#keepScrollInRange(snapshot);
    return snapshot;
  }

  /** A copy of the scroll offsets as they are now. */
  copyOffsets(): Map<Element, Point> {
    this.layout();
    return new Map(this.#offsets);
  }

  /** Runs `use` with the box of an element or text, laid out. Undefined if there is none. */
  measure<T>(node: Node, use: (box: Box, snapshot: Snapshot) => T): T | undefined {
    if (!node.isConnected) return undefined;
    const snapshot = this.layout();
    const box = snapshot.boxOf(node);
    return box && use(box, snapshot);
  }

  /** Keeps a scroll that nobody can notice yet until geometry is next asked for. */
  postpone(scroll: () => void): void {
    if (this.#postponed.push(scroll) > MOST_POSTPONED) this.#postponed.shift();
  }

  /** The box that scrolls for an element: the viewport for the root. */
  scrollerOf(element: Element, snapshot: Snapshot): Box | undefined {
    const box = element === this.root ? snapshot.viewport : snapshot.tree.boxOf(element);
    return box?.isScroller ? box : undefined;
  }

  scrollOf(element: Element): Point {
    if (!this.#postponed.length && !this.#offsets.has(element)) return ORIGIN;
    const snapshot = this.layout();
    const box = this.scrollerOf(element, snapshot);
    return box ? snapshot.scrollOf(box) : ORIGIN;
  }

  /** Scrolls as near to `wanted` as the content allows. Gives true if that moved anything. */
  scrollTo(element: Element, wanted: Partial<Point>): boolean {
    this.#destinations.delete(element);
    if (!wanted.x && !wanted.y && this.scrollOf(element) === ORIGIN) return false;
    const snapshot = this.layout();
    const box = this.scrollerOf(element, snapshot);
    if (!box) return false;
    const current = snapshot.scrollOf(box);
    return this.#setScroll(element, snapshot.clampScroll(box, { x: wanted.x ?? current.x, y: wanted.y ?? current.y }));
  }

  /** Scrolls for a script. What is to scroll smoothly stays where it is, and is at its end with the next frame. */
  scrollAs(behavior: ScrollBehavior = "auto", scroll: () => void): void {
    this.#runPostponed();
    const before = new Map(this.#offsets);
    scroll();
    for (const element of this.#scrolled) {
      const [from, to] = [before.get(element) ?? ORIGIN, this.#offsets.get(element) ?? ORIGIN];
      const how = behavior === "auto" ? this.styles.styleOf(element).get("scroll-behavior") : behavior;
      if (how === "smooth" && this.#setScroll(element, from)) this.#destinations.set(element, to);
    }
  }

  #runPostponed(): void {
    if (this.#postponed.length) for (const scroll of this.#postponed.splice(0)) scroll();
  }

  #setScroll(element: Element, offset: Point): boolean {
    const before = this.#offsets.get(element) ?? ORIGIN;
    if (offset.x === before.x && offset.y === before.y) return false;
    if (offset.x || offset.y) this.#offsets.set(element, offset);
    else this.#offsets.delete(element);
    this.styles.onRemove = this.#forgetScrollIn;
    this.scrollVersion++;
    for (const { snapshot } of this.#layouts.values()) snapshot.scrolled();
    this.#scrolled.add(element);
    this.requestFrame();
    return true;
  }

  /** An element that is moved in the tree starts at the top again, without an event. */
  readonly #forgetScrollIn = (node: Node): void => {
    if (!isElement(node)) return;
    for (const element of this.#offsets.keys()) if (flatContains(node, element)) this.#offsets.delete(element);
  };

  #keepScrollInRange(snapshot: Snapshot): void {
    for (const [element, offset] of this.#offsets) {
      const box = this.scrollerOf(element, snapshot);
      if (box) this.#setScroll(element, snapshot.clampScroll(box, offset));
      else if (!element.isConnected) this.#offsets.delete(element);
    }
  }

  get isWatched(): boolean {
    return this.resizeWatchers.size + this.intersectionWatchers.size > 0;
  }

  /** Has the watchers look at the next frame, and at each frame after a change. */
  watch(): void {
    this.#watchedState = "";
    this.styles.log.onChange = this.#onChange;
    this.requestFrame();
  }

  readonly #onChange = (): void => {
    if (this.isWatched || this.#hasMotion) this.requestFrame();
  };

  /** A browser starts animations at each frame, and whenever a script makes it work out styles. */
  reviewMotion(): void {
    const { styles } = this;
    this.#motion.review(styles);
    this.#hasMotion = styles.hasMotion;
    styles.log.onChange = this.#onChange;
  }

  requestFrame(): void {
    if (this.#isFrameRequested) return;
    this.#isFrameRequested = true;
    (this.window.requestAnimationFrame ?? this.window.setTimeout).call(this.window, () => this.runFrame());
  }

  runFrame(): void {
    for (const [element, offset] of this.#destinations) this.scrollTo(element, offset);
    this.#isFrameRequested = false;
    if (this.#scrolled.size) this.#sendScrollEvents();
    this.reviewMotion();
    if (!this.isWatched) return;
    const state = `${this.styles.version} ${this.scrollVersion}`;
    if (state === this.#watchedState) return;
    this.#watchedState = state;
    for (const watcher of [...this.resizeWatchers, ...this.intersectionWatchers]) watcher.deliver();
  }

  #sendScrollEvents(): void {
    const elements = [...this.#scrolled];
    this.#scrolled.clear();
    for (const type of ["scroll", "scrollend"]) {
      for (const element of elements) {
        const isViewport = element === this.root;
        sendAsBrowser(isViewport ? this.document : element, new this.window.Event(type, { bubbles: isViewport }));
      }
    }
  }

  /** Calls a function of the page's. If it throws, that is an uncaught error there, and the frame goes on. */
  callBack(call: () => void): void {
    try {
      call();
    } catch (error) {
      this.window.queueMicrotask(() => {
        throw error;
      });
    }
  }

  /** Scrolls the viewport back without an event, and lets go of what has left the page. */
  reset(): void {
    this.#motion.dropDetached();
    this.#postponed = [];
    this.#destinations.clear();
    this.#isFrameRequested = false;
    this.#scrolled.clear();
    for (const element of this.#offsets.keys())
      if (element === this.root || !element.isConnected) this.#offsets.delete(element);
    this.scrollVersion++;
    for (const { snapshot } of this.#layouts.values()) snapshot.scrolled();
    for (const watcher of [...this.resizeWatchers, ...this.intersectionWatchers]) watcher.dropDetached();
  }
}
