// What custom elements have said about themselves through their `ElementInternals`.

/** The `states` of custom elements' internals. */
export const customStates = new WeakMap<Element, Set<string>>();

/** What custom elements have given to `setFormValue`. */
export const customValues = new WeakMap<Element, string | File | FormData | null>();
