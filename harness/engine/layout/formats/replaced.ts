import type { Format } from "../boxes/box.js";

/** Images and controls: there is nothing in them to arrange, and only a baseline to find. */
export const replaced: Format = {
  name: "replaced",

  widths: () => ({ min: 0, max: 0 }),

  arrange(box, space) {
    const { natural, font } = box;
    const height = space.height ?? 0;
    if (natural?.baseline === "bottom") box.firstBaseline = height + box.frameHeight;
    if (natural?.baseline === "text") box.firstBaseline = box.contentY + (height - font.lineHeight) / 2 + font.baseline;
    box.lastBaseline = box.firstBaseline;
    return height;
  },
};
