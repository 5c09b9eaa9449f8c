// What `<style>` and `<link>` do when they join a page, leave it or change: make a sheet, load it, and say so.

import { FETCH_SHEET, type SheetFetcher } from "../../adapters/bundled.js";
import { emulatorOf } from "../../adapters/index.js";
import { fire } from "../../events/fire.js";
import { nextTurn } from "../../events/real-timers.js";
import { runNow } from "../../events/steps.js";
import { noteSheetsChange } from "../../style/cascade/changes.js";
import { wordsIn } from "../../style/selectors/simple.js";
import { isCss, newSheetOf, ownedSheets, sheetOwnedBy } from "../../style/sheets/owners.js";
import type { Rule } from "../../style/sheets/rules.js";
import type { Sheet } from "../../style/sheets/sheet.js";
import { childrenOf, isText, rootOf } from "../../tree/nodes.js";

/** Undefined if it does not load. */
const fetchText = (owner: Element, url: string): Promise<string | undefined> =>
  (owner as Element & SheetFetcher)[FETCH_SHEET](url).catch(() => undefined);

function isCyclic(sheet: Sheet): boolean {
  for (let around = sheet.parent; around?.parent; around = around.parent) if (around.url === sheet.url) return true;
  return false;
}

/** Gives false if one of them, or of those that they import, does not load. */
export async function loadImports(
  owner: Element,
  sheet: Sheet,
  rules: readonly Rule[] = sheet.preamble,
): Promise<boolean> {
  async function load(imported: Sheet): Promise<boolean> {
    if (isCyclic(imported)) return true;
    const text = imported.url ? await fetchText(owner, imported.url) : undefined;
    if (text === undefined) return false;
    imported.setText(text, owner);
    return loadImports(owner, imported);
  }
  const imports = rules.filter(({ type }) => type === "import").map((rule) => sheet.importedBy(rule));
  return (await Promise.all(imports.map(load))).every(Boolean);
}

/** The load that each element is waiting for. Any other has been overtaken. */
const loads = new WeakMap<Element, { url: string }>();

function announce(owner: Element, hasLoaded: boolean): void {
  if (owner.ownerDocument.defaultView) runNow(fire(owner, hasLoaded ? "load" : "error"));
}

async function loadStyle(style: Element): Promise<void> {
  const load = { url: "" };
  loads.set(style, load);
  // Libraries insert thousands of these, so only one that somebody waits for gets a task.
  await undefined;
  if (loads.get(style) !== load || !isCss(style)) return;
  const mayImport = childrenOf(style).some((node) => isText(node) && node.data.includes("@import"));
  if (!mayImport && !emulatorOf(style.ownerDocument).mayHaveListeners(style, "load")) return;
  const hasLoaded = await loadImports(style, sheetOwnedBy(style)!);
  await nextTurn();
  if (loads.get(style) === load) announce(style, hasLoaded);
}

export function updateStyle(style: Element): void {
  ownedSheets.delete(style);
  loads.delete(style);
  if (style.isConnected) void loadStyle(style);
}

/** Empty unless the link is to a style sheet that should be loaded now. */
function sheetUrlOf(link: Element): string {
  const href = link.getAttribute("href")?.trim();
  const isWanted = wordsIn(link.getAttribute("rel")?.toLowerCase() ?? "").includes("stylesheet") && isCss(link);
  const canLoad = link.isConnected && !link.hasAttribute("disabled") && href && URL.canParse(href, link.baseURI);
  return isWanted && canLoad ? new URL(href, link.baseURI).href : "";
}

function setSheetOf(link: Element, sheet: Sheet | undefined): void {
  if (sheet) ownedSheets.set(link, sheet);
  else ownedSheets.delete(link);
  noteSheetsChange(rootOf(link));
}

async function loadLink(link: Element, load: { url: string }): Promise<void> {
  const text = await fetchText(link, load.url);
  if (loads.get(link) !== load) return;
  const sheet = newSheetOf(link, load.url, text ?? "");
  const hasLoaded = (await loadImports(link, sheet)) && text !== undefined;
  if (loads.get(link) !== load) return;
  setSheetOf(link, sheet);
  announce(link, hasLoaded);
}

/** A link keeps its old sheet until the new one has loaded. */
export function updateLink(link: Element): void {
  const load = { url: sheetUrlOf(link) };
  if (load.url === (loads.get(link)?.url ?? "")) return;
  loads.set(link, load);
  if (load.url) void loadLink(link, load);
  else setSheetOf(link, undefined);
}
