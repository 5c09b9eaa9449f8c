import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A temporary folder, which is made when its path is first read. */
export class ScratchFolder {
  #path: string | undefined;

  get path(): string {
    return (this.#path ??= realpathSync(mkdtempSync(join(tmpdir(), "qtest-"))));
  }

  delete(): void {
    if (this.#path) rmSync(this.#path, { recursive: true, force: true });
  }
}
