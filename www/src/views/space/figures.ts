import { type DiffuseOptions, diffuse, type Spread } from "../../api/space";
import type { Params, Quantity } from "../../api/types";
import type { Figure, Layer } from "../../figure/spec";
import type { Translator } from "../../i18n";
import { axisOf } from "../axes";
import { M } from "./messages";

export interface Scene {
  t: Translator;
  spread: Spread;
  time: Quantity;
  variable: Quantity;
  /** The least and greatest values of the whole run, so that the axis holds still while it plays. */
  extent: [number, number];
}

const EARLIER_PROFILES = 10;

const profile = ({ x, u }: Spread, row: number) => u.subarray(row * x.length, (row + 1) * x.length);

export function extentOf({ u }: Spread): [number, number] {
  return [u.reduce((a, b) => Math.min(a, b), 0), u.reduce((a, b) => Math.max(a, b), 0)];
}

/** Profiles at even times before `row`: even gaps between them show a steady speed. */
function earlier(spread: Spread, row: number): Layer[] {
  const gap = Math.max(1, Math.round((spread.t.length - 1) / EARLIER_PROFILES));
  return Array.from({ length: Math.max(0, Math.ceil(row / gap) - 1) }, (_, k) => ({
    type: "line",
    x: spread.x,
    y: profile(spread, (k + 1) * gap),
    color: 0,
    width: 1.2,
    opacity: 0.45,
  }));
}

export function profileFigure({ t, spread, variable, extent }: Scene, row: number): Figure {
  const { x, level, theory } = spread;
  const [y, front] = [profile(spread, row), spread.front[row] ?? NaN];
  const layers: (Layer | false)[] = [
    { type: "band", x, low: new Float64Array(x.length), high: y, id: "now", color: 0, opacity: 0.14 },
    { type: "line", x, y: profile(spread, 0), label: t(M.start), color: "muted", dash: "dotted", width: 1.6 },
    ...earlier(spread, row).map((layer) => ({ ...layer, label: t(M.earlier), values: false })),
    typeof theory?.threshold === "number" && {
      type: "rule",
      y: theory.threshold,
      text: t(M.threshold),
      color: "muted",
      dash: "dashed",
    },
    { type: "line", x, y, id: "now", label: t(M.now), color: 0, width: 3, tag: "" },
    spread.speed !== null && {
      type: "points",
      x: [front],
      y: [level],
      label: t(M.front),
      color: 1,
      size: 5,
      values: false,
    },
  ];
  return {
    x: { label: t(M.position) },
    y: { ...axisOf(t, variable), include: extent },
    layers: layers.filter((layer) => layer !== false),
    zoom: "x",
  };
}

function heatmap({ x, t, u }: Spread): Layer {
  const ends = (values: Float64Array) => [values[0] ?? 0, values.at(-1) ?? 0] as const;
  return { type: "heatmap", x: ends(x), y: ends(t), columns: x.length, z: u, smooth: t.length > 60 };
}

/** A line at the theory's speed, through the front where its measurement ends. */
function theoryLine({ t, front, theory, measuredOver }: Spread) {
  if (!theory || !measuredOver) return undefined;
  const [time, first] = [measuredOver[1], t[0] ?? 0];
  const place = front[t.indexOf(time)] ?? NaN;
  return { x: [place - theory.speed * (time - first), place], y: [first, time] };
}

export function historyFigure({ t, spread, time, variable }: Scene): Figure {
  const line = theoryLine(spread);
  const over = { fit: false, values: false };
  const layers: (Layer | false | undefined)[] = [
    { ...heatmap(spread), label: variable.glyph },
    spread.speed !== null && { type: "line", x: spread.front, y: spread.t, label: t(M.front), color: 1, ...over },
    line && { type: "line", ...line, label: t(M.theory), color: "ink", dash: "dashed", width: 1.8, ...over },
  ];
  return {
    x: { label: t(M.position), range: [0, spread.x.at(-1) ?? 1], grid: false },
    y: { ...axisOf(t, time), grid: false },
    layers: layers.filter((layer) => typeof layer === "object"),
    readout: "nearest",
  };
}

export function card(model: string, params: Params, options: DiffuseOptions): Figure {
  const spread = diffuse(model, params, { ...options, points: 11 });
  const [x, y] = [spread.x, profile(spread, 10)];
  return {
    x: { hidden: true },
    y: { hidden: true, include: [0] },
    layers: [
      { type: "band", x, low: new Float64Array(x.length), high: y, color: 0, opacity: 0.14 },
      ...earlier(spread, 10),
      { type: "line", x, y, color: 0, width: 2 },
    ],
  };
}
