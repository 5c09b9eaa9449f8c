// The shorthands of borders, backgrounds, flex and grid.

import { wordsOf } from "../syntax/scan.js";
import { keywordOf, splitAt, textOf, type Token } from "../syntax/tokens.js";
import { axesOf, shortest } from "./canonical.js";
import { isLogical } from "./logical.js";
import { inAnyOrder, isDefault, layered, partsOf, SIDED, type Form, type Values } from "./shorthand-forms.js";
import { SIDES } from "./table.js";

const LINE_PARTS = ["width", "style", "color"];

/** A width, a style and a colour, for one or more sides. */
const LINE: Form = {
  split(tokens, names) {
    const parts = partsOf("<width='border-top-width'> || <style='border-top-style'> || <color=color>", tokens);
    const partOf = (name: string): string | undefined =>
      name.includes("image") ? undefined : parts![name.split("-").at(-1)!];
    return parts && Object.fromEntries(names.filter(partOf).map((name) => [name, partOf(name)!]));
  },
  join(values, names, isComputed) {
    const sides = LINE_PARTS.map((part) => names.filter((name) => name.endsWith(part) && !name.includes("image")));
    if (sides.some((each) => each.some((name) => values[name] !== values[each[0]]))) return "";
    const shown = sides.map(([name]) => name).filter((name) => isComputed || !isDefault(values, name));
    return shown.map((name) => values[name]).join(" ") || (names.length === 3 && isLogical(names[0]) ? "none" : "");
  },
};

const RADIUS: Form = {
  split(tokens, names) {
    const axes = splitAt(tokens, "/").map((axis) =>
      SIDED.split(
        axis,
        SIDES.map((side) => `padding-${side}`),
      ),
    );
    if (axes.length > 2 || axes.includes(undefined)) return undefined;
    return Object.fromEntries(
      names.map((name, at) => [name, axes.map((axis) => axis![`padding-${SIDES[at]}`]).join(" ")]),
    );
  },
  join(values, names) {
    const [across, down] = [0, -1].map((axis) => shortest(names.map((name) => wordsOf(values[name]).at(axis)!)));
    return across === down ? across : `${across} / ${down}`;
  },
};

const BORDER_IMAGE: Form = {
  split(tokens, names) {
    const [source, slice, width, outset, repeat] = names.map(
      (name) => `<${name}='border-image-${name.split("-").at(-1)}'>`,
    );
    return partsOf(`${source} || ${slice} [ / ${width} | / ${width}? / ${outset} ]? || ${repeat}`, tokens);
  },
  join(values, names) {
    const [source, slice, width, outset, repeat] = names.map((name) => values[name]);
    return names.every((name) => isDefault(values, name))
      ? "none"
      : `${source} ${slice} / ${width} / ${outset} ${repeat}`;
  },
};

const POSITION: Form = {
  split(tokens, [x, y]) {
    const axes = partsOf("<position=bg-position>", tokens) && axesOf(textOf(tokens, " "));
    return axes && { [x]: axes[0], [y]: axes[1] };
  },
  join: (values, [x, y]) => `${values[x]} ${values[y]}`,
};

/** One layer of `background` or `mask`. */
function imageLayer(prefix: string, rest: string[]): Form {
  const [image, size, repeat, origin, clip] = ["image", "size", "repeat", "origin", "clip"].map(
    (part) => `${prefix}-${part}`,
  );
  const isMask = prefix === "mask";
  const [x, y] = ["x", "y"].map((axis) => `${isMask ? "-webkit-" : ""}${prefix}-position-${axis}`);
  const others = [image, repeat, ...rest, origin, clip].map((name) => `<'${name}'>`).join(" || ");
  return {
    leavesInitial: !isMask,
    split(tokens) {
      const parts = partsOf(`<position=bg-position> [ / <'${size}'> ]? || ${others}`, tokens);
      if (parts?.position) [parts[x], parts[y]] = axesOf(parts.position);
      if (parts?.[origin]) parts[clip] ??= parts[origin];
      return parts;
    },
    join(values, _, isComputed) {
      const isSet = (name: string): boolean => (isMask ? !isDefault(values, name) : values[name] !== "initial");
      const write = (...names: string[]): string[] => names.filter(isSet).map((name) => values[name]);
      const at = [x, y].map((name) => (values[name] === "initial" ? "0%" : values[name])).join(" ");
      const place = isSet(size) ? [at, "/", values[size]] : isSet(x) || isSet(y) ? [at] : [];
      const [attachment, ...last] = rest;
      const boxes = isMask && values[origin] === values[clip] ? [origin] : [origin, clip];
      const parts =
        isComputed && !isMask
          ? [...write(...last, image, repeat, attachment), ...place, ...write(origin, clip)]
          : [...write(image), ...place, ...write(repeat, attachment, ...boxes, ...last)];
      return parts.join(" ") || "none";
    },
  };
}

const FLEX: Form = {
  split(tokens): Values | undefined {
    if (tokens.length === 1 && keywordOf(tokens[0]) === "none") return { "flex-shrink": "0" };
    const parts = partsOf("[ <'flex-grow'> <'flex-shrink'>? ] || <'flex-basis'>", tokens);
    return parts && { "flex-grow": "1", "flex-basis": "0%", ...parts };
  },
  join: (values, names) => names.map((name) => values[name]).join(" "),
};

/** A grid line that is left out repeats its counterpart if that is a name. */
const impliedLine = (line: string): string => (/^[^\s\d+-]\S*$/.test(line) ? line : "auto");

const GRID_LINES: Form = {
  split(tokens, names) {
    const lines = splitAt(tokens, "/").map((line) => textOf(line, " "));
    if (lines.length > names.length) return undefined;
    for (let at = lines.length; at < names.length; at++) lines.push(impliedLine(lines[at === 3 ? 1 : 0]));
    return Object.fromEntries(names.map((name, at) => [name, lines[at]]));
  },
  join(values, names) {
    const lines = names.map((name) => values[name]);
    while (lines.length > 1 && lines.at(-1) === impliedLine(lines[lines.length === 4 ? 1 : 0])) lines.pop();
    return lines.join(" / ");
  },
};

const [ROWS, COLUMNS, AREAS] = ["rows", "columns", "areas"].map((part) => `grid-template-${part}`);

/** The rows of a template with areas: each string is a row, which is `auto` unless a size follows it. */
function rowsBetweenAreas(tokens: readonly Token[]): Values {
  const isSize = (token: Token | undefined): boolean => Boolean(token) && !/string|block/.test(token!.type);
  const rows = tokens.map((token, at) => (token.type !== "string" ? token.text : isSize(tokens[at + 1]) ? "" : "auto"));
  const areas = tokens.filter(({ type }) => type === "string");
  return { [ROWS]: rows.join(" ").replace(/\]\s*\[/g, " "), [AREAS]: textOf(areas, " ") };
}

const GRID_TEMPLATE: Form = {
  split(tokens) {
    const [rows, columns, excess] = splitAt(tokens, "/");
    if (excess || !rows.some(({ type }) => type === "string"))
      return partsOf(`none | <'${ROWS}'> / <'${COLUMNS}'>`, tokens);
    return { ...rowsBetweenAreas(rows), [COLUMNS]: columns ? textOf(columns, " ") : "none" };
  },
  join({ [ROWS]: rows, [COLUMNS]: columns, [AREAS]: areas }) {
    if (areas === "none") return rows === "none" && columns === "none" ? "none" : `${rows} / ${columns}`;
    const strings = wordsOf(areas);
    const lines = wordsOf(rows).map((word) =>
      word[0] === "[" ? word : strings.shift() + (word === "auto" ? "" : ` ${word}`),
    );
    return lines.join(" ") + (columns === "none" ? "" : ` / ${columns}`);
  },
};

const GRID: Form = {
  split(tokens, names) {
    const flowAt = tokens.findIndex((token) => keywordOf(token) === "auto-flow");
    if (flowAt < 0) return GRID_TEMPLATE.split(tokens, names);
    const flow = "[ auto-flow && dense? ]";
    const parts = partsOf(
      `<'${ROWS}'> / ${flow} <'grid-auto-columns'>? | ${flow} <'grid-auto-rows'>? / <'${COLUMNS}'>`,
      tokens,
    );
    const dense = tokens.some((token) => keywordOf(token) === "dense") ? " dense" : "";
    return parts && { ...parts, "grid-auto-flow": (ROWS in parts ? "column" : "row") + dense };
  },
  join(values, names, isComputed) {
    if (isComputed) return names.map((name) => values[name]).join(" / ");
    if (names.slice(3).every((name) => isDefault(values, name))) return GRID_TEMPLATE.join(values, names, false);
    const flow = values["grid-auto-flow"];
    const automatic = (name: string): string =>
      `auto-flow${flow.includes("dense") ? " dense" : ""}${isDefault(values, name) ? "" : ` ${values[name]}`}`;
    return flow.includes("column")
      ? `${values[ROWS]} / ${automatic("grid-auto-columns")}`
      : `${automatic("grid-auto-rows")} / ${values[COLUMNS]}`;
  },
};

const PLACE: Form = {
  ...SIDED,
  split(tokens, names) {
    const values = SIDED.split(tokens, names);
    return values?.["justify-content"]?.includes("baseline") ? { ...values, "justify-content": "start" } : values;
  },
};

const CONTAINER: Form = {
  split: (tokens) => partsOf("<'container-name'> [ / <'container-type'> ]?", tokens),
  join: (values, [name, type]) => values[name] + (isDefault(values, type) ? "" : ` / ${values[type]}`),
};

const BORDERS = [...SIDES, ...["block", "inline"].flatMap((axis) => [axis, `${axis}-start`, `${axis}-end`])];

export const BOX_SHORTHANDS: Record<string, Form> = {
  ...Object.fromEntries(BORDERS.map((side) => [`border-${side}`, LINE])),
  border: LINE,
  "column-rule": LINE,
  "row-rule": LINE,
  rule: LINE,
  "border-radius": RADIUS,
  "border-image": BORDER_IMAGE,
  "-webkit-mask-box-image": BORDER_IMAGE,
  outline: inAnyOrder({
    leavesInitial: true,
    showsAll: true,
    preference: ["outline-style", "outline-width", "outline-color"],
  }),
  background: layered(imageLayer("background", ["background-attachment", "background-color"]), ["background-color"]),
  "background-position": layered(POSITION),
  mask: layered(imageLayer("mask", ["mask-composite", "mask-mode"])),
  "mask-position": layered(POSITION),
  flex: FLEX,
  "flex-flow": inAnyOrder({ showsAll: true }),
  "grid-area": GRID_LINES,
  "grid-row": GRID_LINES,
  "grid-column": GRID_LINES,
  "grid-template": GRID_TEMPLATE,
  grid: GRID,
  "place-content": PLACE,
  "place-items": PLACE,
  "place-self": PLACE,
  container: CONTAINER,
  columns: inAnyOrder({ order: ["column-width", "column-count"] }),
};
