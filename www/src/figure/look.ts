/** Colours and type for a drawing, taken from CSS. */

import { theme } from "../styles/theme";
import { colorVariable, SERIES_COUNT } from "./layers";
import type { Color } from "./spec";

/** Gives a colour as 0xRRGGBB. */
export type Palette = (color: Color | undefined) => number;

const parsed = new Map<string, number>();

function parseColor(css: string): number {
  let color = parsed.get(css);
  if (color === undefined) {
    const context = document.createElement("canvas").getContext("2d");
    if (context) context.fillStyle = css;
    color = Number.parseInt(String(context?.fillStyle).slice(1), 16) || 0;
    parsed.set(css, color);
  }
  return color;
}

/** The theme states its light colours first. */
const lightColor = (variable: string) => theme.cssText.match(`${variable}:([^;]+)`)?.[1] ?? "black";

export const lightPalette: Palette = (color) => parseColor(lightColor(colorVariable(color)));

export function paletteOf(style: CSSStyleDeclaration): Palette {
  return (color) => parseColor(style.getPropertyValue(colorVariable(color)) || lightColor(colorVariable(color)));
}

export interface Metrics {
  width: number;
  height: number;
  ratio: number;
  scale: number;
  fontSize: number;
  font: string;
  decimal: string;
}

export function lookRequest(metrics: Metrics, palette: Palette) {
  return {
    ...metrics,
    paper: palette("paper"),
    ink: palette("ink"),
    muted: palette("muted"),
    grid: palette("grid"),
    series: Float64Array.from({ length: SERIES_COUNT }, (_, index) => palette(index)),
  };
}
