// HTML's value sanitisation for the input types that take typed text.

const FLOAT = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?$/;
const DATE = /^(\d{4,6})-(\d\d)-(\d\d)$/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/;

/** Dates end where JavaScript's do, on 13 September of this year. */
export const LAST_YEAR = 275760;

export const isFloat = (text: string): boolean => FLOAT.test(text) && Number.isFinite(Number(text));

const isYear = (year: number): boolean => year >= 1 && year <= LAST_YEAR;

/** The calendar repeats every 400 years, which keeps `Date` away from its special years. */
const dayIn = (year: number, month: number, day: number): Date =>
  new Date(Date.UTC(2000 + (year % 400), month - 1, day));

function isDate(text: string): boolean {
  const [, year, month, day] = DATE.exec(text)?.map(Number) ?? [];
  const isPastLastDay = year === LAST_YEAR && month * 100 + day > 913;
  return isYear(year) && !isPastLastDay && month >= 1 && month <= 12 && dayIn(year, month, day).getUTCDate() === day;
}

function isWeek(text: string): boolean {
  const [, year, week] = /^(\d{4,6})-W(\d\d)$/.exec(text)?.map(Number) ?? [];
  const isLong = () => dayIn(year, 1, 1).getUTCDay() === 4 || dayIn(year, 12, 31).getUTCDay() === 4;
  return isYear(year) && week >= 1 && (week <= 52 || (week === 53 && isLong()));
}

function normalDateTime(text: string): string {
  const [, date = "", time = ""] = /^(.*)[T ](.*)$/.exec(text) ?? [];
  if (!isDate(date) || !TIME.test(time)) return "";
  return `${date}T${time.replace(/\.0+$|(\.\d+?)0+$/, "$1").replace(/(?<=:\d\d):00$/, "")}`;
}

const oneLine = (text: string): string => text.replace(/[\r\n]/g, "");
const trimmed = (text: string): string => oneLine(text).replace(/^[ \t\f]+|[ \t\f]+$/g, "");
const keepIf = (isValid: (text: string) => boolean) => (text: string) => (isValid(text) ? text : "");

const SANITIZERS: Record<string, (text: string, element: Element) => string> = {
  text: oneLine,
  search: oneLine,
  tel: oneLine,
  password: oneLine,
  url: trimmed,
  email: (text, element) => (element.hasAttribute("multiple") ? text.split(",").map(trimmed).join(",") : trimmed(text)),
  number: keepIf(isFloat),
  date: keepIf(isDate),
  month: keepIf((text) => isDate(`${text}-01`)),
  week: keepIf(isWeek),
  time: keepIf((text) => TIME.test(text)),
  "datetime-local": normalDateTime,
  textarea: (text) => text.replace(/\r\n?/g, "\n"),
};

/** True for the `type` of a textarea, and of an input that takes text, a number or a date. */
export const takesTyping = (type: string): boolean => Object.hasOwn(SANITIZERS, type);

/** True for the `type` of a control whose selection scripts can read and set. */
export const showsSelection = (type: string): boolean => /^(?:text|search|url|tel|password|textarea)$/.test(type);

export const sanitize = (element: HTMLInputElement | HTMLTextAreaElement, text: string): string =>
  SANITIZERS[element.type](text, element);
