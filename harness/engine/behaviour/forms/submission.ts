import { servicesOf, type Submission } from "../../adapters/bundled.js";
import { emulatorOf } from "../../adapters/index.js";
import { deferringFocusEvents } from "../../events/focus-events.js";
import type { Steps } from "../../events/steps.js";
import { isInput } from "../../tree/elements.js";
import { windowOf } from "../../tree/nodes.js";
import { closeDialog } from "../overlays/dialog.js";
import { isListingEntries } from "./entries.js";

/** A submitter's `formaction` or the like overrides the form's. These are attributes, as a control can hide a property. */
const settingOf = (form: Element, submitter: Element | null, name: string): string =>
  submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? "";

function queryOf(data: FormData): string {
  const withCarriageReturns = (text: string): string => text.replace(/\r\n?|\n/g, "\r\n");
  const pairs = [...data].map(([name, value]) => [name, typeof value === "string" ? value : value.name]);
  return `?${new URLSearchParams(pairs.map((pair) => pair.map(withCarriageReturns)))}`;
}

/** Undefined if the action is no URL. */
function submissionOf(form: HTMLFormElement, submitter: HTMLElement | null): Submission | undefined {
  const document = form.ownerDocument;
  const data = new (windowOf(form).FormData)(form, submitter);
  const action = settingOf(form, submitter, "action") || document.URL;
  if (!URL.canParse(action, document.baseURI)) return;
  const url = new URL(action, document.baseURI);
  const target = settingOf(form, submitter, "target");
  const isMultipart = settingOf(form, submitter, "enctype").toLowerCase() === "multipart/form-data";
  if (settingOf(form, submitter, "method").toLowerCase() === "post")
    return { url: url.href, target, body: data, isMultipart };
  if (url.protocol !== "javascript:") url.search = queryOf(data);
  return { url: url.href, target };
}

/** Sends a form, with no `submit` event and no validation. */
export function* sendForm(form: HTMLFormElement, submitter: HTMLElement | null): Steps {
  if (!form.isConnected || isListingEntries(form)) return;
  if (settingOf(form, submitter, "method").toLowerCase() === "dialog") {
    const dialog = form.closest("dialog");
    const result = isInput(submitter, "image") ? "0,0" : (submitter?.getAttribute("value") ?? undefined);
    if (dialog) yield* deferringFocusEvents(form.ownerDocument, closeDialog(dialog, result));
    return;
  }
  const services = servicesOf(windowOf(form));
  if (!services) return emulatorOf(form.ownerDocument).sendForm(form, submitter);
  const submission = submissionOf(form, submitter);
  if (submission && form.isConnected) services.submit(form, submission);
}
