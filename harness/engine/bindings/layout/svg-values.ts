// The objects behind SVG's attributes, where happy-dom's lack what drawing libraries ask of them.

import { propertiesOf, type PageWindow } from "../../adapters/emulator.js";
import { BUNDLED, defineMember, replace, wrap, type Repair } from "../../adapters/patch.js";
import { SVG_NAMESPACE } from "../../dom/idl/infra.js";
import { viewBoxOf } from "../../layout/boxes/natural-size.js";
import { lengthIn } from "../../layout/svg/coordinates.js";
import { styleOf } from "../../style/rendering.js";

const LENGTHS = {
  Circle: "cx cy r",
  Ellipse: "cx cy rx ry",
  ForeignObject: "x y width height",
  Image: "x y width height",
  Line: "x1 y1 x2 y2",
  Rect: "x y width height rx ry",
  SVG: "x y width height",
  Use: "x y width height",
};

const lengthOwners = new WeakMap<object, [element: SVGElement, attribute: string]>();

/** Undefined for a length that needs no element to be understood. */
function relativeLength(element: SVGElement, name: string): number | undefined {
  const isSize = element.localName === "svg" && (name === "width" || name === "height");
  const text = element.getAttribute(name) ?? (isSize ? "100%" : "");
  if (!/(%|em)\s*$/.test(text)) return undefined;
  const svg = element.ownerSVGElement ?? element;
  const port = { x: 0, y: 0, width: svg.clientWidth, height: svg.clientHeight };
  if (svg === element && isSize && text.includes("%")) return port[name];
  return lengthIn(text, name, { view: viewBoxOf(svg) ?? port, fontSize: parseFloat(styleOf(element, "font-size")) });
}

function resolveLengths(window: PageWindow): void {
  for (const [kind, names] of Object.entries(LENGTHS)) {
    const { prototype } = propertiesOf<typeof Element>(window)[`SVG${kind}Element`]!;
    for (const name of names.split(" ")) {
      const noteOwner = (get: () => SVGAnimatedLength) =>
        function (this: SVGElement) {
          const length = get.call(this);
          lengthOwners.set(length.baseVal, [this, name]).set(length.animVal, [this, name]);
          return length;
        };
      wrap(prototype, name, noteOwner, "get");
    }
  }
  const resolve = (get: () => number) =>
    function (this: SVGLength) {
      const owner = lengthOwners.get(this);
      return (owner && relativeLength(...owner)) ?? get.call(this);
    };
  wrap(window.SVGLength.prototype, "value", resolve, "get");
  replace(window.SVGLength.prototype, {
    get valueInSpecifiedUnits() {
      return parseFloat((this as SVGLength).valueAsString) || 0;
    },
  });
}

function completeTransforms({ SVGTransform, SVGTransformList, SVGSVGElement, DOMMatrix }: PageWindow): void {
  const valuesOf = ({ a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 }: DOMMatrix2DInit = {}): number[] => [a, b, c, d, e, f];
  const newSvg = (): SVGSVGElement => document.createElementNS(SVG_NAMESPACE, "svg");

  function createSVGTransformFromMatrix(matrix?: DOMMatrix2DInit): SVGTransform {
    const transform = newSvg().createSVGTransform();
    transform.setMatrix(matrix);
    return transform;
  }

  // happy-dom's takes only a matrix that belongs to a transform.
  wrap<SVGTransform["setMatrix"]>(
    SVGTransform.prototype,
    "setMatrix",
    (set) =>
      function (this: SVGTransform, matrix) {
        const holder = newSvg().createSVGTransform().matrix;
        const [a, b, c, d, e, f] = valuesOf(matrix);
        set.call(this, Object.assign(holder, { a, b, c, d, e, f }));
      },
  );
  replace(SVGSVGElement.prototype, { createSVGTransformFromMatrix });
  replace(SVGTransformList.prototype, {
    createSVGTransformFromMatrix,
    consolidate() {
      const matrices = Array.from(this, ({ matrix }) => new DOMMatrix(valuesOf(matrix)));
      if (matrices.length === 0) return null;
      return this.initialize(createSVGTransformFromMatrix(matrices.reduce((product, each) => product.multiply(each))));
    },
  });
}

const classNames = new WeakMap<object, SVGAnimatedString>();

function classNameOf(element: Element, { SVGAnimatedString }: PageWindow): SVGAnimatedString {
  const get = (): string => element.getAttribute("class") ?? "";
  const set = (text: string): void => element.setAttribute("class", text);
  if (!classNames.has(element))
    classNames.set(element, Object.create(SVGAnimatedString.prototype, { baseVal: { get, set }, animVal: { get } }));
  return classNames.get(element)!;
}

export const svgValueBindings: Repair = {
  for: BUNDLED,
  prototypes(window) {
    resolveLengths(window);
    completeTransforms(window);
    defineMember(window.SVGElement.prototype, "className", {
      get(this: Element) {
        return classNameOf(this, window);
      },
      enumerable: true,
      configurable: true,
    });
  },
};
