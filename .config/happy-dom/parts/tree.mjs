// The node tree.
export default {
  // Each node would make seven maps for query results, which most never use.
  "nodes/node/Node.js": {
    edits: [
      [
        /(export default class [^]*)( {4}constructor\(\) \{[^]*)this\[PropertySymbol\.cache\] = (\{[^}]*\});/,
        `const cacheSlot = Symbol(), newCache = () => ($3), emptyCache = newCache();
        $1 get [PropertySymbol.cache]() { return (this[cacheSlot] ??= newCache()); } $2 this[cacheSlot] = null;`,
      ],
      [/const cache = this\[PropertySymbol\.cache\];/, "const cache = this[cacheSlot] ?? emptyCache;"],
    ],
  },
};
