// The grid properties, in Taffy's terms.

import type { GridPlacement, GridTemplateArea, GridTemplateComponent, TrackSizingFunction } from "taffy-layout/wasm";
import { callOf, wordsOf } from "../../style/syntax/scan.js";
import { pixelsOf, sizeOf, type BoxStyle } from "../boxes/box-style.js";
import type { Container } from "../boxes/sizing.js";
import { taffy, type TaffyStyle } from "./taffy.js";

type Breadth = TrackSizingFunction["min"];

function breadthOf(text: string, base: number | undefined): Breadth {
  if (text === "min-content" || text === "max-content") return text;
  if (/^[\d.]+%$/.test(text)) return text as Breadth;
  return pixelsOf(sizeOf(text), base) ?? "auto";
}

function trackOf(text: string, base: number | undefined): TrackSizingFunction {
  const [name, first, second] = callOf(text);
  if (name === "fit-content") return { min: "auto", max: "max-content" };
  const [min, max] = name === "minmax" && second ? [first, second] : [text, text];
  return { min: breadthOf(min, base), max: /^[\d.]+fr$/.test(max) ? `${parseFloat(max)}fr` : breadthOf(max, base) };
}

function templateOf(text: string, base: number | undefined): { tracks: GridTemplateComponent[]; names: string[][] } {
  const tracks: GridTemplateComponent[] = [];
  const names: string[][] = [[]];
  const add = (word: string): void => {
    const [name, count, list] = callOf(word);
    if (word[0] === "[") names.at(-1)!.push(...wordsOf(word.slice(1, -1)));
    else if (name === "repeat" && list && count !== "auto-fill" && count !== "auto-fit") {
      const times = Math.min(pixelsOf(sizeOf(count), 0) ?? 1, 10_000);
      for (let done = 0; done < times; done++) wordsOf(list).forEach(add);
    } else {
      const repeated = name === "repeat" && list ? templateOf(list, base) : undefined;
      tracks.push(
        repeated
          ? { count: count as "auto-fill", tracks: repeated.tracks as TrackSizingFunction[], lineNames: repeated.names }
          : trackOf(word, base),
      );
      names.push([]);
    }
  };
  if (!/^(none|subgrid)/.test(text)) wordsOf(text).forEach(add);
  return { tracks, names };
}

function areasOf(text: string): TaffyStyle {
  const rows = Array.from(text.matchAll(/["']([^"']*)["']/g), (row) => wordsOf(row[1]));
  if (!rows.length) return {};
  const areas = new Map<string, GridTemplateArea>();
  for (const [row, cells] of rows.entries()) {
    for (const [column, name] of cells.entries()) {
      const start = areas.get(name) ?? { name, rowStart: row + 1, columnStart: column + 1 };
      if (name[0] !== ".") areas.set(name, { ...start, rowEnd: row + 2, columnEnd: column + 2 });
    }
  }
  return {
    gridTemplateAreas: [...areas.values()],
    gridTemplateAreaRowCount: rows.length,
    gridTemplateAreaColumnCount: rows[0].length,
  };
}

export function gridContainerStyle(style: BoxStyle, size: Container): TaffyStyle {
  const { GridAutoFlow } = taffy();
  const columns = templateOf(style.get("grid-template-columns"), size.width);
  const rows = templateOf(style.get("grid-template-rows"), size.height);
  const flow = style.get("grid-auto-flow");
  return {
    gridTemplateColumns: columns.tracks,
    gridTemplateColumnNames: columns.names,
    gridTemplateRows: rows.tracks,
    gridTemplateRowNames: rows.names,
    gridAutoColumns: wordsOf(style.get("grid-auto-columns")).map((track) => trackOf(track, size.width)),
    gridAutoRows: wordsOf(style.get("grid-auto-rows")).map((track) => trackOf(track, size.height)),
    gridAutoFlow: GridAutoFlow[`${flow.includes("column") ? "Column" : "Row"}${flow.includes("dense") ? "Dense" : ""}`],
    ...areasOf(style.get("grid-template-areas")),
  };
}

/** Keeps columns as an earlier pass has sized them, for items whose own size refers to them. */
export function withSizedColumns(style: BoxStyle, columns: { start: number; end: number }[]): TaffyStyle {
  const template = style.get("grid-template-columns");
  // The number of such columns is Taffy's to find, and their size seldom depends on an item.
  if (template.includes("auto-fi")) return {};
  const tracks = columns.map(({ start, end }) => ({ min: Math.abs(end - start), max: Math.abs(end - start) }));
  const count = templateOf(template, undefined).tracks.length;
  return { gridTemplateColumns: tracks.slice(0, count), gridAutoColumns: tracks.slice(count) };
}

function lineOf(text: string): GridPlacement {
  const words = wordsOf(text);
  const number = words.map((word) => pixelsOf(sizeOf(word), 0)).find(Boolean);
  const ident = words.find((word) => /^[a-z_][\w-]*$/.test(word) && word !== "span" && word !== "auto");
  if (words.includes("span")) return ident ? { span: number ?? 1, ident } : { span: number ?? 1 };
  return ident ? { line: number ?? 0, ident } : (number ?? "auto");
}

export const gridItemStyle = (style: BoxStyle): TaffyStyle => ({
  gridRow: { start: lineOf(style.get("grid-row-start")), end: lineOf(style.get("grid-row-end")) },
  gridColumn: { start: lineOf(style.get("grid-column-start")), end: lineOf(style.get("grid-column-end")) },
});
