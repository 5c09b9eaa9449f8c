import { className, signalName } from "./names.js";
import { stateOf, type ObjectState } from "./object-state.js";

const INDENT = "    ";

/** Words emissions as QtTest's -vs does, nested ones indented. */
class EmissionTracer {
  readonly #write: (line: string) => void;
  /** Objects have no addresses here, so they are numbered as they appear, which also makes logs repeatable. */
  readonly #addresses = new WeakMap<object, number>();
  #objectsSeen = 0;
  #depth = 0;

  constructor(write: (line: string) => void) {
    this.#write = write;
  }

  emission(signal: object, owner: ObjectState | undefined, args: unknown[], deliver: () => void): void {
    const values = args.map((value) => this.#argument(value)).join(", ");
    this.#line(`Signal: ${this.#object(owner ?? stateOf(signal))} ${signalName(signal, owner)} (${values})`);
    this.#depth++;
    try {
      deliver();
    } finally {
      this.#depth--;
    }
  }

  /** Qt reports a slot only if it was connected by name. */
  slot(receiver: ObjectState, name: string, args: unknown[]): void {
    this.#line(`Slot: ${this.#object(receiver)} ${name}(${args.map(typeName).join(",")})`);
  }

  #line(text: string): void {
    this.#write(INDENT.repeat(this.#depth) + text);
  }

  #object({ object, name }: ObjectState): string {
    return `${className(object)}(${name && `${name} `}${this.#address(object)})`;
  }

  #address(object: object): string {
    if (!this.#addresses.has(object)) this.#addresses.set(object, ++this.#objectsSeen);
    return this.#addresses.get(object)!.toString(16).padStart(8, "0");
  }

  #argument(value: unknown): string {
    if (value === null) return "(QObject*)00000000";
    if (typeof value === "function" || value === undefined) return `${typeName(value)}()`;
    if (typeof value !== "object") return `${typeName(value)}(${String(value)})`;
    return "destroyed" in value ? `(${className(value)}*)${this.#address(value)}` : `${typeName(value)}()`;
  }
}

function typeName(value: unknown): string {
  switch (typeof value) {
    case "number":
      return Number.isInteger(value) ? "int" : "double";
    case "bigint":
      return "qlonglong";
    case "string":
      return "QString";
    case "boolean":
      return "bool";
    case "object":
      return value === null ? "QObject*" : className(value);
    default:
      return "QVariant";
  }
}

export let tracer: EmissionTracer | undefined;

/** Sends a line to `write` for each emission from now on; `undefined` stops that. */
export function traceEmissions(write: ((line: string) => void) | undefined): void {
  tracer = write && new EmissionTracer(write);
}
