/** The pictures of the Methods view. */

import { type Convergence, compareMethods, type FixedMethod, type MethodComparison } from "../../api/methods";
import { describe } from "../../api/model";
import type { Description, Quantity, Run } from "../../api/types";
import type { Dash, Figure, Layer, Numbers, Shape } from "../../figure/spec";
import type { Translator } from "../../i18n";
import { axisOf, withoutAxes } from "../axes";
import { M } from "./messages";

export const LOOKS: Record<FixedMethod, { name: string; color: number; dash: Dash; shape: Shape }> = {
  euler: { name: "Euler", color: 1, dash: "solid", shape: "circle" },
  heun: { name: "Heun", color: 3, dash: "dashed", shape: "square" },
  rk4: { name: "RK4", color: 0, dash: "dotted", shape: "diamond" },
  mickens: { name: "Mickens", color: 2, dash: "dash-dot", shape: "triangle" },
};

export interface Scene {
  t: Translator;
  description: Description;
  comparison: MethodComparison;
  hidden: readonly string[];
}

export function shownTrials({ comparison, hidden }: Scene) {
  return comparison.methods.filter(({ method }) => !hidden.includes(method));
}

function methodLine(method: FixedMethod, x: Numbers, y: Numbers) {
  const { name, color, dash } = LOOKS[method];
  return { type: "line", id: method, label: name, color, dash, x, y, width: 1.8, dots: 2.6 } as const;
}

function extent(values: Iterable<number>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) if (!Number.isNaN(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return [low, high];
}

/** How far an axis goes to follow the methods: one that runs away must not flatten the accurate solution. */
function reach(scene: Scene, { name }: Quantity, slack: number): number[] {
  const [low, high] = extent(scene.comparison.accurate.series[name] ?? []);
  const room = slack * (high - low || Math.abs(high) || 1);
  const reached = shownTrials(scene).flatMap(({ run }) => extent(run.series[name] ?? []));
  return [0, ...reached.map((value) => Math.min(high + room, Math.max(low - room / 3, value)))];
}

function overlay({ t, comparison }: Scene, columns: (run: Run) => (Numbers | undefined)[], arrows = 0): Layer[] {
  const [x = [], y = []] = columns(comparison.accurate);
  return [
    { type: "line", id: "accurate", label: t(M.reference), x, y, color: "muted", width: 5, opacity: 0.45, arrows },
    ...comparison.methods.map(({ method, run }) => {
      const [x = [], y = []] = columns(run);
      return { ...methodLine(method, x, y), fit: false };
    }),
  ];
}

export function timeFigure(scene: Scene, variable: Quantity): Figure {
  const { t, description } = scene;
  const goesNegative = shownTrials(scene).some(({ negative }) => negative?.variable === variable.name);
  const shade: Layer = { type: "span", y: [-Infinity, 0], color: "bad", opacity: 0.08, text: t(M.belowZero) };
  return {
    x: { ...axisOf(t, description.time), range: [description.start, description.end] },
    y: { ...axisOf(t, variable), include: reach(scene, variable, 1) },
    layers: [...(goesNegative ? [shade] : []), ...overlay(scene, (run) => [run.t, run.series[variable.name]])],
  };
}

export function planeFigure(scene: Scene, x: Quantity, y: Quantity): Figure {
  const { series } = scene.comparison.accurate;
  const start = { x: series[x.name]?.slice(0, 1) ?? [], y: series[y.name]?.slice(0, 1) ?? [] };
  return {
    x: { ...axisOf(scene.t, x), include: reach(scene, x, 1.5) },
    y: { ...axisOf(scene.t, y), include: reach(scene, y, 1.5) },
    readout: "nearest",
    layers: [
      ...overlay(scene, (run) => [run.series[x.name], run.series[y.name]]),
      { type: "points", ...start, size: 5 },
    ],
  };
}

export function errorFigure({ t, comparison }: Scene, { steps, floor, methods }: Convergence): Figure {
  const lines = methods.flatMap(({ method, errors, order, range, exact }): Layer[] => {
    const { name, color, shape } = LOOKS[method];
    const measured = order === null ? name : t(M.ofOrder, { method: name, order: t.number(order, 3) });
    const label = exact ? t(M.isExact, { method: name }) : t.level === "school" ? name : measured;
    const [x, y] = [steps.toReversed(), errors.toReversed()];
    const fitted = y.map((error, i) => (range && (x[i] ?? 0) >= range[0] && (x[i] ?? 0) <= range[1] ? error : NaN));
    return [
      { ...methodLine(method, x, y), label, dots: undefined },
      { type: "line", id: method, x, y: fitted, color, width: 8, opacity: 0.25 },
      { type: "points", id: method, x, y, color, shape },
    ];
  });
  const [, worst] = extent(methods.flatMap(({ errors }) => [...errors]));
  return {
    x: { label: t(M.stepAxis), log: true },
    y: { label: t(M.errorAxis), log: true, range: [floor / 30, worst > 100 ? 100 : null], include: [floor * 100] },
    layers: [
      { type: "span", y: [floor / 1e6, floor], color: "muted", opacity: 0.12, text: t(M.rounding) },
      { type: "rule", x: comparison.step, color: "muted", dash: "dashed", text: `h = ${t.number(comparison.step)}` },
      ...lines,
    ],
  };
}

export function driftFigure({ t, description, comparison }: Scene, index: number): Figure {
  return {
    x: { ...axisOf(t, description.time), range: [description.start, description.end] },
    y: { label: t(M.driftAxis), include: [0] },
    layers: [
      { type: "rule", y: 0, color: "muted", width: 5, opacity: 0.45 },
      ...comparison.methods.map(({ method, run, drift }) => methodLine(method, run.t, drift[index] ?? [])),
    ],
  };
}

export function spiralCard(t: Translator): Figure {
  const description = describe("lotka-volterra");
  const whole = compareMethods("lotka-volterra", {}, { step: 0.05 });
  const comparison = { ...whole, methods: whole.methods.slice(0, 1) };
  const [x, y] = description.variables as [Quantity, Quantity] & Description["variables"];
  return withoutAxes(planeFigure({ t, description, comparison, hidden: [] }, x, y));
}
