// The geometry of what is inside an outermost `<svg>`. It is read from the elements at each question.

import { SVG_NAMESPACE } from "../../dom/idl/infra.js";
import { stylesOf, type ComputedStyle, type DocumentStyles } from "../../style/index.js";
import { childrenOf, isElement, rootOf } from "../../tree/nodes.js";
import { unionOf, type Box, type Matrix, type Rect } from "../boxes/box.js";
import { IDENTITY, mapRect, multiply, transformOf, translated } from "../boxes/matrix.js";
import { fitView, frameOf, transformAttributeOf, type Scale } from "./coordinates.js";
import { boundsOfOutline, type Outline } from "./outline.js";
import { outlineOf } from "./shapes.js";
import { runsOf, type TextRun } from "./text.js";

const GROUPS = /^(svg|g|a|switch)$/;
const FRAMES = /^(image|foreignobject)$/i;

export const isForeignObject = (node: Node | null | undefined): boolean =>
  (node as Element | null)?.localName?.toLowerCase() === "foreignobject";

/** The `<svg>` that has a box for an element's drawing. Undefined for that element itself, and outside of one. */
export function outermostSvgOf(element: Element): Element | undefined {
  let outermost: Element | undefined;
  for (
    let at = element.parentElement;
    at?.namespaceURI === SVG_NAMESPACE && !isForeignObject(at);
    at = at.parentElement
  )
    if (at.localName === "svg") outermost = at;
  return outermost;
}

/** An element in the place where it is drawn. What a `<use>` refers to is drawn once for each. */
export class Figure {
  readonly element: Element;
  readonly parent: Figure | undefined;
  readonly #styles: DocumentStyles;
  /** What its percentages refer to. For the outermost `<svg>`, its content box. */
  readonly #port: Rect;

  private constructor(element: Element, parent: Figure | undefined, styles: DocumentStyles, port: Rect) {
    this.element = element;
    this.parent = parent;
    this.#styles = styles;
    this.#port = port;
  }

  /** The figure of an element inside the laid-out box of its outermost `<svg>`, or of that itself. */
  static of(element: Element, svg: Box): Figure {
    if (element !== svg.owner) return Figure.of(element.parentElement!, svg).#inner(element);
    return new Figure(element, undefined, stylesOf(element.ownerDocument), svg.contentBox);
  }

  #inner(element: Element): Figure {
    return new Figure(element, this, this.#styles, this.viewport?.view ?? this.#port);
  }

  get style(): ComputedStyle {
    return this.#styles.styleOf(this.element);
  }

  get scale(): Scale {
    return { view: this.#port, fontSize: parseFloat(this.style.get("font-size")) };
  }

  /** For an element that has coordinates of its own inside: where it is, what it shows, and the way out. */
  get viewport(): { port: Rect; view: Rect; matrix: Matrix } | undefined {
    const { element, parent } = this;
    if (element.localName !== "svg" && element.localName !== "symbol") return undefined;
    let port = parent ? frameOf(element, this.scale, "100%") : this.#port;
    if (parent?.element.localName === "use" && parent.element.hasAttribute("width"))
      port = { ...frameOf(parent.element, this.scale, "100%"), x: port.x, y: port.y };
    return { port, ...fitView(element, port) };
  }

  get outline(): Outline | undefined {
    return outlineOf(this.element, this.scale);
  }

  /** The rectangle of an image or a foreign object. */
  get frame(): Rect | undefined {
    return FRAMES.test(this.element.localName) ? frameOf(this.element, this.scale) : undefined;
  }

  /** The runs of a `<text>` or of a part of one. */
  get runs(): TextRun[] | undefined {
    const text = this.element.closest("text");
    return text
      ? runsOf(text, this.#port, this.#styles).filter((run) => this.element.contains(run.element))
      : undefined;
  }

  /** What is drawn as a part of this figure, from the bottom up. */
  get children(): Figure[] {
    const { element, parent } = this;
    if (element.localName === "use") return this.#used();
    const isGroup = GROUPS.test(element.localName) || parent?.element.localName === "use";
    const elements = isGroup ? childrenOf(element).filter(isElement) : [];
    return elements.filter((child) => this.#styles.styleOf(child).rendered).map((child) => this.#inner(child));
  }

  #find(address: string | null | undefined): Element | null {
    return address?.[0] === "#" ? (rootOf(this.element) as Document).getElementById(address.slice(1)) : null;
  }

  #used(): Figure[] {
    const used = this.#find(this.element.getAttribute("href") ?? this.element.getAttribute("xlink:href"));
    return used && !this.#isDrawing(used) ? [this.#inner(used)] : [];
  }

  /** The shapes of the `<clipPath>` that cuts it, if that is in the same coordinates. */
  get clipShapes(): Figure[] | undefined {
    const path = this.#find(/url\(["']?(.*?)["']?\)/.exec(this.style.get("clip-path"))?.[1]);
    if (!path || path.getAttribute("clipPathUnits") === "objectBoundingBox") return undefined;
    return Array.from(path.children, (shape) => this.#inner(shape));
  }

  #isDrawing(element: Element): boolean {
    return this.element === element || (this.parent !== undefined && this.parent.#isDrawing(element));
  }

  /** The property `transform` replaces the attribute. */
  get #transform(): Matrix {
    const { style, element } = this;
    const isStyled = ["transform", "translate", "rotate", "scale"].some((name) => style.get(name) !== "none");
    if (!isStyled) return transformAttributeOf(element, this.#port);
    const isOwnBox = /^(fill|stroke|content|border)-box$/.test(style.get("transform-box"));
    return transformOf(style, (isOwnBox && this.bounds) || { ...this.#port, x: 0, y: 0 });
  }

  /** From its own coordinates to its parent's. The box of the outermost `<svg>` takes care of that one's transform. */
  get matrix(): Matrix {
    const own = this.parent ? this.#transform : IDENTITY;
    if (this.element.localName !== "use") return multiply(own, this.viewport?.matrix ?? IDENTITY);
    const { x, y } = frameOf(this.element, this.scale);
    return translated(own, x, y);
  }

  /** From its own coordinates to those of the outermost `<svg>`'s box. */
  get matrixToBox(): Matrix {
    return multiply(this.parent?.matrixToBox ?? IDENTITY, this.matrix);
  }

  /** The bounding box in its own coordinates, without strokes. Undefined if it draws nothing. */
  get bounds(): Rect | undefined {
    const { outline, frame } = this;
    if (outline) return outline.length ? boundsOfOutline(outline) : undefined;
    if (frame) return frame;
    const parts =
      this.runs ??
      this.children.flatMap((child) => {
        const { bounds } = child;
        return bounds && (bounds.width || bounds.height) ? mapRect(child.matrix, bounds) : [];
      });
    return parts.length ? unionOf(parts) : undefined;
  }
}
