// Colours as numbers: conversion between spaces, mixing and serialisation.

import * as helpers from "@csstools/color-helpers";
import { serializeNumber } from "../syntax/serialize.js";

type Triple = [number, number, number];

/** A channel that is `none` is NaN. */
export interface Color {
  space: string;
  channels: number[];
  alpha: number;
  /** It is written with `rgb()`, in whole numbers. */
  isLegacy?: boolean;
}

interface Space {
  toXyz(color: Triple): Triple;
  fromXyz(color: Triple): Triple;
  /** The index of its hue, if it has one. */
  hue?: number;
}

const space = (toXyz: Space["toXyz"], fromXyz: Space["fromXyz"], hue?: number): Space => ({ toXyz, fromXyz, hue });
const same = (color: Triple): Triple => color;

export const SPACES = new Map<string, Space>([
  ["srgb", space(helpers.sRGB_to_XYZ_D65, helpers.XYZ_D65_to_sRGB)],
  ["srgb-linear", space(helpers.lin_sRGB_to_XYZ_D65, helpers.XYZ_D65_to_lin_sRGB)],
  ["display-p3", space(helpers.P3_to_XYZ_D65, helpers.XYZ_D65_to_P3)],
  ["display-p3-linear", space(helpers.lin_P3_to_XYZ_D65, helpers.XYZ_D65_to_lin_P3)],
  ["a98-rgb", space(helpers.a98_RGB_to_XYZ_D65, helpers.XYZ_D65_to_a98_RGB)],
  ["prophoto-rgb", space(helpers.ProPhoto_RGB_to_XYZ_D65, helpers.XYZ_D65_to_ProPhoto)],
  ["rec2020", space(helpers.rec_2020_to_XYZ_D65, helpers.XYZ_D65_to_rec_2020)],
  ["xyz-d50", space(helpers.XYZ_D50_to_XYZ_D65, helpers.XYZ_D65_to_XYZ_D50)],
  ["xyz-d65", space(same, same)],
  ["lab", space(helpers.Lab_to_XYZ_D65, helpers.XYZ_D65_to_Lab)],
  ["oklab", space(helpers.OKLab_to_XYZ_D65, helpers.XYZ_D65_to_OKLab)],
  ["lch", space(helpers.LCH_to_XYZ_D65, helpers.XYZ_D65_to_LCH, 2)],
  ["oklch", space(helpers.OKLCH_to_XYZ_D65, helpers.XYZ_D65_to_OKLCH, 2)],
  ["hsl", space(helpers.HSL_to_XYZ_D65, helpers.XYZ_D65_to_HSL, 0)],
  ["hwb", space(helpers.HWB_to_XYZ_D65, helpers.XYZ_D65_to_HWB, 0)],
]);

export const normalHue = (degrees: number): number => ((degrees % 360) + 360) % 360;

/** Drops the noise of a round trip through XYZ, which would turn a channel of 127.5 into 127. */
const denoised = (channel: number): number => Number(channel.toFixed(9));

export function convert(color: Color, target: string): Color {
  if (color.space === target) return color;
  const xyz = SPACES.get(color.space)!.toXyz(color.channels.map((channel) => channel || 0) as Triple);
  return { space: target, channels: SPACES.get(target)!.fromXyz(xyz).map(denoised), alpha: color.alpha };
}

/** How far to turn from one hue to another. */
function turnBetween(from: number, to: number, method: string): number {
  const forward = normalHue(to - from);
  const isForward =
    method === "increasing" || (method === "shorter" ? forward <= 180 : method === "longer" && forward > 180);
  return isForward ? forward : forward === 0 && method === "decreasing" ? 0 : forward - 360;
}

/** `share` is that of the second colour. Channels are weighted by their colour's alpha. */
export function mix(colors: Color[], share: number, target: string, hueMethod: string): Color {
  const [first, second] = colors.map((color) => convert(color, target));
  const or = (value: number, fallback: number): number => (Number.isNaN(value) ? fallback : value);
  const between = (from: number, to: number): number => from + (to - from) * share;
  const [fromAlpha, toAlpha] = [or(first.alpha, second.alpha), or(second.alpha, first.alpha)];
  const alpha = between(fromAlpha, toAlpha);
  const channels = first.channels.map((own, index) => {
    const [from, to] = [or(own, second.channels[index]), or(second.channels[index], own)];
    if (index === SPACES.get(target)!.hue) return normalHue(between(from, from + turnBetween(from, to, hueMethod)));
    return alpha ? between(from * fromAlpha, to * toAlpha) / alpha : between(from, to);
  });
  return { space: target, channels, alpha };
}

/** The fewest decimals that give the same one of 256 levels. */
function legacyAlpha(alpha: number): number {
  const level = Math.round(alpha * 255);
  const short = Math.round(level / 2.55) / 100;
  return Math.round(short * 255) === level ? short : Math.round(level / 0.255) / 1000;
}

export function serializeColor(color: Color): string {
  const { space, channels, alpha } = /^(hsl|hwb)$/.test(color.space) ? convert(color, "srgb") : color;
  if (color.isLegacy) {
    const levels = channels.map((channel) => Math.round(Math.max(0, Math.min(channel || 0, 1)) * 255)).join(", ");
    return alpha === 1 ? `rgb(${levels})` : `rgba(${levels}, ${legacyAlpha(alpha || 0)})`;
  }
  const write = (value: number): string => (Number.isNaN(value) ? "none" : serializeNumber(value));
  const text = channels.map(write).join(" ") + (alpha === 1 ? "" : ` / ${write(alpha)}`);
  return /l(ab|ch)$/.test(space) ? `${space}(${text})` : `color(${space} ${text})`;
}
