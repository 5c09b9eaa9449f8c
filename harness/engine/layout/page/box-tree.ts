// Elements to boxes. A subtree that has not changed keeps its boxes, and with them its layout.

import { SVG_NAMESPACE } from "../../dom/idl/infra.js";
import { isField } from "../../state/controls/field-state.js";
import { isListBox } from "../../state/controls/options.js";
import type { DocumentStyles } from "../../style/index.js";
import { hasState } from "../../style/selectors/states.js";
import { flatChildren, flatParent } from "../../tree/flat-tree.js";
import { isElement } from "../../tree/nodes.js";
import { anonymousStyle, boxStyleOf, isVertical, type BoxStyle } from "../boxes/box-style.js";
import { Box, type BoxKind, type Format } from "../boxes/box.js";
import { hasNaturalSize, isReplaced, naturalSizeOf } from "../boxes/natural-size.js";
import { blocks } from "../formats/blocks.js";
import { flex, grid } from "../formats/flex-grid.js";
import { keepsSpaces } from "../formats/inline-items.js";
import { lines } from "../formats/lines.js";
import { replaced } from "../formats/replaced.js";
import { gridOf, isCaption, isColumnBox } from "../formats/table-grid.js";
import { table } from "../formats/table.js";
import { INNER_PROPERTIES, turned } from "../formats/turned.js";
import { isForeignObject } from "../svg/figure.js";
import { fontOf, type Font } from "../text/font.js";
import { contentOf } from "./generated-content.js";

const isBlank = (box: Box): boolean => box.kind === "text" && !/[^ \t\n\r\f]/.test(box.text);
const isBlockLevel = (box: Box): boolean => box.kind === "block" && !box.style.isOutOfFlow && !box.style.float;
const isSection = (box: Box): boolean => /^table-(row|header|footer)-group$/.test(box.style.display);
const isTablePart = (box: Box): boolean => box.style.display.startsWith("table-");

export const isInTopLayer = (element: Element): boolean =>
  (element.localName === "dialog" && hasState(element, "modal")) ||
  (element.hasAttribute("popover") && hasState(element, "popover-open"));

/** Replaces each run of boxes that `belongs` accepts with what `wrap` makes of it. */
function wrapRuns(boxes: Box[], belongs: (box: Box) => boolean, wrap: (run: Box[]) => Box[]): Box[] {
  if (!boxes.some(belongs)) return boxes;
  const runs: (Box | Box[])[] = [];
  for (const box of boxes) {
    const last = runs.at(-1);
    if (!belongs(box)) runs.push(box);
    else if (Array.isArray(last)) last.push(box);
    else runs.push([box]);
  }
  return runs.flatMap((run) => (Array.isArray(run) ? wrap(run) : run));
}

function formatOf(display: string): Format {
  return display.endsWith("flex") ? flex : display.endsWith("grid") ? grid : display.endsWith("table") ? table : blocks;
}

const isTurned = (style: BoxStyle): boolean =>
  isVertical(style.get("writing-mode")) !== isVertical(style.modeAround) &&
  !/^table-(?!cell|caption)/.test(style.display);

export class BoxTree {
  readonly #styles: DocumentStyles;
  readonly #stretch: number;
  readonly #built = new WeakMap<Node, { revision: number; boxes: Box[] }>();
  readonly #fonts = new WeakMap<object, Font>();

  constructor(styles: DocumentStyles, stretch: number) {
    this.#styles = styles;
    this.#stretch = stretch;
  }

  boxOf(node: Node): Box | undefined {
    const element = isElement(node) ? node : flatParent(node);
    if (!element?.isConnected || !this.#styles.styleOf(element).rendered) return undefined;
    const box = this.#built.get(node)?.boxes[0];
    return box?.node === node ? box : undefined;
  }

  /** The viewport's box, with the whole page in it. */
  build(root: Element): Box {
    const style = anonymousStyle(boxStyleOf(this.#styles.styleOf(root)));
    const viewport = this.#create("block", style, blocks, root);
    const source = this.#styles.styleOf(this.#overflowSource(root));
    const overflow = (name: string): string => (/hidden|clip/.test(source.get(name)) ? "hidden" : "auto");
    Object.assign(viewport, { isFlowRoot: true, overflowX: overflow("overflow-x"), overflowY: overflow("overflow-y") });
    return viewport.adopt(this.#boxesOf(root));
  }

  backdropOf(box: Box): Box | undefined {
    const style = this.#styles.pseudoStyleOf(box.owner, "backdrop");
    return style?.rendered
      ? Object.assign(this.#assemble(boxStyleOf(style), box.owner, undefined, []), { isTopLayer: true })
      : undefined;
  }

  /** The text that a field shows, in lines of its own. They are not among the field's children. */
  linesOf(text: string, field: Box, whiteSpace: string): Box {
    const inner = Object.assign(this.#textBox(text, field.style, field.owner), { whiteSpace, node: field.node });
    return Object.assign(this.#anonymous(field, lines, [inner]), { parent: field });
  }

  /** The root, or else the body, hands its `overflow` to the viewport. */
  #overflowSource(root: Element): Element {
    const style = this.#styles.styleOf(root);
    const isVisible = style.get("overflow-x") === "visible" && style.get("overflow-y") === "visible";
    return (isVisible && root.ownerDocument.body) || root;
  }

  #create(kind: BoxKind, style: BoxStyle, format: Format, owner: Element): Box {
    const { heritage } = style.computed;
    const font =
      this.#fonts.get(heritage) ?? this.#fonts.set(heritage, fontOf(style.computed, this.#stretch)).get(heritage)!;
    const box = new Box(kind, style, format, font, owner);
    box.border = style.border;
    return box;
  }

  #anonymous(around: Box, format: Format, children: Box[], isFlowRoot = false): Box {
    const box = this.#create("block", anonymousStyle(around.style), format, around.owner);
    return Object.assign(box, { isAnonymous: true, isFlowRoot, shrinks: format === table }).adopt(children);
  }

  #textBox(text: string, around: BoxStyle, owner: Element): Box {
    const box = this.#create("text", anonymousStyle(around), lines, owner);
    box.text = text;
    box.whiteSpace = around.get("white-space");
    box.isEstimated = !isBlank(box) && !box.font.knows(text);
    return box;
  }

  #boxesOf(element: Element): Box[] {
    const revision = this.#styles.revisionOf(element);
    const known = this.#built.get(element);
    if (known?.revision === revision) return known.boxes;
    const computed = this.#styles.styleOf(element);
    let boxes: Box[] = [];
    if (computed.rendered) {
      const around = flatParent(element);
      const style = boxStyleOf(computed, around ? this.#styles.styleOf(around).get("writing-mode") : undefined);
      const isOpaque = isReplaced(element, style) && !isListBox(element);
      const children = isOpaque ? this.#foreignObjectsIn(element) : this.#childrenOf(element, style);
      boxes = style.display === "contents" ? children : [this.#assemble(style, element, element, children)];
    }
    this.#built.set(element, { revision, boxes });
    return boxes;
  }

  /** Of all that is in a drawing, only these hold boxes. */
  #foreignObjectsIn(element: Element): Box[] {
    if (element.namespaceURI !== SVG_NAMESPACE) return [];
    return Array.from(element.children).flatMap((child) =>
      isForeignObject(child) ? this.#boxesOf(child) : this.#foreignObjectsIn(child),
    );
  }

  #childrenOf(element: Element, style: BoxStyle): Box[] {
    const showsText =
      style.get("content-visibility") !== "hidden" && (element.localName !== "details" || element.hasAttribute("open"));
    const boxes = this.#generated(element, "before");
    if (style.display === "list-item" && element.localName === "summary" && style.get("list-style-type") !== "none")
      boxes.push(this.#textBox("\u25b8\u00a0", style, element));
    for (const node of flatChildren(element)) {
      if (isElement(node)) for (const box of this.#boxesOf(node)) boxes.push(box);
      else if (node.nodeType === 3 && showsText) {
        const box = Object.assign(this.#textBox(node.nodeValue!, style, element), { node });
        this.#built.set(node, { revision: 0, boxes: [box] });
        boxes.push(box);
      }
    }
    // An empty editor keeps a line for the caret.
    if (boxes.every(isBlank) && /^(|true|plaintext-only)$/i.test(element.getAttribute("contenteditable") ?? "false"))
      boxes.push(this.#textBox("\u200b", style, element));
    return boxes.concat(this.#generated(element, "after"));
  }

  #generated(element: Element, pseudo: "before" | "after"): Box[] {
    const computed = this.#styles.pseudoStyleOf(element, pseudo);
    const text = computed && contentOf(computed, element);
    if (!computed || text === undefined) return [];
    const style = boxStyleOf(computed, this.#styles.styleOf(element).get("writing-mode"));
    return [this.#assemble(style, element, undefined, [this.#textBox(text, style, element)])];
  }

  #assemble(declared: BoxStyle, owner: Element, node: Element | undefined, children: Box[]): Box {
    const tag = node?.localName;
    const isWidget = node !== undefined && (hasNaturalSize(node) || tag === "button");
    const isInline = declared.display === "inline" && !isWidget;
    if (isInline && !children.some(isBlockLevel)) {
      return Object.assign(this.#create(tag === "br" ? "break" : "inline", declared, lines, owner), { node }).adopt(
        children,
      );
    }
    // An inline box around blocks, as many custom elements are, acts as a block without a size or edges of its own.
    const style = isInline ? boxStyleOf(declared.computed.anonymous(["position", "z-index", "opacity"])) : declared;
    const { display } = style;
    const format =
      node && isReplaced(node, style) && !isListBox(node) ? replaced : isTurned(declared) ? turned : formatOf(display);
    const box = this.#create(display.includes("inline") ? "atom" : "block", style, format, owner);
    box.node = node;
    box.natural = node && naturalSizeOf(node, box.font, style);
    box.isEstimated =
      box.natural !== undefined && (tag === "img" ? !(node as HTMLImageElement).naturalWidth : box.font.isGuess);
    box.isTextField = node !== undefined && isField(node) && !/date|time|month|week/.test(node.type);
    box.isTopLayer = node !== undefined && style.isOutOfFlow && isInTopLayer(node);
    box.shrinks = isWidget || format === table || format === turned;
    const root = owner.ownerDocument.documentElement;
    const handsOverflowOn = node === root || (tag === "body" && node === this.#overflowSource(root));
    if (!handsOverflowOn && (!isTablePart(box) || display === "table-cell")) {
      box.overflowX = style.get("overflow-x");
      box.overflowY = style.get("overflow-y");
    }
    const isPlainBlock =
      /^(block|list-item)$/.test(display) && format === blocks && style.get("align-content") === "normal";
    const isContained =
      style.clipsPaint || style.get("contain").includes("layout") || style.get("container-type") !== "normal";
    box.isFlowRoot =
      !isPlainBlock ||
      box.shrinks ||
      box.scrolls ||
      isContained ||
      style.isOutOfFlow ||
      style.float !== undefined ||
      style.computed.isItem ||
      node === root ||
      isForeignObject(node) ||
      tag === "fieldset" ||
      tag === "legend";
    box.adopt(this.#fitted(box, children));
    box.isSplitInline = isInline && box.children.some((child) => child.format === lines);
    if (format === table) gridOf(box);
    return box;
  }

  /** The children with the anonymous boxes that their parent's format calls for. */
  #fitted(box: Box, children: Box[]): Box[] {
    if (box.hasItems) {
      const asItem = (run: Box[]): Box[] => (run.every(isBlank) ? [] : [this.#anonymous(box, lines, run, true)]);
      const orderOf = ({ style }: Box): number => (style.isOutOfFlow ? 0 : Number(style.get("order")));
      return wrapRuns(children, ({ kind }) => kind === "text", asItem).toSorted((a, b) => orderOf(a) - orderOf(b));
    }
    if (box.format === replaced) return children;
    if (box.format === turned) return [this.#innerBox(box, children)];
    if (box.format === table) return this.#sections(box, children);
    if (isSection(box)) return this.#rows(box, children);
    if (box.style.display === "table-row") return this.#cells(box, children);
    return isColumnBox(box) ? children.filter(isColumnBox) : this.#flow(box, children);
  }

  #innerBox(outer: Box, children: Box[]): Box {
    const format = formatOf(outer.style.display);
    const style = boxStyleOf(outer.style.computed.anonymous(INNER_PROPERTIES));
    const inner = Object.assign(this.#create("block", style, format, outer.owner), {
      isAnonymous: true,
      isFlowRoot: true,
    });
    inner.adopt(this.#fitted(inner, children));
    if (format === table) gridOf(inner);
    return inner;
  }

  #flow(box: Box, children: Box[]): Box[] {
    const asTable = (run: Box[]): Box[] => {
      if (!run.some(isTablePart)) return run;
      const anonymous = this.#anonymous(box, table, this.#sections(box, run), true);
      gridOf(anonymous);
      return [anonymous];
    };
    const withTables = children.some(isTablePart)
      ? wrapRuns(children, (child) => isTablePart(child) || isBlank(child), asTable)
      : children;
    const isIdle = (child: Box): boolean =>
      child.style.isOutOfFlow || (isBlank(child) && !keepsSpaces(child.whiteSpace));
    const isAligned = box.style.get("text-align") !== "start";
    const asLines = (run: Box[]): Box[] =>
      run.every(isIdle) && !(isAligned && run.some(({ style }) => style.computed.wasInline))
        ? run.filter(({ kind }) => kind !== "text")
        : [this.#anonymous(box, lines, run)];
    return wrapRuns(withTables, (child) => !isBlockLevel(child), asLines);
  }

  /** Wraps the children that are not what a part of a table must hold. */
  #tableLevel(box: Box, children: Box[], fits: (child: Box) => boolean, fill: (run: Box[]) => Box[]): Box[] {
    const wrap = (run: Box[]): Box[] =>
      run.every((child) => isBlank(child) || child.style.isOutOfFlow)
        ? run.filter((child) => !isBlank(child))
        : [this.#anonymous(box, blocks, fill(run), true)];
    return wrapRuns(children, (child) => !fits(child), wrap);
  }

  #sections(box: Box, children: Box[]): Box[] {
    return this.#tableLevel(
      box,
      children,
      (child) => isSection(child) || isCaption(child) || isColumnBox(child),
      (run) => this.#rows(box, run),
    );
  }

  #rows(box: Box, children: Box[]): Box[] {
    return this.#tableLevel(
      box,
      children,
      ({ style }) => style.display === "table-row",
      (run) => this.#cells(box, run),
    );
  }

  #cells(box: Box, children: Box[]): Box[] {
    return this.#tableLevel(
      box,
      children,
      ({ style }) => style.display === "table-cell",
      (run) => this.#flow(box, run),
    );
  }
}
