// Pseudo-classes that change while their element stays the same. Each answer is kept, and asked again to find changes.

/** These change only with a pointer or the focus, which `noteStateChange` reports. */
const REPORTED = new Set(["hover", "active", "focus", "focus-visible", "focus-within"]);

/** These follow from the tree and its attributes. All others are asked each time. */
const OF_THE_TREE = /^((dis|en)abled|required|optional|read-(only|write)|(any-)?link|visited|default|lang\(.*|-.*)$/;

/** An answer about the root outlives the elements that asked for it, so those that have left are swept out. */
const SWEEP_EVERY = 1024;

type Control = Element & Partial<Pick<HTMLInputElement, "checked" | "indeterminate" | "value"> & { selected: boolean }>;

const DIRECT: Record<string, (element: Control) => boolean> = {
  checked: (element) =>
    (element.localName === "input" && element.checked === true) ||
    (element.localName === "option" && element.selected === true),
  indeterminate: (element) => element.indeterminate === true,
  "placeholder-shown": (element) => element.hasAttribute("placeholder") && element.value === "",
  link: (element) => element.localName === "a" && element.hasAttribute("href"),
  defined: ({ localName, ownerDocument }) =>
    !localName.includes("-") || ownerDocument.defaultView?.customElements.get(localName) !== undefined,
};

export function hasState(element: Element, name: string): boolean {
  if (name in DIRECT) return DIRECT[name](element);
  try {
    return element.matches(`:${name}`);
  } catch {
    return false; // The emulator does not know it.
  }
}

interface Answer {
  value: boolean;
  askAgain(): boolean;
  /** The elements whose styles went by it. */
  askers: Set<Element>;
}

type Answers<Question> = Map<Question, Map<Element, Answer>>;

/** Drops the answers that no longer hold, and notes who went by them. Gives true if one has changed. */
function recheck(answers: Map<Element, Answer>, outdated: Set<Element>): boolean {
  let hasChanged = false;
  for (const [element, { value, askAgain, askers }] of answers) {
    if (element.isConnected && askAgain() === value) continue;
    answers.delete(element);
    if (!element.isConnected) continue;
    hasChanged = true;
    for (const asker of askers) if (asker.isConnected) outdated.add(asker);
  }
  return hasChanged;
}

export class States {
  readonly #states: Answers<string> = new Map();
  readonly #searches: Answers<object> = new Map();
  #asker: Element | undefined;

  /** Runs `work`, and notes that the element's style goes by all that is asked in it. */
  askingFor<T>(asker: Element | undefined, work: () => T): T {
    const outer = this.#asker;
    this.#asker = asker;
    try {
      return work();
    } finally {
      this.#asker = outer;
    }
  }

  readonly ask = (element: Element, name: string): boolean =>
    this.#answer(this.#states, name, element, () => hasState(element, name));

  /** Answers a `:has()`. To search again after a change costs far less than to restyle all that it might reach. */
  readonly search = (anchor: Element, selector: object, finds: () => boolean): boolean =>
    this.#answer(this.#searches, selector, anchor, () => this.askingFor(undefined, finds));

  #answer<Question>(all: Answers<Question>, question: Question, element: Element, askAgain: () => boolean): boolean {
    const answers = all.get(question) ?? all.set(question, new Map()).get(question)!;
    let answer = answers.get(element);
    if (!answer) answers.set(element, (answer = { value: askAgain(), askAgain, askers: new Set() }));
    const { askers } = answer;
    if (this.#asker && !askers.has(this.#asker) && askers.add(this.#asker).size % SWEEP_EVERY === 0)
      for (const asker of askers) if (!asker.isConnected) askers.delete(asker);
    return answer.value;
  }

  /** The elements whose styles went by an answer that is no longer true. */
  review(since: { state: boolean; tree: boolean }): Set<Element> {
    const outdated = new Set<Element>();
    let hasChanged = since.tree;
    for (const [name, answers] of this.#states) {
      if (REPORTED.has(name) ? !since.state : !since.tree && OF_THE_TREE.test(name)) continue;
      if (recheck(answers, outdated)) hasChanged = true;
    }
    if (hasChanged) for (const answers of this.#searches.values()) recheck(answers, outdated);
    return outdated;
  }
}
