// The typefaces whose metrics are known: those that Chromium takes on Linux for the generic families.

import * as kerning from "./kerning.js";

/** One weight or slope of a face. */
export interface Cut {
  /** By code point, in thousandths of the font's size. */
  advances: Map<number, number>;
  kerning: kerning.Kerning;
}

/** The measures are shares of the font's size. */
export interface Face {
  ascent: number;
  descent: number;
  lineGap: number;
  xHeight: number;
  /** How wide a text field takes a character to be, and the widest one. */
  fieldAdvance: number;
  widest: number;
  regular: Cut;
  bold: Cut;
  /** Missing where slanted letters are as wide as upright ones. */
  italic?: Cut;
}

const ASCII = Array.from({ length: 95 }, (_, index) => 32 + index);
const SIGNS = Array.from("–—‘’“”…•·×€£©®°«»ß→←✓", (sign) => sign.charCodeAt(0));

/** The advances of the characters from space to tilde, and of the `SIGNS`. */
function cut(ascii: string, signs: string, pairs: kerning.Kerning): Cut {
  const advances = `${ascii} ${signs}`.split(/\s+/).map(Number);
  return { advances: new Map([...ASCII, ...SIGNS].map((code, index) => [code, advances[index]])), kerning: pairs };
}

function fixedPitch(advance: number): Pick<Face, "fieldAdvance" | "widest" | "regular" | "bold"> {
  const advances = new Map([...ASCII, ...SIGNS].map((code) => [code, advance * 1000]));
  const regular = { advances, kerning: kerning.NO_KERNING };
  return { fieldAdvance: advance, widest: advance, regular, bold: regular };
}

const ARIAL: Face = {
  ascent: 0.905,
  descent: 0.212,
  lineGap: 0.033,
  xHeight: 0.528,
  fieldAdvance: 0.5895,
  widest: 1.265,
  regular: cut(
    `278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 278
     278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 667 778 722 667
     611 722 667 944 667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556 556 222 222 500 222 833
     556 556 556 556 333 500 278 556 500 722 500 500 500 334 260 334 584`,
    "556 1000 222 222 333 333 1000 350 278 584 556 556 737 737 400 556 556 611 1000 1000 838",
    kerning.SANS_KERNING,
  ),
  bold: cut(
    `278 333 474 556 556 889 722 238 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 333
     333 584 584 584 611 975 722 722 722 722 667 611 778 722 278 556 722 611 833 722 778 667 778 722 667 611
     722 667 944 667 667 611 333 278 333 584 556 333 556 611 556 611 556 333 611 611 278 278 556 278 889 611
     611 611 611 389 556 333 611 556 778 556 556 500 389 280 389 584`,
    "556 1000 278 278 500 500 1000 350 278 584 556 556 737 737 400 556 556 611 1000 1000 838",
    kerning.SANS_BOLD_KERNING,
  ),
};

const TIMES: Face = {
  ascent: 0.891,
  descent: 0.216,
  lineGap: 0.042,
  xHeight: 0.459,
  fieldAdvance: 0.567,
  widest: 1.18,
  regular: cut(
    `250 333 408 500 500 833 778 180 333 333 500 564 250 333 250 278 500 500 500 500 500 500 500 500 500 500 278
     278 564 564 564 444 921 722 667 667 722 611 556 722 722 333 389 722 611 889 722 722 556 722 667 556 611
     722 722 944 722 722 611 333 278 333 469 500 333 444 500 444 500 444 333 500 500 278 278 500 278 778 500
     500 500 500 333 389 278 500 500 722 500 500 444 480 200 480 541`,
    "500 1000 333 333 444 444 1000 350 250 564 500 500 760 760 400 500 500 500 1000 1000 838",
    kerning.SERIF_KERNING,
  ),
  bold: cut(
    `250 333 555 500 500 1000 833 278 333 333 500 570 250 333 250 278 500 500 500 500 500 500 500 500 500 500 333
     333 570 570 570 500 930 722 667 722 722 667 611 778 778 389 500 778 667 944 722 778 611 778 722 556 667
     722 722 1000 722 722 667 333 278 333 581 500 333 500 556 444 556 444 333 500 556 278 333 556 278 833
     556 500 556 556 444 389 333 556 500 722 500 500 444 394 220 394 520`,
    "500 1000 333 333 500 500 1000 350 250 570 500 500 747 747 400 500 500 556 1000 1000 838",
    kerning.SERIF_BOLD_KERNING,
  ),
  italic: cut(
    `250 333 420 500 500 833 778 214 333 333 500 675 250 333 250 278 500 500 500 500 500 500 500 500 500 500 333
     333 675 675 675 500 920 611 611 667 722 611 611 722 722 333 444 667 556 833 667 722 611 722 611 500 556
     722 611 833 611 556 556 389 278 389 422 500 333 500 500 444 500 444 278 500 500 278 278 444 278 722 500
     500 500 500 389 389 278 500 444 667 444 444 389 400 275 400 541`,
    "500 889 333 333 556 556 889 350 250 675 500 500 760 760 400 500 500 500 1000 1000 838",
    kerning.NO_KERNING,
  ),
};

const DEJAVU_HEIGHTS = { ascent: 0.928, descent: 0.236, lineGap: 0, xHeight: 0.547 };

const DEJAVU_SANS: Face = {
  ...DEJAVU_HEIGHTS,
  fieldAdvance: 0.507,
  widest: 2.815,
  regular: cut(
    `318 401 460 838 636 950 780 275 390 390 500 838 318 361 318 337 636 636 636 636 636 636 636 636 636 636 337
     337 838 838 838 531 1000 684 686 698 770 632 575 775 752 295 295 656 557 863 748 787 603 787 695 635
     611 732 684 989 685 611 685 390 337 390 838 500 500 613 635 550 635 615 352 635 634 278 278 579 278 974
     634 612 635 635 411 521 392 634 592 818 592 592 525 636 337 636 838`,
    "500 1000 318 318 518 518 1000 590 318 838 636 636 1000 1000 500 612 612 630 838 838 838",
    kerning.DEJAVU_KERNING,
  ),
  bold: cut(
    `348 456 521 838 696 1002 872 306 457 457 523 838 380 415 380 365 696 696 696 696 696 696 696 696 696 696 400
     400 838 838 838 580 1000 774 762 734 830 683 683 821 837 372 372 775 637 995 837 850 733 850 770 720
     682 812 774 1103 771 724 725 457 365 457 838 500 500 675 716 593 716 678 435 716 712 343 343 665 343
     1042 712 687 716 716 493 595 478 712 652 924 645 652 582 712 365 712 838`,
    "500 1000 380 380 657 657 1000 639 380 838 696 696 1000 1000 500 646 646 719 838 838 838",
    kerning.DEJAVU_BOLD_KERNING,
  ),
};

const DEJAVU_MONO: Face = { ...DEJAVU_HEIGHTS, ...fixedPitch(0.602) };
const COURIER: Face = { ascent: 0.833, descent: 0.3, lineGap: 0, xHeight: 0.528, ...fixedPitch(0.6001) };

const FAMILIES: [names: RegExp, Face][] = [
  [/^(sans-serif|arial|helvetica|liberation sans)$/, ARIAL],
  [/^(serif|times( new roman)?|liberation serif)$/, TIMES],
  [/^(system-ui|dejavu sans)$/, DEJAVU_SANS],
  [/^(monospace|dejavu sans mono)$/, DEJAVU_MONO],
  [/^(courier( new)?|liberation mono)$/, COURIER],
];

/** Names that only Apple's systems answer to. */
const ABSENT = /^(ui-[a-z-]+|-apple-system|blinkmacsystemfont)$/;

function likeliest(family: string): Face {
  if (/mono|consolas|menlo/.test(family)) return DEJAVU_MONO;
  return /georgia|serif/.test(family) && !family.includes("sans") ? TIMES : ARIAL;
}

/** The first known face of a `font-family`. It is only a guess if a font that may be installed or loaded precedes it. */
export function faceOf(family: string): { face: Face; isGuess: boolean } {
  const names = family.toLowerCase().replace(/["']/g, "").split(",");
  let isGuess = false;
  for (const name of names.map((each) => each.trim())) {
    const face = FAMILIES.find(([pattern]) => pattern.test(name))?.[1];
    if (face) return { face, isGuess };
    isGuess ||= !ABSENT.test(name);
  }
  return { face: likeliest(names.join()), isGuess: true };
}
