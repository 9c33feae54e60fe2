/** The three pictures of a sweep, and what they show in words. */

import { type Sweep, type SweepOutcome, sweep } from "../../api/portraits";
import type { Adjustable, Description, Quantity } from "../../api/types";
import type { Axis, Dash, Figure, HeatmapLayer, Layer, Range } from "../../figure/spec";
import type { Translator } from "../../i18n";
import { axisOf, joined, stated, withoutAxes } from "../axes";
import { CHOICES, GAPS, M, SUBJECTS } from "./messages";

export type Outcome = Exclude<SweepOutcome, "curve">;

export interface Scene {
  t: Translator;
  description: Description;
  x: Adjustable;
  y: Adjustable | undefined;
  variable: Quantity;
  color: number;
  outcome: Outcome;
  result: Sweep;
}

const DASHES: Dash[] = ["solid", "dashed", "dash-dot"];

const ends = (values: Float64Array | null): Range => [values?.[0] ?? 0, values?.at(-1) ?? 1];

export const isOfVariable = (outcome: Outcome) => outcome !== "final-size" && outcome !== "r0";

function outcomeAxis({ t, description, variable, outcome }: Scene): Axis {
  const label = isOfVariable(outcome) ? `${variable.glyph}, ${t(CHOICES[outcome])}` : t(CHOICES[outcome]);
  const unit = outcome === "r0" ? "" : t.pick((outcome === "peak-time" ? description.time : variable).unit);
  return { label, unit: unit || undefined, include: [0] };
}

function familyFigure({ t, description, x, variable, result }: Scene, times: Float64Array): Figure {
  const curve = (value: number, index: number): Layer => ({
    type: "line",
    label: stated(t, x, value, 3),
    x: times,
    y: result.results.subarray(index * times.length, (index + 1) * times.length),
    color: index,
    ...(description.kind === "discrete" ? { dots: 2.8, width: 1.1 } : { width: 2.2 }),
    dash: DASHES[index % DASHES.length],
  });
  return {
    x: { ...axisOf(t, description.time), range: ends(times), integer: description.kind === "discrete" },
    y: { ...axisOf(t, variable), include: [0] },
    zoom: "x",
    layers: [...result.x].map(curve),
  };
}

function outcomeFigure(scene: Scene): Figure {
  const { t, x, color, result } = scene;
  const { trend, thresholds } = result;
  const y = outcomeAxis(scene);
  const turn: Layer[] =
    trend && "at" in trend ? [{ type: "points", x: [trend.at], y: [trend.value], color, size: 5 }] : [];
  return {
    x: { ...axisOf(t, x), range: ends(result.x) },
    y,
    zoom: "none",
    layers: [
      { type: "rule", x: thresholds, color: "muted", dash: "dashed", text: "R₀ = 1" },
      { type: "rule", x: x.value, color: "accent", width: 1.5, text: stated(t, x, x.value) },
      { type: "line", id: "outcome", label: y.label, legend: false, x: result.x, y: result.results, color, width: 2.6 },
      ...turn,
    ],
  };
}

function heat({ x, y, results, contours }: Sweep, look: Partial<HeatmapLayer>): Layer[] {
  const border = { type: "line", id: "threshold", ...joined(contours), values: false } as const;
  const threshold: Layer[] = [
    { ...border, color: "paper", width: 5 },
    { ...border, label: "R₀ = 1", width: 2 },
  ];
  return [
    { ...look, type: "heatmap", x: ends(x), y: ends(y), columns: x.length, z: results },
    ...(contours.length ? threshold : []),
  ];
}

function mapFigure(scene: Scene, y: Adjustable): Figure {
  const { t, x, outcome, result } = scene;
  const here = { type: "points", id: "present", x: [x.value], y: [y.value] } as const;
  return {
    x: { ...axisOf(t, x), range: ends(result.x), grid: false },
    y: { ...axisOf(t, y), range: ends(result.y), grid: false },
    readout: "nearest",
    zoom: "none",
    layers: [
      ...heat(result, { label: outcomeAxis(scene).label, center: outcome === "r0" ? 1 : undefined }),
      { ...here, label: t(M.present), size: 5.5, fill: "hollow" },
    ],
  };
}

export function sweepFigure(scene: Scene): Figure {
  if (scene.result.t) return familyFigure(scene, scene.result.t);
  return scene.y ? mapFigure(scene, scene.y) : outcomeFigure(scene);
}

export function sweepSentence({ t, x, y, variable, outcome, result }: Scene): string {
  if (result.t) return t(M.family, { variable: variable.glyph, name: x.glyph });
  const subject = t(SUBJECTS[outcome] as typeof SUBJECTS.final, { name: variable.glyph });
  const { trend, thresholds, contours, results } = result;
  // One missing value, as at a borderline end of the range, leaves no gap to be seen.
  const hasGaps = results.filter(Number.isNaN).length > 1;
  const [from, to] = ends(result.x.filter((_, index) => !hasGaps || Number.isFinite(results[index])));
  const course =
    trend &&
    ("at" in trend
      ? t(M[trend.kind], { at: stated(t, x, trend.at, 4), value: t.number(trend.value, 4) })
      : t(M[trend.kind]));
  const parts = [
    y && t(M.colours, { outcome: subject, x: x.glyph, y: y.glyph }),
    course && t(M.as, { name: x.glyph, from, to, outcome: subject, trend: course }),
    thresholds.length && t(M.threshold, { at: t.list(thresholds.map((value) => stated(t, x, value, 4))) }),
    contours.length && t(M.contour),
    hasGaps && t(outcome in GAPS ? GAPS[outcome as keyof typeof GAPS] : GAPS.run),
  ];
  return parts.filter(Boolean).join(" ");
}

export function hydraCard(): Figure {
  const { x, results } = sweep("ricker-harvest", {}, { x: { parameter: "gamma", count: 60 }, outcome: "equilibrium" });
  return withoutAxes({ x: {}, y: { include: [0] }, layers: [{ type: "line", x, y: results, color: 0, width: 2.4 }] });
}

export function thresholdCard(): Figure {
  const [x, y] = [
    { parameter: "beta", count: 14 },
    { parameter: "gamma", count: 10 },
  ];
  const result = sweep("sir-frequency", {}, { x, y, outcome: "peak", rtol: 1e-4 });
  return withoutAxes({
    x: { range: ends(result.x) },
    y: { range: ends(result.y) },
    layers: heat(result, { smooth: true }),
  });
}
