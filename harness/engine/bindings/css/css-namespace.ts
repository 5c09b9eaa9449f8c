// The `CSS` object.

import { styleSettingsOf } from "../../style/cascade/document-styles.js";
import { registrationOf } from "../../style/cascade/variables.js";
import { isCustomProperty } from "../../style/properties/table.js";
import { supportsCondition, supportsValue } from "../../style/sheets/supports.js";
import { serializeIdentifier } from "../../style/syntax/serialize.js";
import { needs } from "./interfaces.js";
import { CSSUnitValue } from "./typed-values.js";

const UNITS = `number percent em ex ch rem lh vw vh vmin vmax cm mm Q in pt pc px deg grad rad turn s ms Hz kHz dpi dpcm
  dppx fr`.split(/\s+/);

function registerProperty(
  document: Document,
  { name, syntax = "*", inherits, initialValue }: PropertyDefinition,
): void {
  if (name === undefined || inherits === undefined)
    throw new TypeError("A property's definition needs `name` and `inherits`.");
  if (!isCustomProperty(name)) throw new DOMException("Custom property names must start with '--'.", "SyntaxError");
  const settings = styleSettingsOf(document);
  if (settings.registrations.has(name))
    throw new DOMException("The name provided has already been registered.", "InvalidModificationError");
  const registration = registrationOf(
    syntax,
    Boolean(inherits),
    initialValue === undefined ? undefined : `${initialValue}`,
  );
  if (syntax.trim() !== "*" && !registration.parse(registration.initial ?? ""))
    throw new DOMException("The initial value provided does not parse for the given syntax.", "SyntaxError");
  settings.registrations = new Map(settings.registrations).set(name, registration);
}

export function cssNamespaceOf(document: Document): object {
  const unitValue = (unit: string) => (value: number) => new CSSUnitValue(value, unit);
  const namespace = {
    escape(identifier: string): string {
      needs(1, arguments);
      return serializeIdentifier(`${identifier}`);
    },
    supports(first: string, ...rest: string[]): boolean {
      needs(1, arguments);
      return rest.length ? supportsValue(`${first}`, `${rest[0]}`) : supportsCondition(`${first}`);
    },
    registerProperty: (definition: PropertyDefinition): void => registerProperty(document, definition),
    ...Object.fromEntries(UNITS.map((unit) => [unit, unitValue(unit)])),
  };
  return Object.defineProperty(namespace, Symbol.toStringTag, { value: "CSS", configurable: true });
}
