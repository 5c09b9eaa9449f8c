// How the platform hears of what happens to the elements that load something.
import { HTMLElement } from "../../dom/elements/html-element.js";
import * as $ from "../../dom/idl/keys.js";

export interface ElementSteps<Target> {
  connected?(element: Target): void;
  disconnected?(element: Target): void;
  /** After an attribute has been set or removed. */
  attributeChanged?(element: Target, name: string): void;
  childrenChanged?(element: Target): void;
}

type Member = (this: object, attribute: Attr, ...rest: unknown[]) => void;

/** Members for a class that extends `HTMLElement`. Each runs the inherited one first. */
export function withSteps<Target>(steps: ElementSteps<Target>): object {
  const members: Record<symbol, Member> = {};
  const after = (key: symbol, step?: (element: Target, name: string) => void): void => {
    if (!step) return;
    members[key] = function (attribute, ...rest) {
      Reflect.get(HTMLElement.prototype, key)?.call(this, attribute, ...rest);
      step(this as Target, attribute?.name);
    };
  };
  after($.childrenChanged, steps.childrenChanged);
  after($.connectedToDocument, steps.connected);
  after($.disconnectedFromDocument, steps.disconnected);
  after($.onSetAttribute, steps.attributeChanged);
  after($.onRemoveAttribute, steps.attributeChanged);
  return members;
}
