import { fail, illegalConstructor } from "../idl/errors.js";
import { HTML_NAMESPACE } from "../idl/infra.js";
import { toDictionary, toKeyword } from "../idl/values.js";
import { createNode, isBeingCreated } from "./creation.js";
import { definitionFor } from "./custom-upgrade.js";
import { DocumentFragment } from "./document-fragment.js";
import type { Element } from "./element.js";
import { defineEventHandlers } from "./handlers.js";
import { defineInterface } from "./interface.js";
import { focusedIn } from "./mixins.js";
import { replaceAll } from "./mutation.js";
import { isCustomElementName } from "./names.js";
import type { Slot } from "./slots.js";
import * as $ from "../idl/keys.js";

export interface ShadowOptions {
  mode: ShadowRootMode;
  slotAssignment?: SlotAssignmentMode;
  clonable?: boolean;
  delegatesFocus?: boolean;
  serializable?: boolean;
}

const HOSTS = /^(article|aside|blockquote|body|div|footer|h[1-6]|header|main|nav|p|section|span)$/;

export class ShadowRoot extends DocumentFragment {
  declare [$.host]: Element;
  readonly [$.mode]: ShadowRootMode;
  readonly [$.slotAssignment]: SlotAssignmentMode;
  readonly [$.clonable]: boolean;
  readonly [$.delegatesFocus]: boolean;
  readonly [$.serializable]: boolean;
  [$.isDeclarative] = false;
  [$.slots]: Slot[] = [];

  constructor(host: Element, options: Required<ShadowOptions>) {
    if (!isBeingCreated()) illegalConstructor();
    super();
    this[$.host] = host;
    this[$.isConnected] = host[$.isConnected];
    this[$.mode] = options.mode;
    this[$.slotAssignment] = options.slotAssignment;
    this[$.clonable] = options.clonable;
    this[$.delegatesFocus] = options.delegatesFocus;
    this[$.serializable] = options.serializable;
  }

  get host(): Element {
    return this[$.host];
  }

  get mode(): ShadowRootMode {
    return this[$.mode];
  }

  get slotAssignment(): SlotAssignmentMode {
    return this[$.slotAssignment];
  }

  get clonable(): boolean {
    return this[$.clonable];
  }

  get delegatesFocus(): boolean {
    return this[$.delegatesFocus];
  }

  get serializable(): boolean {
    return this[$.serializable];
  }

  get activeElement(): Element | null {
    return focusedIn(this);
  }

  /** Where there is a layout, the engine answers. */
  elementFromPoint(_x: number, _y: number): Element | null {
    return null;
  }

  getSelection(): unknown {
    return this[$.ownerDocument].getSelection();
  }
}

defineInterface(ShadowRoot);
defineEventHandlers(ShadowRoot, ["onslotchange"]);

export function canHostShadow(element: Element): boolean {
  const name = element[$.localName];
  if (element[$.namespaceURI] !== HTML_NAMESPACE || !(HOSTS.test(name) || isCustomElementName(name))) return false;
  return !definitionFor(element[$.ownerDocument], name, element[$.isValue])?.disabledFeatures.has("shadow");
}

export function attachShadow(host: Element, init: ShadowOptions): ShadowRoot {
  const { clonable, delegatesFocus, mode, serializable, slotAssignment = "named" } = toDictionary(init);
  const options = {
    mode: toKeyword(mode, ["open", "closed"]),
    slotAssignment: toKeyword(slotAssignment, ["named", "manual"]),
    clonable: !!clonable,
    delegatesFocus: !!delegatesFocus,
    serializable: !!serializable,
  };
  if (!canHostShadow(host)) fail("NotSupportedError", `<${host[$.localName]}> does not support attachShadow().`);
  const current = host[$.shadowRoot];
  if (current) {
    if (!current[$.isDeclarative] || current[$.mode] !== options.mode)
      fail("NotSupportedError", "Shadow root cannot be created on a host which already hosts a shadow tree.");
    replaceAll(null, current);
    current[$.isDeclarative] = false;
    return current;
  }
  const root = (host[$.shadowRoot] = createNode(host[$.ownerDocument], ShadowRoot, host, options));
  // Its children are shown otherwise now, as if their slots had changed.
  host[$.reportMutation]({ type: "attributes", target: host, attributeName: "slot" });
  return root;
}
