/** A figure in words, for those who can't see it. */

import type { Translator } from "../i18n";
import type { Frame } from "./frame";
import { axisTitle, type DataLayer, nameOf, valueLayers } from "./layers";
import { M } from "./messages";
import type { Figure, Numbers } from "./spec";

const MOST_LAYERS = 10;
const MOST_PLACES = 6;
const DIGITS = 4;

/** The indices of the first, last, least and greatest finite values. */
function landmarks(values: Numbers) {
  let [first, last, low, high] = [-1, -1, -1, -1];
  let [least, greatest] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let index = 0; index < values.length; index++) {
    const value = values[index] ?? Number.NaN;
    if (!Number.isFinite(value)) continue;
    if (first < 0) first = index;
    if (value < least) [least, low] = [value, index];
    if (value > greatest) [greatest, high] = [value, index];
    last = index;
  }
  return { first, last, low, high };
}

function describeLayer(layer: DataLayer, figure: Figure, t: Translator): string[] {
  const name = nameOf(layer, figure);
  // With no axes, as in a network, places mean nothing and how many there are is what counts.
  if (layer.type === "points" && figure.x.hidden && figure.y.hidden) return [`${name}: ${t.number(layer.x.length)}.`];
  if (layer.type === "segments" || figure.y.hidden) return [];
  const values = layer.type === "heatmap" ? layer.z : layer.type === "band" ? [...layer.low, ...layer.high] : layer.y;
  const { first, last, low, high } = landmarks(values);
  if (first < 0) return [];
  const y = (index: number) => t.number(values[index] ?? Number.NaN, DIGITS);
  const x = (index: number) => t.number(layer.x[index] ?? Number.NaN, DIGITS);

  if (layer.type === "points" && layer.x.length <= MOST_PLACES) {
    return [t(M.places, { name, places: t.list(Array.from(layer.x, (_, index) => `(${x(index)}; ${y(index)})`)) })];
  }
  if (layer.type !== "line") return [t(M.extent, { name, from: y(low), to: y(high) })];
  const turn = (message: typeof M.peak | typeof M.trough, index: number) =>
    [y(first), y(last)].includes(y(index))
      ? []
      : [t(message, { y: y(index), axis: figure.x.label || "x", x: x(index) })];
  return [t(M.curve, { name, first: y(first), last: y(last) }), ...turn(M.peak, high), ...turn(M.trough, low)];
}

export function summarize({ figure, drawn }: Frame, t: Translator): string {
  const [from, to] = [t.number(drawn.x[0], DIGITS), t.number(drawn.x[1], DIGITS)];
  return [
    figure.summary,
    !figure.x.hidden && t(M.axisRange, { name: axisTitle(figure.x) || "x", from, to }),
    ...valueLayers(figure)
      .slice(0, MOST_LAYERS)
      .flatMap((layer) => describeLayer(layer, figure, t)),
  ]
    .filter(Boolean)
    .join(" ");
}
