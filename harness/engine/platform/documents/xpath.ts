// XPath 1.0, from the package `xpath`.
import { host } from "../base/host.js";
import { exposeInterface, domError, INTERNAL, requireInternal, typeError } from "../base/interfaces.js";

/** What the package gives for an expression: one of XPath's four types. */
interface Value {
  numberValue(): number;
  stringValue(): string;
  booleanValue(): boolean;
  toArray?(): Node[];
}

interface Library {
  parse(text: string): {
    evaluate(options: { node: Node; isHtml: boolean; namespaces?: Resolve; functions: object }): Value;
  };
  XNumber: new () => Value;
  XBoolean: new () => Value;
}

type Resolve = (prefix: string) => string | null;
type Resolver = Resolve | { lookupNamespaceURI: Resolve } | null;

const TYPE_NAMES = `ANY NUMBER STRING BOOLEAN UNORDERED_NODE_ITERATOR ORDERED_NODE_ITERATOR UNORDERED_NODE_SNAPSHOT
  ORDERED_NODE_SNAPSHOT ANY_UNORDERED_NODE FIRST_ORDERED_NODE`.split(/\s+/);
const [ANY, NUMBER, STRING, BOOLEAN, ITERATOR] = [0, 1, 2, 3, 4];

const library = (): Library => host.load("xpath");

/** The package's `name()` gives an HTML element's in capitals. */
const FUNCTIONS = {
  name({ contextNode }: { contextNode: Node }, nodes?: Value): string {
    const node = nodes ? nodes.toArray?.()[0] : contextNode;
    if (node instanceof Element) return node.prefix ? `${node.prefix}:${node.localName}` : node.localName;
    return node && !node.nodeName.startsWith("#") ? node.nodeName : "";
  },
};

function naturalTypeOf(value: Value): number {
  if (value.toArray) return ITERATOR;
  const { XNumber, XBoolean } = library();
  return value.constructor === XNumber ? NUMBER : value.constructor === XBoolean ? BOOLEAN : STRING;
}

export class XPathResult {
  readonly #value: Value;
  readonly #type: number;
  readonly #nodes: Node[];
  #next = 0;

  constructor(key: typeof INTERNAL, value: Value, type: number) {
    requireInternal(key);
    this.#value = value;
    this.#type = type === ANY ? naturalTypeOf(value) : type;
    if (this.#type >= ITERATOR && !value.toArray) {
      const reason = "The result is not a node set, and therefore cannot be converted to the desired type.";
      throw typeError("execute 'evaluate' on 'Document'", reason);
    }
    this.#nodes = this.#type >= ITERATOR ? value.toArray!() : [];
  }

  get resultType(): number {
    return this.#type;
  }

  get numberValue(): number {
    return this.#as("NUMBER", "numberValue").numberValue();
  }

  get stringValue(): string {
    return this.#as("STRING", "stringValue").stringValue();
  }

  get booleanValue(): boolean {
    return this.#as("BOOLEAN", "booleanValue").booleanValue();
  }

  get singleNodeValue(): Node | null {
    this.#as("NODE", "singleNodeValue");
    return this.#nodes[0] ?? null;
  }

  get snapshotLength(): number {
    this.#as("SNAPSHOT", "snapshotLength");
    return this.#nodes.length;
  }

  get invalidIteratorState(): boolean {
    return false;
  }

  snapshotItem(index: number): Node | null {
    this.#as("SNAPSHOT", "snapshotItem");
    return this.#nodes[index] ?? null;
  }

  iterateNext(): Node | null {
    this.#as("ITERATOR", "iterateNext");
    return this.#nodes[this.#next++] ?? null;
  }

  #as(kind: string, member: string): Value {
    if (TYPE_NAMES[this.#type].endsWith(kind)) return this.#value;
    throw typeError(`use '${member}' on 'XPathResult'`, `The result type is not a ${kind.toLowerCase()}.`);
  }
}

export class XPathExpression {
  readonly #parsed: ReturnType<Library["parse"]>;
  readonly #resolve: Resolve | undefined;

  constructor(key: typeof INTERNAL, text: string, resolver?: Resolver) {
    requireInternal(key);
    const { parse } = library();
    try {
      this.#parsed = parse(`${text}`);
    } catch {
      const reason = `The string '${text}' is not a valid XPath expression.`;
      throw domError("SyntaxError", "execute 'evaluate' on 'Document'", reason);
    }
    this.#resolve = typeof resolver === "function" ? resolver : resolver?.lookupNamespaceURI.bind(resolver);
  }

  evaluate(node: Node, type = ANY): XPathResult {
    if (!(node instanceof Node)) throw typeError("execute 'evaluate' on 'Document'", "The context is not a 'Node'.");
    const isHtml = (node.ownerDocument ?? (node as Document)).contentType === "text/html";
    return new XPathResult(
      INTERNAL,
      this.#parsed.evaluate({ node, isHtml, namespaces: this.#resolve, functions: FUNCTIONS }),
      type ?? ANY,
    );
  }
}

/** A document has these members too. */
export class XPathEvaluator {
  createExpression(text: string, resolver?: Resolver): XPathExpression {
    return new XPathExpression(INTERNAL, text, resolver);
  }

  createNSResolver(node: Node): Node {
    return node;
  }

  evaluate(text: string, node: Node, resolver?: Resolver, type?: number): XPathResult {
    return new XPathExpression(INTERNAL, text, resolver).evaluate(node, type);
  }
}

exposeInterface(XPathResult, { constants: Object.fromEntries(TYPE_NAMES.map((name, type) => [`${name}_TYPE`, type])) });
exposeInterface(XPathExpression);
