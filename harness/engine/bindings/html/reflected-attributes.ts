// Every property of an HTML element that reflects an attribute. A key lists the properties that share a kind.

import { METER, PROGRESS } from "./gauges.js";
import {
  action,
  clampedCount,
  count,
  flag,
  inheritedSwitch,
  inputSize,
  integer,
  keyword,
  legacyText,
  lengthLimit,
  nullableText,
  type Reflection,
  text,
  url,
} from "./reflection-kinds.js";
import * as special from "./special-reflections.js";

/** The attributes whose names are not their properties' in lower case. */
export const ATTRIBUTE_NAMES: Record<string, string> = {
  acceptCharset: "accept-charset",
  ch: "char",
  chOff: "charoff",
  defaultChecked: "checked",
  defaultMuted: "muted",
  defaultSelected: "selected",
  defaultValue: "value",
  encoding: "enctype",
  htmlFor: "for",
  httpEquiv: "http-equiv",
  relList: "rel",
};

export const ARIA_PROPERTIES = `role ariaAtomic ariaAutoComplete ariaBrailleLabel ariaBrailleRoleDescription ariaBusy
  ariaChecked ariaColCount ariaColIndex ariaColIndexText ariaColSpan ariaCurrent ariaDescription ariaDisabled
  ariaExpanded ariaHasPopup ariaHidden ariaInvalid ariaKeyShortcuts ariaLabel ariaLevel ariaLive ariaModal
  ariaMultiLine ariaMultiSelectable ariaOrientation ariaPlaceholder ariaPosInSet ariaPressed ariaReadOnly ariaRelevant
  ariaRequired ariaRoleDescription ariaRowCount ariaRowIndex ariaRowIndexText ariaRowSpan ariaSelected ariaSetSize
  ariaSort ariaValueMax ariaValueMin ariaValueNow ariaValueText`;

const INPUT_TYPES = `hidden text search tel url email password date month week time datetime-local number range color
  checkbox radio file submit image reset button`;
const URL_ENCODED = "application/x-www-form-urlencoded";
const ENCODINGS = `${URL_ENCODED} multipart/form-data text/plain`;
const METHODS = "get post dialog";

const crossOrigin = keyword("anonymous use-credentials", { missing: null, invalid: "anonymous" });
const fetchPriority = keyword("high low auto", { missing: "auto" });
const loading = keyword("lazy eager", { missing: "auto" });
const referrerPolicy = keyword(`no-referrer no-referrer-when-downgrade same-origin origin strict-origin
  origin-when-cross-origin strict-origin-when-cross-origin unsafe-url`);

const FOCUSABLE = { autofocus: flag, nonce: text, tabIndex: integer(-1) };
const ALIGNED = { align: text };
const TABLE_PART = { "align ch chOff vAlign": text };
const FRAME = { "name scrolling frameBorder": text, "src longDesc": url, "marginHeight marginWidth": legacyText };
const HYPERLINK = { "coords download ping rel shape target": text, href: url, referrerPolicy };
const FETCHED = { crossOrigin, fetchPriority, referrerPolicy };
const CONTROL = { disabled: flag, name: text };

const SUBMITTER = {
  formAction: action,
  formEnctype: keyword(ENCODINGS, { invalid: URL_ENCODED }),
  formMethod: keyword(METHODS, { invalid: "get" }),
  formNoValidate: flag,
  formTarget: text,
  popoverTargetAction: keyword("toggle show hide", { missing: "toggle" }),
};

const TEXT_CONTROL = {
  autocomplete: special.autofill,
  "dirName placeholder": text,
  "maxLength minLength": lengthLimit,
  "readOnly required": flag,
};

export const REFLECTED: Record<string, Record<string, Reflection>> = {
  Element: { [ARIA_PROPERTIES]: nullableText },
  SVGElement: FOCUSABLE,
  HTMLElement: {
    ...FOCUSABLE,
    "accessKey lang title": text,
    autocapitalize: special.autocapitalize,
    autocorrect: special.autocorrect,
    dir: keyword("ltr rtl auto"),
    draggable: special.draggable,
    enterKeyHint: keyword("enter done go next previous search send"),
    hidden: special.hidden,
    inert: flag,
    inputMode: keyword("none text tel url email numeric decimal search"),
    popover: keyword("auto hint manual", { missing: null, invalid: "manual", empty: "auto" }),
    spellcheck: inheritedSwitch("true", "false"),
    translate: inheritedSwitch("yes", "no"),
    virtualKeyboardPolicy: keyword("auto manual"),
    writingSuggestions: special.writingSuggestions,
  },
  HTMLAnchorElement: { ...HYPERLINK, "charset hreflang name rev type": text },
  HTMLAreaElement: { ...HYPERLINK, alt: text, noHref: flag },
  HTMLBaseElement: { href: special.baseUrl, target: text },
  HTMLBodyElement: { "aLink bgColor link text vLink": legacyText, background: text },
  HTMLBRElement: { clear: text },
  HTMLButtonElement: { ...CONTROL, ...SUBMITTER, command: special.command, type: special.buttonType, value: text },
  HTMLDataElement: { value: text },
  HTMLDetailsElement: { name: text, open: flag },
  HTMLDialogElement: { open: flag },
  HTMLDirectoryElement: { compact: flag },
  HTMLDivElement: ALIGNED,
  HTMLDListElement: { compact: flag },
  HTMLEmbedElement: { "align height name type width": text, src: url },
  HTMLFieldSetElement: CONTROL,
  HTMLFontElement: { color: legacyText, "face size": text },
  HTMLFormElement: {
    "acceptCharset name rel target": text,
    action,
    autocomplete: keyword("on off", { missing: "on" }),
    "encoding enctype": keyword(ENCODINGS, { missing: URL_ENCODED }),
    method: keyword(METHODS, { missing: "get" }),
    noValidate: flag,
  },
  HTMLFrameElement: { ...FRAME, noResize: flag },
  HTMLFrameSetElement: { "cols rows": text },
  HTMLHeadingElement: ALIGNED,
  HTMLHRElement: { "align color size width": text, noShade: flag },
  HTMLHtmlElement: { version: text },
  HTMLIFrameElement: {
    ...FRAME,
    "align allow height srcdoc width": text,
    allowFullscreen: flag,
    loading,
    referrerPolicy,
  },
  HTMLImageElement: {
    ...FETCHED,
    "align alt name sizes srcset useMap": text,
    border: legacyText,
    decoding: keyword("async sync auto", { missing: "auto" }),
    "hspace vspace": count(),
    isMap: flag,
    loading,
    "longDesc lowsrc src": url,
  },
  HTMLInputElement: {
    ...CONTROL,
    ...SUBMITTER,
    ...TEXT_CONTROL,
    "accept align alt defaultValue max min pattern step useMap": text,
    "defaultChecked multiple webkitdirectory": flag,
    "height width": special.imageButtonSize,
    size: inputSize,
    src: url,
    type: keyword(INPUT_TYPES, { missing: "text" }),
  },
  HTMLLabelElement: { htmlFor: text },
  HTMLLegendElement: ALIGNED,
  HTMLLIElement: { type: text, value: integer() },
  HTMLLinkElement: {
    ...FETCHED,
    as: keyword(`fetch audio document embed font image manifest object report script sharedworker style track video
      worker xslt`),
    "charset hreflang imageSizes imageSrcset integrity media rel rev target type": text,
    href: url,
  },
  HTMLMapElement: { name: text },
  HTMLMarqueeElement: {
    "behavior bgColor direction height width": text,
    "hspace vspace": count(),
    scrollAmount: count(6),
    scrollDelay: count(85),
    trueSpeed: flag,
  },
  HTMLMediaElement: {
    "autoplay controls defaultMuted disableRemotePlayback loop": flag,
    crossOrigin,
    preload: keyword("none metadata auto", { missing: "metadata", empty: "auto" }),
    src: url,
  },
  HTMLMenuElement: { compact: flag },
  HTMLMetaElement: { "content httpEquiv media name scheme": text },
  HTMLMeterElement: METER,
  HTMLModElement: { cite: url, dateTime: text },
  HTMLObjectElement: {
    "align archive code codeType height name standby type useMap width": text,
    border: legacyText,
    "codeBase data": url,
    declare: flag,
    "hspace vspace": count(),
  },
  HTMLOListElement: { "compact reversed": flag, start: integer(1), type: text },
  HTMLOptGroupElement: { disabled: flag, label: text },
  HTMLOptionElement: { "defaultSelected disabled": flag, "label value": special.orOptionText },
  HTMLOutputElement: { name: text },
  HTMLParagraphElement: ALIGNED,
  HTMLParamElement: { "name type value valueType": text },
  HTMLPreElement: { width: integer() },
  HTMLProgressElement: PROGRESS,
  HTMLQuoteElement: { cite: url },
  HTMLScriptElement: { ...FETCHED, "charset event htmlFor integrity type": text, "defer noModule": flag, src: url },
  HTMLSelectElement: { ...CONTROL, autocomplete: special.autofill, "multiple required": flag, size: count() },
  HTMLSlotElement: { name: text },
  HTMLSourceElement: { "height width": count(), "media sizes srcset type": text, src: url },
  HTMLStyleElement: { "media type": text },
  HTMLTableCaptionElement: ALIGNED,
  HTMLTableCellElement: {
    ...TABLE_PART,
    "abbr axis headers height width": text,
    bgColor: legacyText,
    colSpan: clampedCount(1, 1000),
    noWrap: flag,
    rowSpan: clampedCount(0, 65534),
    scope: keyword("row col rowgroup colgroup"),
  },
  HTMLTableColElement: { ...TABLE_PART, span: clampedCount(1, 1000), width: text },
  HTMLTableElement: { "align border frame rules summary width": text, "bgColor cellPadding cellSpacing": legacyText },
  HTMLTableRowElement: { ...TABLE_PART, bgColor: legacyText },
  HTMLTableSectionElement: TABLE_PART,
  HTMLTextAreaElement: { ...CONTROL, ...TEXT_CONTROL, cols: count(20, 1), rows: count(2, 1), wrap: text },
  HTMLTimeElement: { dateTime: text },
  HTMLTrackElement: {
    default: flag,
    kind: keyword("subtitles captions descriptions chapters metadata", { missing: "subtitles", invalid: "metadata" }),
    "label srclang": text,
    src: url,
  },
  HTMLUListElement: { compact: flag, type: text },
  HTMLVideoElement: { "disablePictureInPicture playsInline": flag, "height width": count(), poster: url },
};

/** The properties that name other elements by their ids. Those that end in "Elements" name several. */
export const ELEMENT_REFERENCES: Record<string, string> = {
  Element: `ariaActiveDescendantElement ariaControlsElements ariaDescribedByElements ariaDetailsElements
    ariaErrorMessageElements ariaFlowToElements ariaLabelledByElements`,
  HTMLButtonElement: "commandForElement popoverTargetElement",
  HTMLInputElement: "popoverTargetElement",
};
