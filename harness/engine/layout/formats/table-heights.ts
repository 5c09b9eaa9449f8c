// Which rows get the height that a table has beyond its content, as Chromium decides it.

import { pixelsOf, type Size } from "../boxes/box-style.js";
import { largest, sum, type Box } from "../boxes/box.js";
import type { TableGrid } from "./table-grid.js";

/** A row, or a group of rows. */
interface Track {
  height: number;
  /** A height in pixels was asked for. */
  isFixed: boolean;
  percent: number;
}

const percentOf = (size: Size): number => (typeof size === "function" ? pixelsOf(size, 100)! : 0);

const heightOf = (tracks: Track[]): number => sum(tracks.map(({ height }) => height));

function trackOf(height: number, boxes: Box[]): Track {
  const sizes = boxes.map(({ style }) => style.height);
  return { height, isFixed: sizes.some((size) => typeof size === "number"), percent: largest(sizes.map(percentOf)) };
}

function share(extra: number, tracks: Track[]): void {
  const total = heightOf(tracks);
  for (const track of tracks) track.height += extra * (total ? track.height / total : 1 / tracks.length);
}

/** Percentages come first. The rest goes to the first of `candidates` that has any track. */
function stretch(tracks: Track[], wanted: number, candidates: Track[][]): void {
  const lackOf = ({ height, percent }: Track): number => Math.max(0, (wanted * percent) / 100 - height);
  const lack = sum(tracks.map(lackOf));
  const granted = Math.min(lack, wanted - heightOf(tracks));
  if (granted > 0) for (const track of tracks) track.height += (granted * lackOf(track)) / lack;
  const extra = wanted - heightOf(tracks);
  if (extra > 0) share(extra, candidates.find((each) => each.length > 0) ?? tracks);
}

const isAuto = ({ isFixed, percent }: Track): boolean => !isFixed && !percent;

/** The rows' heights once they add up to `wanted`. Bodies grow before a head or a foot does. */
export function stretchedRows({ sections, rows, cells }: TableGrid, heights: number[], wanted: number): number[] {
  if (!(wanted > sum(heights))) return heights;
  const boxes = rows.map((row) => [row]);
  for (const { box, row, rows: span } of cells) if (span === 1) boxes[row].push(box);
  const tracks = heights.map((height, row) => trackOf(height, boxes[row]));
  const remaining = [...tracks];
  const groups = sections
    .filter(({ inFlow }) => inFlow.length > 0)
    .map((box) => {
      const members = remaining.splice(0, box.inFlow.length);
      return { ...trackOf(heightOf(members), [box]), members, isBody: box.style.display === "table-row-group" };
    });
  const bodies = groups.filter(({ isBody }) => isBody);
  stretch(groups, wanted, [bodies.filter(isAuto), bodies, groups.filter(isAuto)]);
  for (const { members, height } of groups) {
    const free = members.filter(isAuto);
    stretch(members, height, [free.filter((row) => row.height > 0), free]);
  }
  return tracks.map(({ height }) => height);
}
