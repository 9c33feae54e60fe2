/** Which layers appear where: in the picture, the legend and the values. */

import type { Axis, Color, Figure, Layer } from "./spec";

export const SERIES_COUNT = 8;

export const idOf = (layer: Layer): string | undefined => layer.id ?? layer.label;

export function colorVariable(color: Color = "ink"): string {
  return typeof color === "number" ? `--s${Math.abs(Math.trunc(color)) % SERIES_COUNT}` : `--${color}`;
}

export function axisTitle({ label = "", unit }: Axis): string {
  return unit && label ? `${label} (${unit})` : label || (unit ?? "");
}

export function withoutHidden(figure: Figure, hidden: readonly string[]): Figure {
  if (hidden.length === 0) return figure;
  return { ...figure, layers: figure.layers.filter((layer) => !hidden.some((id) => id === idOf(layer))) };
}

/** One layer to each entry; where a band and a line share one, the line stands for both. */
export function legendLayers(figure: Figure): Layer[] {
  const entries = new Map<string | undefined, Layer>();
  for (const layer of figure.layers) {
    if (!layer.label || layer.legend === false || layer.type === "heatmap" || layer.type === "text") continue;
    const known = entries.get(idOf(layer));
    if (known?.type === "band" && known.label === layer.label) entries.delete(idOf(layer));
    if (!entries.has(idOf(layer))) entries.set(idOf(layer), layer);
  }
  return [...entries.values()];
}

export type DataLayer = Extract<Layer, { type: (typeof DATA_TYPES)[number] }>;

const DATA_TYPES = ["line", "points", "band", "bars", "segments", "heatmap", "density"] as const;

export const isData = (layer: Layer): layer is DataLayer => DATA_TYPES.some((type) => type === layer.type);

/** The layers whose numbers the reader can see: the labelled ones or, where there are none, all that have numbers. */
export function valueLayers(figure: Figure): DataLayer[] {
  const layers = figure.layers.filter(isData).filter((layer) => layer.values !== false);
  const named = layers.filter((layer) => layer.label || layer.type === "heatmap");
  return named.length > 0 ? named : layers.filter((layer) => layer.type !== "segments");
}

export function nameOf(layer: Layer, figure: Figure): string {
  return layer.label || (layer.type === "heatmap" ? "z" : figure.y.label || "y");
}
