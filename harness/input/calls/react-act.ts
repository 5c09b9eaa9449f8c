const reactGlobals = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };

let openCalls = 0;

/**
 * While the harness drives the page or waits for it, React renders by itself, as in a browser, and so has no cause to
 * ask for act(). Gives the function that ends this, or nothing if React would not ask anyway.
 */
export function suspendActWarnings(): (() => void) | undefined {
  if (openCalls === 0 && !reactGlobals.IS_REACT_ACT_ENVIRONMENT) return undefined;
  openCalls++;
  reactGlobals.IS_REACT_ACT_ENVIRONMENT = false;
  return () => {
    if (--openCalls === 0) reactGlobals.IS_REACT_ACT_ENVIRONMENT = true;
  };
}
