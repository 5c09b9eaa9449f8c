import { statSync } from "node:fs";

/**
 * A text that changes when a file does, when a link points elsewhere, or when a folder gains or loses an entry.
 * Installers set the time of modification to one fixed day, so the time of the last change comes first. Empty if
 * there is no such file.
 */
export function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ctimeMs} ${stats.mtimeMs} ${stats.size} ${stats.ino}` : "";
  } catch {
    return "";
  }
}

export const changeTimeOf = (stamp: string): number => Number.parseFloat(stamp) || 0;
