/** Node's module for it is loaded on first use, as most runs of one small spec need none. */
export const digestOf = (content: string | Uint8Array): string =>
  process.getBuiltinModule("node:crypto").createHash("sha256").update(content).digest("hex").slice(0, 24);
