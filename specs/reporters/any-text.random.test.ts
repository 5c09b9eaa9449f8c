// Whatever a test prints, and whatever it is called, each log keeps its structure and the text stays text.
import { parse as parseCsv } from "csv-parse/sync";
import fc from "fast-check";
import { parse as parseHtml } from "parse5";
import { expect, test } from "vitest";
import * as loggers from "../../reporters/index.js";
import {
  benchmark,
  message,
  parseTap,
  parseXml,
  pass,
  render,
  rerunCommand,
  result,
  row,
  run,
  testClass,
  testFunction,
} from "./runs.js";

const PIECES = [
  [..."\n\r\t\0\x07\x1b\x7f\x85\u2028\u2029\ufeff\ufffe\uffff\udc00\ud800<>&\"'|[]#\\%:,={}+-@ é😀"],
  ["]]>", "<!--", "</pre>", "<script>", '" onload="x', "</template>", "</table>", "&lt; ", "%0A", "|n"],
  ["\nok 9 - forged", "\nnot ok 9", "\n1..0", "\nBail out!", "\n  ...\n", "\n  ---", "\n    ok 1", "\n   Actual "],
  [" # SKIP", " # todo", "\\# TODO", "Subtest: x", " # time=1s", "=1+1"],
  ["\n::error::forged", "\n ::stop-commands::x", "##[error]x", "##teamcity[buildStop]"],
  ["'x' returned FALSE. (", ")", "m\n   Actual   (a): 1\n   Expected (b): 2"],
].flat();
const anyText = fc
  .array(fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...PIECES) }, fc.string({ unit: "binary", maxLength: 4 })), {
    maxLength: 6,
  })
  .map((pieces) => pieces.join(""));

/** Two classes of five rows: a pass, a failure, a skip, an expected failure and a flaky row. */
function eventsWith(name, text) {
  const location = { file: name, line: 7 };
  const source = { firstLine: 7, lines: [text] };
  const evidence = { diff: text, diffOf: "text", actual: text, expected: text, source, inputs: [text], page: text };
  const rows = [
    row(name, [message("qdebug", text), message("info", text), pass, benchmark(1, name)]),
    row(name, [result("fail", text, { location, evidence }), message("qwarn", text)]),
    row(name, [result("skip", text, { location })]),
    row(name, [result("xfail", text, { location }), pass]),
    row(name, [pass], { earlierFailures: [text] }),
  ];
  const one = testClass(name, name, testFunction(name, message("qinfo", text), ...rows));
  return run([one, one], { environment: text, hostname: name });
}

function forAnyText(LoggerClass, check) {
  const property = fc.property(anyText, anyText, (name, text) => {
    check(render(LoggerClass, eventsWith(name, text), { rerunCommand }), text, name);
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
}

// oxlint-disable-next-line no-control-regex -- these are what a log replaces
const replaced = (text) => text.toWellFormed().replace(/[\0-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]/g, "?");
const named = (elements, name) => elements.filter((element) => element.name === name);
const linesOf = (log) => log.split(/\r\n?|\n/).slice(0, -1);

test.each([
  ["xml", loggers.XmlLogger, (log) => log],
  ["lightxml", loggers.LightXmlLogger, (log) => `<root>${log}</root>`],
])("%s is well formed and gives the text back", (_, LoggerClass, whole) => {
  forAnyText(LoggerClass, (log, text) => {
    const elements = parseXml(whole(log));
    expect(named(elements, "Incident")).toHaveLength(12);
    expect(named(elements, "Description")[0].text).toContain(replaced(text));
  });
});

test("junitxml is well formed and gives the text back", () => {
  forAnyText(loggers.JUnitLogger, (log, text) => {
    const elements = parseXml(log);
    expect(["testcase", "failure", "skipped"].map((name) => named(elements, name).length)).toEqual([10, 2, 2]);
    expect(named(elements, "system-err")[0].text).toBe(replaced(text));
  });
});

const VERDICTS = ["ok", "not ok", "ok skip", "not ok todo", "ok"];
const verdictOf = ({ ok, skip, todo }) => `${ok ? "ok" : "not ok"}${skip ? " skip" : ""}${todo ? " todo" : ""}`;

test("no text forges a line or a directive in tap", () => {
  forAnyText(loggers.TapLogger, (log, _, name) => {
    const { points, plans, children, end } = parseTap(log);
    expect(points.map(({ id }) => id)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    expect([plans.length, children.length, end.bailout]).toEqual([1, 0, false]);
    expect([points[0], points[1]].map(verdictOf)).toEqual(VERDICTS.slice(0, 2));
    // Qt leaves a `#` or a backslash in a name as it is, which can hide the real directive from a parser.
    if (!/[#\\]/.test(name)) expect(points.map(verdictOf)).toEqual([...VERDICTS, ...VERDICTS]);
  });
});

test("a strict parser accepts tap14 and gives the text back", () => {
  forAnyText(loggers.Tap14Logger, (log, text) => {
    const { points, extra, children, end } = parseTap(log, { strict: true });
    expect([extra, children, end.failures.filter((failure) => failure.tapError)]).toEqual([[], [], []]);
    expect(points.map(verdictOf)).toEqual([...VERDICTS, ...VERDICTS]);
    expect(points[1].diag).toMatchObject({ message: text, actual: text, at: { line: 7 } });
  });
});

test("every teamcity line is one service message, and each start has its finish", () => {
  const SERVICE_MESSAGE = /^##teamcity\[(\w+)(?: \w+='(?:[^|'[\]\x85\u2028\u2029]|\|['|[\]nrxlp])*')+\]$/;
  forAnyText(loggers.TeamCityLogger, (log) => {
    const commands = linesOf(log).map((line) => SERVICE_MESSAGE.exec(line)?.[1] ?? line);
    const tests = ["", "Failed ", "Ignored ", "", ""].map((verdict) => `Started ${verdict}Finished `).join("");
    const structure = commands.filter((name) => name !== "testStdOut").map((name) => `${name.slice(4)} `);
    expect(structure.join("")).toBe(`SuiteStarted ${tests}SuiteFinished `.repeat(2));
  });
});

test("github holds no command but its own annotations", () => {
  forAnyText(loggers.GitHubLogger, (log, text) => {
    const commands = linesOf(log).filter((line) => /^\s*::.*::|##(teamcity)?\[/s.test(line));
    const parsed = commands.map((line) => /^::(\w+) (?:\w+=[^:,]*,?)+::(.*)$/s.exec(line));
    expect(parsed.map((match) => match?.[1])).toEqual(["error", "warning", "error", "warning"]);
    if (text) expect(decodeURIComponent(parsed[0][2])).toBe(replaced(`${text}\n${text}`));
  });
});

/** The names of all elements and their attributes. */
const skeleton = (node) => [
  ...(node.tagName ? [`${node.tagName} ${node.attrs.map(({ name }) => name)}`] : []),
  ...[...(node.childNodes ?? []), ...(node.content ? [node.content] : [])].flatMap(skeleton),
];

function expectOneSkeleton(htmlOf) {
  const plain = skeleton(parseHtml(htmlOf(eventsWith("a", "a"))));
  const property = fc.property(anyText, anyText, (name, text) => {
    const diffLines = (item) => item === "span class";
    const found = skeleton(parseHtml(htmlOf(eventsWith(`a${name}`, `a${text}`))));
    expect(found.filter((item) => !diffLines(item))).toEqual(plain.filter((item) => !diffLines(item)));
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
}

test("no text adds an element or an attribute to the html report", () => {
  expectOneSkeleton((events) => render(loggers.HtmlLogger, events, { rerunCommand }));
});

test("no text adds an element to the job summary, or ends its HTML block", () => {
  expectOneSkeleton((events) => {
    let summary = "";
    render(loggers.GitHubLogger, events, { rerunCommand, writeSummary: (text) => (summary = text) });
    expect(summary.match(/^<table>\n(?:<tr>.*\n){2}<\/table>$/gm)).toHaveLength(2);
    return summary;
  });
});

test("no csv cell is a formula", () => {
  forAnyText(loggers.CsvLogger, (log) => {
    const records = parseCsv(log);
    expect(records.map((record) => record.length)).toEqual([6, 6]);
    for (const cell of records.flat()) if (Number.isNaN(Number(cell))) expect(cell).not.toMatch(/^\s*[=+\-@]/);
  });
});

test("json gives every event back, one a line", () => {
  forAnyText(loggers.JsonLogger, (log, text, name) => {
    expect(linesOf(log).map((line) => JSON.parse(line))).toMatchObject(
      JSON.parse(JSON.stringify(eventsWith(name, text))),
    );
  });
});

test("no text sends a terminal an escape sequence", () => {
  forAnyText(loggers.TextLogger, (log) => expect(log).toBe(replaced(log)));
});
