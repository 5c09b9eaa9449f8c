// An element's place among its siblings.

import { untilTreeChanges } from "../../tree/mutations.js";
import { childrenOf, isElement } from "../../tree/nodes.js";

/** Some of the elements under one parent, in order. */
export class Siblings {
  readonly elements: readonly Element[];
  readonly #indexes: ReadonlyMap<Element, number>;
  #byType: Map<string, Siblings> | undefined;

  constructor(elements: readonly Element[]) {
    this.elements = elements;
    this.#indexes = new Map(elements.map((element, index) => [element, index]));
  }

  indexOf(element: Element): number {
    return this.#indexes.get(element)!;
  }

  /** Counts from 1. */
  rankOf(element: Element, fromEnd: boolean): number {
    return fromEnd ? this.elements.length - this.indexOf(element) : this.indexOf(element) + 1;
  }

  ofType({ localName, namespaceURI }: Element): Siblings {
    const [byType, type] = [(this.#byType ??= new Map()), `${localName} ${namespaceURI}`];
    const isAlike = (other: Element): boolean => other.localName === localName && other.namespaceURI === namespaceURI;
    return byType.get(type) ?? byType.set(type, new Siblings(this.elements.filter(isAlike))).get(type)!;
  }
}

const childElementsOf = untilTreeChanges((parent: Node) => new Siblings(childrenOf(parent).filter(isElement)));

/** The element itself is one of them. */
export const siblingsOf = (element: Element): Siblings =>
  element.parentNode ? childElementsOf(element.parentNode) : new Siblings([element]);

export function isAtEdge(element: Element, fromEnd: boolean): boolean {
  const nodes = element.parentNode ? childrenOf(element.parentNode) : [element];
  return (fromEnd ? nodes.findLast(isElement) : nodes.find(isElement)) === element;
}

export function fitsFormula(rank: number, [step, first]: [number, number]): boolean {
  return step === 0 ? rank === first : (rank - first) % step === 0 && (rank - first) / step >= 0;
}
