/** The values at a place in a figure. */

import type { Translator } from "../i18n";
import type { Frame, Scale, Spot } from "./frame";
import { type DataLayer, idOf, isData, nameOf, valueLayers } from "./layers";
import type { Axis, HeatmapLayer, Layer, Numbers, Pick, Range } from "./spec";

/** In pixels, how near the pointer must be to a point. */
const REACH = 16;
const DIGITS = 5;

export interface Reading {
  /** Where the values are from. A reading of a whole column has no y. */
  at: { x: number; y?: number };
  heading: string;
  rows: { name: string; value: string; layer?: Layer; spot?: Spot }[];
}

interface Found {
  layer: DataLayer;
  index: number;
  x: number;
  y: number;
}

const item = (values: Numbers, index: number) => values[index] ?? Number.NaN;

function written(value: number, axis: Axis, t: Translator, digits: number): string {
  const named = axis.ticks?.find((tick) => tick.at === value)?.label;
  return named ?? (axis.percent ? t.percent(value, digits) : t.number(value, digits));
}

const exactly = (value: number, axis: Axis, scale: Scale, t: Translator) =>
  written(value, axis, t, Math.max(DIGITS, scale.digits(value) + 1));

type Curve = Exclude<DataLayer, { type: "heatmap" | "density" | "segments" }>;

const isCurve = (layer: Layer): layer is Curve => ["line", "points", "band", "bars"].includes(layer.type);

/** The x of each point that can be read in a column. */
export function readableColumns(frame: Frame): Numbers[] {
  return [
    ...new Set(
      valueLayers(frame.figure)
        .filter(isCurve)
        .map((layer) => layer.x),
    ),
  ];
}

/** The last index among those nearest, since after a jump the later value holds. */
function nearestIndex(values: Numbers, wanted: number): number {
  let [best, distance] = [-1, Number.POSITIVE_INFINITY];
  for (let index = 0; index < values.length; index++) {
    const from = Math.abs(item(values, index) - wanted);
    if (from <= distance) [best, distance] = [index, from];
  }
  return best;
}

/** What a layer shows at x, and whether that is one of its own numbers rather than a place between two. */
function valueAt(layer: Curve, values: Numbers, x: number, frame: Frame): [value: number, exact: boolean] {
  const index = nearestIndex(layer.x, x);
  const away = Math.abs(frame.x.pixel(item(layer.x, index)) - frame.x.pixel(x));
  if (away < 1e-6) return [item(values, index), true];
  if (layer.type === "points" || layer.type === "bars" || (layer.type === "line" && layer.dots)) {
    return [Number.NaN, false];
  }
  const before = item(layer.x, index) < x ? index : layer.x.findLastIndex((at) => at < x);
  const [x0, x1] = [item(layer.x, before), item(layer.x, before + 1)];
  if (!(x0 < x && x < x1)) return [Number.NaN, false];
  if (layer.type === "line" && layer.step) return [item(values, before), true];
  const along = (frame.x.pixel(x) - frame.x.pixel(x0)) / (frame.x.pixel(x1) - frame.x.pixel(x0));
  const [y0, y1] = [item(values, before), item(values, before + 1)];
  return [frame.y.log ? y0 * (y1 / y0) ** along : y0 + along * (y1 - y0), false];
}

function readColumn(frame: Frame, spot: Spot, t: Translator): Reading | undefined {
  const { figure } = frame;
  const curves = valueLayers(figure).filter(isCurve);
  const nearestOf = (columns: Numbers[]) => {
    const wanted = frame.x.value(spot.x);
    const candidates = columns.map((x) => item(x, nearestIndex(x, wanted)));
    return item(candidates, nearestIndex(candidates, wanted));
  };
  // Measured points are few, so they draw the pointer to themselves rather than lose to a dense curve.
  const measured = nearestOf(curves.filter((layer) => layer.type === "points").map((layer) => layer.x));
  const x = Math.abs(frame.x.pixel(measured) - spot.x) < REACH / 2 ? measured : nearestOf(readableColumns(frame));
  if (!frame.contains({ x: frame.x.pixel(x), y: frame.center.y })) return undefined;

  const rows: Reading["rows"] = [];
  for (const layer of curves) {
    const values = (layer.type === "band" ? [layer.low, layer.high] : [layer.y]).map((y) =>
      valueAt(layer, y, x, frame),
    );
    if (!values.every(([value]) => Number.isFinite(value))) continue;
    const texts = values.map(([y, exact]) => (exact ? exactly(y, figure.y, frame.y, t) : written(y, figure.y, t, 3)));
    const value = (values.every(([, exact]) => exact) ? "" : "≈ ") + texts.join(" – ");
    const mark = frame.spot(x, values[0]?.[0] ?? Number.NaN);
    const name = nameOf(layer, figure);
    if (rows.some((row) => row.name === name && row.value === value)) continue;
    rows.push({ name, value, layer, spot: layer.type !== "band" && frame.contains(mark) ? mark : undefined });
  }
  const place = [exactly(x, figure.x, frame.x, t), figure.x.unit].filter(Boolean).join(" ");
  return { at: { x: frame.x.pixel(x) }, heading: figure.x.label ? `${figure.x.label} = ${place}` : place, rows };
}

/** The nearest point within reach; a marker wins over a line that passes through it. */
function nearestPoint(frame: Frame, spot: Spot, layers: readonly DataLayer[]): Found | undefined {
  let [best, least]: [Found | undefined, number] = [undefined, REACH];
  for (const layer of layers) {
    if (!isCurve(layer) || layer.type === "band") continue;
    for (let index = 0; index < layer.x.length; index++) {
      const [x, y] = [item(layer.x, index), item(layer.y, index)];
      const radius = layer.type === "points" ? (layer.sizes?.[index] ?? layer.size ?? 3.5) : 0;
      const [dx, dy] = [frame.x.pixel(x) - spot.x, frame.y.pixel(y) - spot.y];
      const distance = Math.sqrt(dx * dx + dy * dy) - radius;
      if (distance <= least && frame.contains(frame.spot(x, y))) [best, least] = [{ layer, index, x, y }, distance];
    }
  }
  return best;
}

/** The centre of cell number `index` of `count`. */
export function cellCenter([first, last]: Range, index: number, count: number, log = false): number {
  const along = count > 1 ? index / (count - 1) : 0;
  return log ? first * (last / first) ** along : first * (1 - along) + last * along;
}

function cellAt(frame: Frame, spot: Spot, layer: HeatmapLayer): Found | undefined {
  const along = (scale: Scale, ends: Range, count: number, pixel: number) => {
    const [first, last] = [scale.pixel(ends[0]), scale.pixel(ends[1])];
    const index = count > 1 ? Math.round(((pixel - first) / (last - first)) * (count - 1)) : 0;
    return index >= 0 && index < count ? { index, value: cellCenter(ends, index, count, scale.log) } : undefined;
  };
  const column = along(frame.x, layer.x, layer.columns, spot.x);
  const row = along(frame.y, layer.y, Math.floor(layer.z.length / layer.columns), spot.y);
  return column && row && { layer, index: row.index * layer.columns + column.index, x: column.value, y: row.value };
}

function find(frame: Frame, spot: Spot, layers: readonly DataLayer[]): Found | undefined {
  const heatmap = layers.find((layer) => layer.type === "heatmap");
  return nearestPoint(frame, spot, layers) ?? (heatmap && cellAt(frame, spot, heatmap));
}

function readPlace(frame: Frame, spot: Spot, t: Translator): Reading {
  const { figure } = frame;
  const found = find(frame, spot, valueLayers(figure));
  const rows: Reading["rows"] = [];
  for (const key of ["x", "y"] as const) {
    const [axis, scale] = [figure[key], frame[key]];
    const value = found?.[key] ?? scale.value(spot[key]);
    const text = found ? exactly(value, axis, scale, t) : written(value, axis, t, scale.digits(value));
    if (!axis.hidden) rows.push({ name: axis.label || key, value: text });
  }
  if (!found) return { at: spot, heading: "", rows };
  const { layer, index } = found;
  if (layer.type === "heatmap") {
    rows.push({ name: nameOf(layer, figure), value: t.number(item(layer.z, index), DIGITS) });
    return { at: spot, heading: "", rows };
  }
  const heading = [layer.type === "points" && layer.names?.[index], layer.label].filter(Boolean).join(" · ");
  return { at: frame.spot(found.x, found.y), heading, rows };
}

export const readsColumns = (frame: Frame) =>
  (frame.figure.readout ?? "x") === "x" && valueLayers(frame.figure).some(isCurve);

export function read(frame: Frame, spot: Spot, t: Translator): Reading | undefined {
  if (frame.figure.readout === "none") return undefined;
  return readsColumns(frame) ? readColumn(frame, spot, t) : readPlace(frame, spot, t);
}

export function pickAt(frame: Frame, spot: Spot): Pick {
  const named = frame.figure.layers.filter(isData).filter((layer) => idOf(layer) !== undefined);
  const found = find(frame, spot, named);
  const { x, y } = frame.nearestInside(spot);
  return { x: frame.x.value(x), y: frame.y.value(y), ...(found && { layer: idOf(found.layer), index: found.index }) };
}
