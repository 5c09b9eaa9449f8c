// What the page may ask of the network: nothing, unless the spec answers a request or allows a host.
import { requireDocument } from "../queries/document.js";
import { requireRow } from "../runner/current.js";
import { fileState } from "../runner/file-state.js";
import { logMessage } from "../runner/messages.js";
import { FileAnswer, publicFileAt } from "./public-files.js";

/** Text, a `Response`, or data to send as JSON. */
export type RequestAnswer = string | Response | Record<string, unknown> | readonly unknown[];

export type Answerer = RequestAnswer | ((request: Request) => RequestAnswer | Promise<RequestAnswer>);

interface Rule {
  covers(url: URL): boolean;
  /** Without one, the request goes out. */
  answer?: Answerer;
}

/** A `TypeError`, as from any `fetch` that fails. */
export class BlockedRequest extends TypeError {}

const networkRules = fileState((): Rule[] => []);

function addRule(call: string, rule: Rule): void {
  const rules = networkRules();
  requireRow(call).scope.onClose(() => rules.splice(rules.indexOf(rule), 1));
  rules.push(rule);
}

/**
 * Answers whatever the page asks of a URL until the row ends, or the class if `initTestCase` calls it.
 * Text is a whole URL or one relative to the page; without a query it covers any. The latest rule wins.
 * A function that throws makes the request fail, as a lost connection would.
 */
export function answerRequest(url: string | RegExp, answer: Answerer): void {
  const { baseURI } = requireDocument("QTest.answerRequest()");
  if (answer === undefined || answer === null) {
    throw new TypeError(
      "QTest.answerRequest() needs an answer: text, data for JSON, a Response, or a function that gives one.",
    );
  }
  const wanted = url instanceof RegExp ? url : new URL(url, baseURI);
  const covers = ({ href, origin, pathname, search }: URL): boolean =>
    wanted instanceof RegExp
      ? href.search(wanted) >= 0
      : origin === wanted.origin && pathname === wanted.pathname && (!wanted.search || search === wanted.search);
  addRule("QTest.answerRequest()", { covers, answer });
}

/** Lets the page reach a real host, such as `localhost` or `127.0.0.1:8080`, until the row or the class ends. */
export function allowHost(host: string): void {
  if (typeof host !== "string" || !/^[^/\s]+$/.test(host)) {
    throw new TypeError(
      `QTest.allowHost() needs a host, such as "localhost" or "127.0.0.1:8080", not ${String(host)}.`,
    );
  }
  addRule("QTest.allowHost()", { covers: (url) => [url.host, url.hostname].includes(host.toLowerCase()) });
}

/** Whether a GET of an address would be answered or let out. */
export function isCovered(address: string): boolean {
  const url = new URL(address);
  return networkRules().some((rule) => rule.covers(url)) || publicFileAt(url) !== undefined;
}

/**
 * The answer for a request, or nothing if it may go out. Throws if it may not.
 * A connection that has no `method`, as a socket's, cannot be answered.
 */
export function answererFor(address: string, method?: string): Answerer | FileAnswer | undefined {
  const url = new URL(address);
  if (url.protocol === "data:" || url.protocol === "blob:") return undefined;
  const rule = networkRules().findLast((each) => (method || each.answer === undefined) && each.covers(url));
  if (rule) return rule.answer;
  const file = (method === "GET" || method === "HEAD") && publicFileAt(url);
  if (file) return file;
  const allow = `QTest.allowHost("${url.host}")`;
  const cure = method ? `Answer it with QTest.answerRequest(), or call ${allow}` : `Call ${allow}`;
  const text = `The request to ${url.href} was blocked, as specs do not reach the network. ${cure}.`;
  // Pages catch a failed request, and the cause would be lost.
  logMessage("warn", text);
  throw new BlockedRequest(text);
}

const isResponse = (answer: RequestAnswer): answer is Response =>
  typeof (answer as Response).arrayBuffer === "function";

/** The body and type of an answer that is not a `Response`. */
function plainAnswer(answer: Answerer | FileAnswer): FileAnswer | undefined {
  if (answer instanceof FileAnswer) return answer;
  if (typeof answer === "function" || (typeof answer === "object" && isResponse(answer))) return undefined;
  const encode = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);
  if (typeof answer === "string") return new FileAnswer(encode(answer), "text/plain; charset=utf-8");
  return new FileAnswer(encode(JSON.stringify(answer)), "application/json");
}

/** As `answererFor`, for a request that the page waits for. */
export function answerNow(url: string, method: string): FileAnswer | undefined {
  const answerer = answererFor(url, method);
  const plain = answerer === undefined ? undefined : plainAnswer(answerer);
  if (plain || answerer === undefined) return plain;
  throw new TypeError(`The synchronous request to ${url} can be answered with text or data only.`);
}

/** Its body may be a stream that stays open. */
export async function respond(answerer: Answerer | FileAnswer, request: Request): Promise<Response> {
  const answer = typeof answerer === "function" ? await answerer(request) : answerer;
  request.signal.throwIfAborted();
  if (answer === undefined || answer === null)
    throw new TypeError(`The spec's function gave no answer for ${request.url}.`);
  const plain = plainAnswer(answer);
  if (plain) return new Response(plain.body, { headers: { "Content-Type": plain.type } });
  if ((answer as Response).type === "error") throw new TypeError("Failed to fetch");
  // A body can be read once, and a rule may be used many times.
  return (answer as Response).clone();
}
