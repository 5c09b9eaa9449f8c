/** The recorded pages on which a box or a hit differs from Chromium's, and why. */
export const KNOWN_MISSES: Record<string, string> = {
  "flex 4": "A width that follows, through `aspect-ratio`, from a percentage of a flexed height.",
  "grid 3": "A percentage inside a grid item depends on a track that is itself sized by that item.",
  "floats 11": "An empty float after an inline box, on a line that other floats have pushed down.",
  "text 14": "Chromium counts an inline box's padding into the narrowest width of a word after a hyphen.",
  "text 16": "A line that is full to a tenth of a pixel.",
  "mixed 16": "Taffy shares a spanning item's width among `auto` tracks in another way.",
  "mixed 22": "The `auto-fill` tracks of a grid that is as wide as its content.",
};

/** By page, the elements that a pointer reaches in Chromium and misses here. */
export const KNOWN_DIVERSIONS: Record<string, number[]> = {
  // These two follow from the misses above.
  "floats 11": [10],
  "mixed 16": [31, 33],
};
