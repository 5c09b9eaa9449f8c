// The functions that tell the time. A library may keep one when it loads, so each is replaced for good.
import { realTime } from "./real-time.js";

/** What stands in for real time. */
export interface TimeSource {
  /** As `Date.now()`. */
  date(): number;
  /** As `performance.now()`. */
  now(): number;
}

let source: TimeSource | undefined;

interface Zoned {
  toPlainDateTime(): unknown;
  toPlainDate(): unknown;
  toPlainTime(): unknown;
}

interface Temporal {
  Now: { instant(): unknown; timeZoneId(): string };
  Instant: { fromEpochMilliseconds(ms: number): { toZonedDateTimeISO(zone: string): Zoned } };
}

/** A polyfill reads `Date.now()`, and so needs none of this. */
function joinTemporal({ Now, Instant }: Temporal): void {
  const instant = (): ReturnType<typeof Instant.fromEpochMilliseconds> => Instant.fromEpochMilliseconds(source!.date());
  const zoned = (zone = Now.timeZoneId()): Zoned => instant().toZonedDateTimeISO(zone);
  const readings: Record<string, (zone?: string) => unknown> = {
    instant,
    zonedDateTimeISO: zoned,
    plainDateTimeISO: (zone) => zoned(zone).toPlainDateTime(),
    plainDateISO: (zone) => zoned(zone).toPlainDate(),
    plainTimeISO: (zone) => zoned(zone).toPlainTime(),
  };
  for (const [name, virtual] of Object.entries(readings)) {
    const real = Reflect.get(Now, name);
    Reflect.set(Now, name, (zone?: string) => (source ? virtual : real)(zone));
  }
}

/** `new Date()` and `Date()` follow the source, and all else is the real class's. */
function joinedDate(Real: DateConstructor): DateConstructor {
  function Date(...args: unknown[]): unknown {
    const given = args.length === 0 && source ? [source.date()] : args;
    if (!new.target) return String(source ? new Real(source.date()) : new Real());
    return new.target === Date ? new Real(...(given as [])) : Reflect.construct(Real, given, new.target);
  }
  Real.now = function now() {
    return source ? source.date() : realTime.date();
  };
  const { name, length, prototype, now, parse, UTC } = Object.getOwnPropertyDescriptors(Real);
  Object.defineProperties(Date, { name, length, prototype, now, parse, UTC } as PropertyDescriptorMap);
  return (Real.prototype.constructor = Date as unknown as DateConstructor);
}

let OurDate: DateConstructor | undefined;

export function installClocks(): void {
  // Another library's fake clock is left as it is.
  if (OurDate || "clock" in Date) return;
  globalThis.Date = OurDate = joinedDate(Date);
  const now = (): number => (source ? source.now() : realTime.now());
  Object.defineProperty(performance, "now", { value: now, writable: true, configurable: true });
  if ("Temporal" in globalThis) joinTemporal(Reflect.get(globalThis, "Temporal"));
}

/** Gives what puts the member back. */
function override(owner: object, name: string, change: (real: PropertyDescriptor) => PropertyDescriptor): () => void {
  const real = Object.getOwnPropertyDescriptor(owner, name)!;
  Object.defineProperty(owner, name, change(real));
  return () => Object.defineProperty(owner, name, real);
}

/** These read the time only where they are given none, and are not kept. Gives what undoes each. */
function overrideDefaults({ date, now }: TimeSource): (() => void)[] {
  const { prototype } = Intl.DateTimeFormat;
  return [
    override(prototype, "format", ({ get }) => ({
      get(this: Intl.DateTimeFormat) {
        return (given = date()) => get!.call(this)(given);
      },
    })),
    override(prototype, "formatToParts", ({ value }) => ({
      value(this: Intl.DateTimeFormat, given = date()) {
        return value.call(this, given);
      },
    })),
    override(Performance.prototype, "mark", ({ value }) => ({
      value: (name: string, options?: object) => value.call(performance, name, { startTime: now(), ...options }),
    })),
  ];
}

/** Has every clock follow `given`. Gives what ends that. */
export function tellTimeBy(given: TimeSource): () => void {
  installClocks();
  // Another library may have put back the class that it found before us.
  if (OurDate && Date !== OurDate && Date.now === OurDate.now) globalThis.Date = OurDate;
  source = given;
  const undoings = overrideDefaults(given);
  return () => {
    source = undefined;
    for (const undo of undoings) undo();
  };
}
