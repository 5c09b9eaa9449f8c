// How much closer two letters stand than their advances say, in thousandths of the font's size. Only the larger cases.

export type Kerning = ReadonlyMap<number, number>;

export const pairOf = (first: number, second: number): number => first * 0x110000 + second;

/** Each line is an amount, and the pairs that have it. */
function kerning(text: string): Kerning {
  const lines = text.split("\n").map((line) => line.trim().split(" "));
  return new Map(
    lines.flatMap(([amount, ...pairs]) =>
      pairs.map((pair) => [pairOf(pair.charCodeAt(0), pair.charCodeAt(1)), Number(amount)] as const),
    ),
  );
}

export const NO_KERNING: Kerning = new Map();

export const SANS_KERNING = kerning(`129 P, P. Y, Y.
  111 F, F. T, T. T: T; Ta Tc Te To Ts
  92 V, V. Y- Ye Yo Yq
  74 AT AV AY LT LV LW LY PA TA VA Va YA Ya Yp v, v. y, y.
  55 FA T- Tw Ty V- Ve Vo W, W. Y: Yu Yv r, r. w, w.
  37 AW Ly Ti Tr Tu V: V; Vr Vu Vy WA Wa Yi`);

export const SANS_BOLD_KERNING = kerning(`129 P, P.
  111 F, F. T, T. T: T; Y, Y.
  92 AY LY V, V. YA
  74 AT AV LT LV PA TA Ta Tc Te To Ts Tu Tw Ty VA Vo Y: Y; Yo Yq v, v. y, y.
  55 AW FA LW T- Tr V- V: V; Va Ve Vr W, W. WA Y- Ya Ye Yp Yu Yv r, r.
  37 Av Ay Ly RY Vu Vy Wa Yi w, w.`);

export const SERIF_KERNING = kerning(`129 AV V, V. VA Vo Y, Y.
  111 AT P, P. Va Ve Vy WA Y- YA Yq Yu
  100 LY Ya Ye Yo Yv
  92 AY Aw Ay LT LV PA T- V- W, W. Y: Y; Yp
  80 AW F, F. RV TA Wa We Wo
  74 Av FA LW T, T. V: V;
  70 Ta Tc Te To Ts Tw Ty
  65 v, v. w, w. y, y.
  60 RT Vi Vr Vu Wy
  55 Ly RW RY T; W- Yi r.
  50 T:
  40 Ry Wi Wr Wu r,
  37 11 W: W;
  35 Ti Tr Tu`);

export const SERIF_BOLD_KERNING = kerning(`129 AV V, V. VA
  111 AW WA Ya Ye Yo Yq Yv
  92 AY F, F. LT LV LW LY P, P. T- Ta Tc Te To Ts Tu V: V; Va Ve Vo Vu Vy W, W. Y, Y- Y. Y: Y; YA Yp Yu r, r.
  74 AT Av Aw Ay FA PA T, T. T: T; TA Tr Tw Ty V- Vr
  55 11 Ly W: W; Wa We Wo v, v. w, w. y, y.
  37 Vi W- Wy Yi r-
  35 RT RV RW RY Ry`);

export const DEJAVU_KERNING = kerning(`203 Y.
  168 Ta Tc Te To Ts Tw
  156 F. P. Tu Ty
  145 Tr y.
  134 LT LY V. Y: Ya Ye Yo
  114 K- LV T. T: W. Y- Yu
  92 FA Fa Fy LW Ly T- r. w.
  78 AT AY F: KT TA V: Va Ve Vo YA v.
  72 Ay Fi Fr Ky RT Vu XC f. y:
  62 AV Av OX PA RY TC V- VA W: Wa We Wo XO r-
  54 AW BY DY Fe Fu GY KC KO Ke Ko Ku LU OY RC RV Ry WA X- YC YO f- v: w:
  44 Aw O. Pa R- RA RW Re Ro Ru W- Wr Xe
  35 Af BV BW Fo GT KW KY LO Pe Po R. R: Ti Wu Yi f: ke ko ku ky ox xe xo
  22 A- KU P- PY Pi Ra Vi Vy Wi rc re ro rx v-
  18 Ac Ad Ae Ao At Ka Le Lo Lu Pn Pr Ps Pu ex ft fw fy ka o. rd rg rh rm rn rq rr xc y-`);

export const DEJAVU_BOLD_KERNING = kerning(`184 P, P.
  163 F, LT LY Y, Y.
  146 F. T, T- T. Y- r, r.
  132 LV Ta Tc Te To Ts V, V.
  113 FA Tr Tu Tw Ty
  92 AY K- PA Y: Y; YA Ya Ye Yo y.
  79 AT DY LW TA V- W, W. X- Yu v, v. y,
  64 AV Fr Ky Ly VA ff w, w.
  55 BW BY F: F; Fa Fu Fy RY T: T; Va Ve Vo f, f.
  44 AW BV Fe Fo KC KO RT Ry SS V: V; W- WA
  36 Av Ay LO LU OX OY Vu Wa We Wo XC XO YC YO ay fi fl
  27 OA OV Pa Xe ke ko`);
