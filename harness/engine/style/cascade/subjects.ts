// What the cascade needs to know of a selector: what it styles, where to file it, and how to test it.

import { requiredKeysOf, subjectKeysOf } from "../selectors/keys.js";
import { compile, compileList, mayMatchHost, type Test } from "../selectors/match.js";
import { specificityOf, type Pseudo, type Selector, type Simple } from "../selectors/syntax.js";
import { oncePerObject } from "../syntax/memo.js";

/** The keys under which a rule is filed that styles an element of another tree. */
export const [HOST, SLOTTED, PART] = [":host", "::slotted", "::part"];

export class Subject {
  /** The pseudo-element that it styles, or empty. */
  readonly pseudo: string;
  readonly specificity: number;
  /** Where it is filed. */
  readonly keys: readonly string[];
  readonly required: readonly string[];
  /** The names in its `::part()`. */
  readonly parts: readonly string[];
  /** For `::slotted()` and `::part()`, `test` is about the slot or the host, and this about the element itself. */
  readonly inner: Test | undefined;
  readonly #origin: Selector;
  #test: Test | undefined;

  private constructor(selector: Selector) {
    const { combinator, parts } = selector.at(-1)!;
    const isElement = (part: Simple): part is Pseudo => part.type === "pseudo-element";
    const [first, second] = parts.filter(isElement);
    const crossing = first?.name === "slotted" || first?.name === "part" ? first : undefined;
    const pseudo = crossing ? second : first;
    const own = first ? parts.slice(0, parts.indexOf(first)) : parts;
    const states = crossing ? parts.slice(own.length + 1, second ? parts.indexOf(second) : undefined) : [];
    this.#origin = first ? selector.with(-1, { combinator, parts: own }) : selector;
    // The state of a pseudo-element is not modelled, so a rule that asks for one is filed where nobody looks.
    this.pseudo = !pseudo
      ? ""
      : pseudo === parts.at(-1)
        ? pseudo.name + (pseudo.names ? `(${pseudo.names})` : "")
        : "?";
    this.specificity = specificityOf(selector);
    this.keys = crossing
      ? [`::${crossing.name}`]
      : [...subjectKeysOf(this.#origin), ...(own.some(mayMatchHost) ? [HOST] : [])];
    this.required = crossing ? [] : requiredKeysOf(this.#origin);
    this.parts = crossing?.names ?? [];
    this.inner =
      crossing && (crossing.list ? compileList(crossing.list) : compile([{ combinator: " ", parts: states }]));
  }

  static readonly of: (selector: Selector) => Subject = oncePerObject((selector) => new Subject(selector));

  get test(): Test {
    return (this.#test ??= compile(this.#origin));
  }
}
