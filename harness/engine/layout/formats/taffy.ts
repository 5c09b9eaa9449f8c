// Taffy, which does flex and grid. It is WebAssembly, and is loaded when the first such box is laid out.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as Taffy from "taffy-layout/wasm";
import { Memo } from "../../style/syntax/memo.js";

type TaffyModule = typeof Taffy;
export type TaffyStyle = Taffy.StylePropertyValues;

let loaded: TaffyModule | undefined;

function load(): TaffyModule {
  const require = createRequire(import.meta.url);
  // The package exports only to `import`, which cannot be waited for inside `getBoundingClientRect`.
  for (const modules of require.resolve.paths("taffy-layout") ?? []) {
    const script = join(modules, "taffy-layout/pkg/taffy_wasm.js");
    if (!existsSync(script)) continue;
    const module: TaffyModule = require(script);
    module.initSync({ module: readFileSync(join(dirname(script), "taffy_wasm_bg.wasm")) });
    return module;
  }
  throw new Error(
    'Flex and grid layout need the package "taffy-layout", which qtest-dom depends on. Install qtest-dom again.',
  );
}

export const taffy = (): TaffyModule => (loaded ??= load());

/** Handing a style to WebAssembly costs more than laying it out. Those that are dropped here free themselves. */
const styles = new Memo<Taffy.Style>(2000);

export function taffyStyle(values: TaffyStyle): Taffy.Style {
  const key = JSON.stringify(values);
  return styles.get(key) ?? styles.set(key, new (taffy().Style)(values));
}
