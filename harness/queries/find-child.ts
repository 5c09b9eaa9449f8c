const NAMING_ATTRIBUTES = ["id", "name", "data-testid"];

/** In document order, with a shadow tree before its host's own children. */
function* shadowIncludingDescendantsOf(root: ParentNode): Generator<Element> {
  const { shadowRoot } = root as Element;
  if (shadowRoot) yield* shadowIncludingDescendantsOf(shadowRoot);
  for (const element of root.querySelectorAll("*")) {
    yield element;
    if (element.shadowRoot) yield* shadowIncludingDescendantsOf(element.shadowRoot);
  }
}

function* named(call: string, root: ParentNode, name: string | RegExp | undefined): Generator<Element> {
  if (typeof root?.querySelectorAll !== "function") {
    throw new TypeError(`${call}() needs an element or a document to search in first, as in ${call}(form, "email").`);
  }
  const fits = (value: string | null): boolean =>
    value !== null && (name instanceof RegExp ? value.search(name) >= 0 : value === name);
  for (const element of shadowIncludingDescendantsOf(root)) {
    if (name === undefined || NAMING_ATTRIBUTES.some((attribute) => fits(element.getAttribute(attribute))))
      yield element;
  }
}

/** The first element under `root` with that `id`, `name` or `data-testid`, through open shadow roots; or null. */
export function findChild<Found extends Element = HTMLElement>(root: ParentNode, name: string | RegExp): Found | null {
  const [first] = named("findChild", root, name ?? "");
  return (first as Found | undefined) ?? null;
}

/** Every element that `findChild` could find, or all under `root` if no name is given. */
export function findChildren<Found extends Element = HTMLElement>(root: ParentNode, name?: string | RegExp): Found[] {
  return [...named("findChildren", root, name)] as Found[];
}
