// Where a redirect leads. A real browser's page uses this too, for the answers of a spec.

export const REDIRECT_STATUSES: number[] = [301, 302, 303, 307, 308];

const MOST_REDIRECTS = 20;
const BODY_HEADERS = /^content-(type|encoding|language|location|length)$/;

/** One request of a chain. */
export interface Hop<Body> {
  url: string;
  method: string;
  headers: [string, string][];
  body?: Body;
  /** How many redirects came before it. */
  redirects: number;
}

export const failedToFetch = (cause?: unknown): TypeError => new TypeError("Failed to fetch", cause ? { cause } : {});

/** The request that follows an answer, or nothing if that is no redirect. */
export function nextHop<Body>(
  hop: Hop<Body>,
  { status, headers }: { status: number; headers: Iterable<[string, string]> },
): Hop<Body> | undefined {
  const location = REDIRECT_STATUSES.includes(status) && [...headers].find(([name]) => name === "location")?.[1];
  if (!location) return undefined;
  const url = URL.parse(location, hop.url);
  if (!url || !/^https?:$/.test(url.protocol)) throw failedToFetch(`${hop.url} redirects to ${location}.`);
  if (hop.redirects === MOST_REDIRECTS) throw failedToFetch(`${hop.url} redirects too many times.`);
  const becomesGet = status === 303 ? hop.method !== "HEAD" : status < 303 && hop.method === "POST";
  const leavesOrigin = url.origin !== new URL(hop.url).origin;
  const isDropped = (name: string): boolean =>
    (becomesGet && BODY_HEADERS.test(name)) || (leavesOrigin && name === "authorization");
  return {
    url: url.href,
    method: becomesGet ? "GET" : hop.method,
    headers: hop.headers.filter(([name]) => !isDropped(name)),
    body: becomesGet ? undefined : hop.body,
    redirects: hop.redirects + 1,
  };
}
