import type { Format } from "../boxes/box.js";
import { layOut } from "../boxes/sizing.js";
import { viewBoxOf } from "../boxes/natural-size.js";
import { frameOf } from "../svg/coordinates.js";

/** Images and controls: there is a baseline to find, and nothing to arrange but the foreign objects of a drawing. */
export const replaced: Format = {
  name: "replaced",

  widths: () => ({ min: 0, max: 0 }),

  arrange(box, space) {
    const { natural, font } = box;
    const height = space.height ?? 0;
    if (natural?.baseline === "bottom") box.firstBaseline = height + box.frameHeight;
    if (natural?.baseline === "text") box.firstBaseline = box.contentY + (height - font.lineHeight) / 2 + font.baseline;
    box.lastBaseline = box.firstBaseline;
    for (const child of box.children) {
      const view = viewBoxOf(box.owner) ?? { x: 0, y: 0, width: space.width, height };
      const frame = frameOf(child.owner, { view, fontSize: child.font.size });
      layOut(child, frame.width, frame, { height: frame.height });
    }
    return height;
  },
};
