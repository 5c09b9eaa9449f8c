// The declarations that apply to an element, in the order of the cascade. Elements that match the same rules share one.

import type { Candidate, Candidates, DeclarationBlock } from "../properties/declarations.js";
import { Memo, oncePerObject } from "../syntax/memo.js";

/** A block in its place. A list of these goes from the weakest to the strongest, as far as normal declarations go. */
export interface Applied {
  block: DeclarationBlock;
  /** 0 for the browser's own rules, and higher for each tree further out. */
  tree: number;
  /** Its layer's rank in that tree. */
  layer: number;
}

/** Above every layer, with `!important` too. */
export const STYLE_ATTRIBUTE = 1e6;

/** The last frames of animations are above every tree, and below all that is `!important`. */
export const ANIMATIONS = 1e6;

export interface Level extends Applied {
  candidates: Candidates;
}

/** Neither layout nor input reads these. */
const PAINT =
  /^(background-|outline-|text-(decoration|underline|emphasis)|mask-|-webkit-mask)|^(?!--).*(color|shadow)$|^cursor$/;

const shapesBoxes = oncePerObject(({ filed: { normal, important } }: DeclarationBlock) =>
  [...normal.keys(), ...important.keys()].some((name) => !PAINT.test(name)),
);

function keyOf(applied: readonly Applied[]): string {
  let key = "";
  for (const [at, { block, tree, layer }] of applied.entries()) {
    const before = applied[at - 1];
    key +=
      (tree !== before?.tree ? `|${tree}` : "") +
      (layer === STYLE_ATTRIBUTE ? "=" : layer === before?.layer ? "," : ";") +
      block.id;
  }
  return key;
}

/** `!important` turns the order of trees and of layers round. */
function strongestFirst(applied: readonly Applied[]): Level[] {
  const levelsOf = (kind: "normal" | "important"): Level[] =>
    applied
      .flatMap((each) => (each.block.filed[kind].size ? { ...each, candidates: each.block.filed[kind] } : []))
      .reverse();
  const rankOf = ({ layer }: Level): number => (layer === STYLE_ATTRIBUTE ? -1 : layer);
  const important = levelsOf("important").filter(({ tree }) => tree !== ANIMATIONS);
  return [...important.sort((a, b) => a.tree - b.tree || rankOf(a) - rankOf(b)), ...levelsOf("normal")];
}

function lastValid(candidate: Candidate | undefined): Candidate | undefined {
  while (candidate && !candidate.isValid) candidate = candidate.earlier;
  return candidate;
}

export interface Winner {
  /** Its longhand may be the logical counterpart of the one that was asked for. */
  candidate: Candidate;
  level: Level;
}

const known = new Memo<Cascaded>(20_000);
let lastId = 0;

export class Cascaded {
  readonly id = ++lastId;
  readonly applied: readonly Applied[];
  /** It sets something that children inherit. */
  readonly isInherited: boolean;
  /** It may copy from the parent what is not inherited anyway. */
  readonly saysInherit: boolean;
  readonly hasLogical: boolean;
  readonly #levels: readonly Level[];
  #names: ReadonlySet<string> | undefined;
  #layoutKey: string | undefined;

  private constructor(applied: readonly Applied[]) {
    this.applied = applied;
    this.#levels = strongestFirst(applied);
    this.isInherited = applied.some(({ block }) => block.filed.isInherited);
    this.saysInherit = applied.some(({ block }) => block.filed.saysInherit);
    this.hasLogical = applied.some(({ block }) => block.filed.hasLogical);
  }

  static of(applied: readonly Applied[]): Cascaded {
    const key = keyOf(applied);
    return known.get(key) ?? known.set(key, new Cascaded(applied));
  }

  /** The same for two that differ only in how they paint. */
  get layoutKey(): string {
    return (this.#layoutKey ??= keyOf(this.applied.filter(({ block }) => shapesBoxes(block))));
  }

  /** The longhands and custom properties that any declaration names, valid or not. */
  get names(): ReadonlySet<string> {
    if (this.#names) return this.#names;
    const names = new Set<string>();
    for (const { candidates } of this.#levels) for (const name of candidates.keys()) names.add(name);
    return (this.#names = names);
  }

  /** With `reverted`, the winner once that one has said `revert` or `revert-layer`. */
  winner(longhand: string, counterpart?: string, reverted?: { level: Level; keyword: string }): Winner | undefined {
    const levels = reverted ? this.#below(reverted.level, reverted.keyword) : this.#levels;
    for (const level of levels) {
      const own = lastValid(level.candidates.get(longhand));
      const other = counterpart === undefined ? undefined : lastValid(level.candidates.get(counterpart));
      const candidate = other && (!own || other.position > own.position) ? other : own;
      if (candidate) return { candidate, level };
    }
    return undefined;
  }

  #below(from: Level, keyword: string): Level[] {
    const isLeft = ({ tree, layer }: Level): boolean =>
      keyword === "revert"
        ? tree === 0 && from.tree > 0
        : tree < from.tree || (tree === from.tree && layer < from.layer);
    return this.#levels.slice(this.#levels.indexOf(from) + 1).filter(isLeft);
  }
}
