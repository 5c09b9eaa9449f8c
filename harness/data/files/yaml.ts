import type * as Yaml from "js-yaml";
import type { Cell, ReadOptions, TableCells } from "../../runner/table-file.js";
import { FileFault, MAX_DEPTH, quoted, type Load } from "./cells.js";
import { tableOfDocuments } from "./records.js";
import { lineCounter } from "./text.js";
import { NULL_CELL, numberCell, tooDeep, TreeBuilder, type Mapping, type Tree } from "./tree.js";

/** Aliases of aliases let a few lines stand for more values than memory holds. */
const MAX_ALIASED_VALUES = 5_000_000;

/** The parser names what it met next, which is little help where the fault cannot be seen. */
const UNSEEN_CAUSES: [RegExp, string][] = [
  [/^ *\t/m, " A line here is indented with a tab: use spaces."],
  [/\xa0/, " This line or the one above holds a no-break space: use a plain one."],
  [/: [^"'].*: /, ' Put quotes around a value that holds ": ".'],
];

export function readYaml(text: string, options: ReadOptions, load: Load): TableCells {
  const yaml = load("js-yaml") as typeof Yaml;
  return tableOfDocuments(new Composer(yaml, text).compose(parse(yaml, text)), options);
}

function parse(yaml: typeof Yaml, text: string): Yaml.Event[] {
  try {
    // The parser counts scalars as a level. The builder holds the exact limit.
    return yaml.parseEvents(text, { maxDepth: MAX_DEPTH + 5 });
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw error;
    const { line = 0, column = 0 } = error.mark ?? {};
    if (error.reason.includes("maxDepth")) throw tooDeep(line + 1);
    // A value that runs on is noticed only on the next line.
    const written = text
      .split("\n", line + 1)
      .slice(-2)
      .join("\n");
    const hint = UNSEEN_CAUSES.find(([pattern]) => pattern.test(written))?.[1] ?? "";
    throw new FileFault(`this is not valid YAML: ${error.reason}.${hint}`, line + 1, column + 1);
  }
}

/** Makes trees of the parser's events, because the library's own values have lost their lines and spellings. */
class Composer {
  readonly #builder = new TreeBuilder();
  readonly #anchors = new Map<string, Tree>();
  /** The anchor of each open collection. It counts once the collection ends, so that nothing can hold itself. */
  readonly #openAnchors: string[] = [];
  readonly #lineAt: (offset: number) => number;
  #aliasedValues = 0;

  constructor(
    private readonly yaml: typeof Yaml,
    private readonly text: string,
  ) {
    this.#lineAt = lineCounter(text);
  }

  compose(events: Yaml.Event[]): Tree[] {
    const { SCALAR, SEQUENCE, MAPPING, ALIAS, POP } = this.yaml.EVENT_ID;
    for (const event of events) {
      if (event.type === SCALAR) this.#scalar(event);
      else if (event.type === SEQUENCE || event.type === MAPPING) this.#open(event);
      else if (event.type === ALIAS) this.#alias(event);
      else if (event.type === POP) this.#close();
    }
    return this.#builder.roots;
  }

  #anchorOf({ anchorStart, anchorEnd }: { anchorStart: number; anchorEnd: number }): string {
    return anchorStart < 0 ? "" : this.text.slice(anchorStart, anchorEnd);
  }

  #tagOf({ tagStart, tagEnd }: { tagStart: number; tagEnd: number }, line: number): string {
    if (tagStart < 0) return "";
    const tag = this.text.slice(tagStart, tagEnd);
    if (/^!!(str|int|float|bool|null|map|seq|timestamp)$/.test(tag)) return tag;
    throw new FileFault(
      `YAML takes ${quoted(tag)} for a type, and knows none by that name. Put the value in quotes.`,
      line,
    );
  }

  #scalar(event: Yaml.ScalarEvent): void {
    const line = this.#lineAt(event.valueStart);
    const text = this.yaml.getScalarValue(this.text, event);
    if (this.#builder.wantsKey) return this.#builder.key(text, line);
    const tag = this.#tagOf(event, line);
    const isText = tag ? tag === "!!str" : event.style !== this.yaml.SCALAR_STYLE.PLAIN;
    const tree = { line, cell: isText ? text : this.#resolve(text) };
    if (event.anchorStart >= 0) this.#anchors.set(this.#anchorOf(event), tree);
    this.#builder.add(tree);
  }

  #resolve(text: string): Cell {
    const { value } = this.yaml.CORE_SCHEMA.resolveImplicitScalarTag(text);
    if (typeof value === "number") return numberCell(text, value);
    if (typeof value === "boolean") return String(value) === text ? value : { kind: "spelt", text, value };
    return value === null ? NULL_CELL : text;
  }

  #open(event: Yaml.SequenceEvent | Yaml.MappingEvent): void {
    const line = this.#lineAt(event.start);
    this.#refuseAsKey(line);
    this.#tagOf(event, line);
    this.#builder.open(event.type === this.yaml.EVENT_ID.MAPPING ? { line, entries: new Map() } : { line, items: [] });
    this.#openAnchors.push(this.#anchorOf(event));
  }

  #close(): void {
    const tree = this.#builder.close();
    if (!tree) return;
    if ("entries" in tree) merge(tree);
    const anchor = this.#openAnchors.pop();
    if (anchor) this.#anchors.set(anchor, tree);
  }

  #alias(event: Yaml.AliasEvent): void {
    const line = this.#lineAt(event.anchorStart);
    this.#refuseAsKey(line);
    const name = this.#anchorOf(event);
    const tree = this.#anchors.get(name);
    if (!tree)
      throw new FileFault(`no anchor &${name} ends before the alias *${name}. If it is text, put it in quotes.`, line);
    this.#spend(tree, line, 0);
    this.#builder.add({ ...tree, line });
  }

  #spend(tree: Tree, line: number, depth: number): void {
    if (depth > MAX_DEPTH) throw tooDeep(line);
    if (++this.#aliasedValues > MAX_ALIASED_VALUES) {
      const limit = MAX_ALIASED_VALUES.toLocaleString("en");
      throw new FileFault(`the aliases stand for more than ${limit} values, which is the limit. Use fewer.`, line);
    }
    if ("cell" in tree) return;
    for (const part of "items" in tree ? tree.items : tree.entries.values()) this.#spend(part, line, depth + 1);
  }

  #refuseAsKey(line: number): void {
    if (this.#builder.wantsKey)
      throw new FileFault("a key must be plain text. If this is text, put it in quotes.", line);
  }
}

/** Applies `<<: *defaults`. The mapping's own keys win, then the earlier source. */
function merge({ entries }: Mapping): void {
  const merged = entries.get("<<");
  if (!merged) return;
  entries.delete("<<");
  for (const source of "items" in merged ? merged.items : [merged]) {
    if (!("entries" in source)) throw new FileFault("`<<` merges mappings only. Give it an alias of one.", merged.line);
    for (const [key, tree] of source.entries) if (!entries.has(key)) entries.set(key, tree);
  }
}
