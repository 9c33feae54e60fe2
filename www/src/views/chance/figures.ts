import { type Ensemble, ensemble, type Histogram } from "../../api/chance";
import type { Quantity } from "../../api/types";
import type { Figure, Layer } from "../../figure/spec";
import type { Translator } from "../../i18n";
import { nameOf } from "../../workbench/words";
import { axisOf } from "../axes";
import { M } from "./messages";

export interface Scene {
  t: Translator;
  all: Ensemble;
  time: Quantity;
  variable: Quantity;
  color: number;
}

/** The two quantiles that bound the band, and then the two of its darker middle. */
export const QUANTILES = [0.05, 0.95, 0.25, 0.75];
const NONE = new Float64Array();

export const quantile = ({ all, variable }: Scene, index: number) =>
  all.quantiles[index]?.series[variable.name] ?? NONE;

/** A cross where each path reaches zero for good. */
function extinctions(x: Float64Array, paths: Float64Array[], until: number) {
  const times = paths.flatMap((path) => x[path.findLastIndex((count) => count > 0) + 1] ?? []);
  const shown = times.filter((time) => time > (x[0] ?? 0) && time <= until);
  return { x: shown, y: shown.map(() => 0) };
}

const highestOf = (scene: Scene) =>
  Math.max(1, ...scene.all.paths.map((path) => Math.max(...(path[scene.variable.name] ?? []))), ...quantile(scene, 1));

/** Where the axis ends, if some runs grow so far that the equations' curve would be lost, as prey do with no predators. */
export function ceilingOf(scene: Scene): number | undefined {
  const usual = Math.max(5, ...(scene.all.deterministic?.[scene.variable.name] ?? []));
  return highestOf(scene) > 12 * usual ? 5 * usual : undefined;
}

/** `position` is how much of the range has been played. */
export function pathsFigure(scene: Scene, position: number): Figure {
  const { t, all, variable, color } = scene;
  const x = all.t;
  const rows = Math.max(1, Math.ceil(position * x.length));
  const played = (y: Float64Array = NONE) => ({ x: x.subarray(0, Math.min(rows, y.length)), y: y.subarray(0, rows) });
  const paths = all.paths.map((path) => path[variable.name] ?? NONE);
  const smooth = all.deterministic?.[variable.name] ?? NONE;
  const band = (low: number): Layer => {
    const edges = { x, low: quantile(scene, low), high: quantile(scene, low + 1) };
    return { type: "band", ...edges, id: "band", color, opacity: 0.11, label: low ? undefined : t(M.band) };
  };
  const path = (y: Float64Array, index: number): Layer => ({
    type: "line",
    ...played(y),
    id: "paths",
    label: t(M.paths),
    values: false,
    step: true,
    color,
    ...(index === 0 ? { width: 1.8 } : { width: 1, opacity: 0.42 }),
  });
  const crosses = extinctions(x, paths, x[rows - 1] ?? 0);
  const many = all.runs > 1;
  const layers: (Layer | false)[] = [
    ...paths.map(path),
    many && band(0),
    many && band(2),
    many && { type: "line", ...played(all.mean[variable.name]), id: "mean", label: t(M.mean), dash: "dashed" },
    { type: "line", x: x.subarray(0, smooth.length), y: smooth, id: "smooth", label: t(M.smooth), width: 2.6 },
    crosses.x.length > 0 && { type: "points", ...crosses, id: "paths", shape: "cross", color: "bad", size: 4 },
  ];
  return {
    x: { ...axisOf(t, scene.time), include: [x[0] ?? 0, x.at(-1) ?? 0] },
    y: {
      label: nameOf(t, variable),
      include: [0, highestOf(scene)],
      range: [0, ceilingOf(scene) ?? null],
      integer: true,
    },
    layers: layers.filter((layer) => layer !== false),
    zoom: "x",
  };
}

function bars({ start, width, runs }: Histogram, total: number, wanted: (centre: number) => boolean = () => true) {
  const all = Array.from(runs, (count, bar) => ({ x: start + bar * width + (width - 1) / 2, y: count / total }));
  const kept = all.filter(({ x, y }) => y > 0 && wanted(x));
  return { type: "bars" as const, x: kept.map(({ x }) => x), y: kept.map(({ y }) => y), barWidth: width };
}

export function sizesFigure({ t, all, variable, color }: Scene): Figure {
  const { outbreaks, runs } = all;
  const y = { label: t(M.share), percent: true, include: [0] };
  if (!outbreaks) {
    const label = t(M.atEnd, { name: variable.glyph });
    const histogram = all.last[variable.name];
    const layers = histogram ? [{ ...bars(histogram, runs), color, label }] : [];
    return { x: { label, integer: true, include: [0] }, y, layers, zoom: "x" };
  }
  const { sizes, threshold } = outbreaks;
  const layers: (Layer & { x: number[] })[] = [
    { ...bars(sizes, runs, (size) => size < threshold), color: "muted", label: t(M.small) },
    { ...bars(sizes, runs, (size) => size >= threshold), color, label: t(M.large) },
  ];
  const x = { label: t(M.cases), integer: true, include: [0] };
  return { x, y, layers: layers.filter((layer) => layer.x.length > 0), zoom: "x" };
}

export function extinctionFigure({ t, all, time, variable, color }: Scene): Figure {
  const label = t(M.noneLeft, { name: variable.glyph });
  const [x, y] = [all.t, all.extinct[variable.name] ?? NONE];
  return {
    x: axisOf(t, time),
    y: { label: t(M.share), percent: true, range: [0, 1] },
    layers: [
      { type: "band", x, low: new Float64Array(x.length), high: y, id: label, color, opacity: 0.12 },
      { type: "line", x, y, label, color },
    ],
    zoom: "x",
  };
}

export function card(model: string, name: string, end?: number): Figure {
  const { t: x, paths, deterministic } = ensemble(model, {}, { runs: 10, paths: 10, deterministic: true, end });
  const lines = paths.map(
    (path): Layer => ({ type: "line", x, y: path[name] ?? [], color: 1, width: 1, opacity: 0.6 }),
  );
  return {
    x: { hidden: true },
    y: { hidden: true, include: [0] },
    layers: [...lines, { type: "line", x, y: deterministic?.[name] ?? [], width: 2 }],
  };
}
