// `qtest init`.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { reasonOf, writeAdvice } from "../node/sink.js";
import { UsageError } from "../usage-error.js";

const FIRST_SPEC = `import { QCOMPARE, QTest, QTEST_MAIN, mount, screen, type Row } from "qtest-dom";

class TestSearchBox {
  init() {
    mount(\`<input aria-label="Search" maxlength="5">\`);
  }

  typing_data() {
    return [
      { tag: "short", keys: "abc", expected: "abc" },
      { tag: "too long", keys: "abcdefgh", expected: "abcde" },
    ];
  }

  async typing({ keys, expected }: Row<TestSearchBox["typing_data"]>) {
    const box = screen.getByRole<HTMLInputElement>("textbox", { name: "Search" });
    await QTest.mouseClick(box);
    await QTest.keyClicks(box, keys);
    QCOMPARE(box.value, expected);
  }
}

QTEST_MAIN(TestSearchBox);
`;

/** Gives the exit code. */
export function writeFirstSpec([folder = ".", extra]: string[]): number {
  if (extra !== undefined) throw new UsageError("qtest init takes one folder at most.");
  const file = join(folder, "tst_search.ts");
  if (existsSync(file)) {
    writeAdvice(`${file} is there already, and was left as it is. Run it with: npx qtest\n`);
    return 0;
  }
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, FIRST_SPEC, { flag: "wx" });
  } catch (error) {
    throw new UsageError(`Cannot write ${file}: ${reasonOf(error)}`);
  }
  writeAdvice(`Wrote ${file}. Run it with: npx qtest\n`);
  return 0;
}
