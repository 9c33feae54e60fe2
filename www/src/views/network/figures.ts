/** What is shown beside the network: its curves, its early growth, the two ways to vaccinate, and its matrix. */

import { html } from "lit";
import { table } from "../../controls";
import type { Figure, Layer } from "../../figure/spec";
import { M } from "./messages";
import { nameOfNode } from "./picture";
import type { Scene } from "./results";
import { STRATEGIES } from "./setup";

export const MOST_IN_TABLE = 16;
export const MOST_IN_MATRIX = 50_000;

const line = (x: Float64Array, y: Float64Array) => ({ type: "line" as const, x: x.subarray(0, y.length), y });

/** `time` is where the picture of the network is. */
export function curvesFigure({ t, outbreak, equations, setup }: Scene, time: number): Figure {
  const layers: Layer[] = [];
  if (outbreak) {
    const { t: x, low, high, mean, first } = outbreak;
    const played = x.findLastIndex((at) => at <= time) + 1;
    layers.push(
      { type: "band", x, low: low.I, high: high.I, id: "mean", color: 1, opacity: 0.12 },
      { ...line(x, first.I), id: "run", color: 1, width: 1, opacity: 0.35, step: true },
      { ...line(x, first.I.subarray(0, played)), id: "run", label: t(M.thisRun), color: 1, width: 1.5, step: true },
      { ...line(x, mean.I), id: "mean", label: t(M.mean), color: 1, width: 3 },
    );
  }
  if (equations) {
    const { t: x, total, stepped, mixed } = equations;
    const steps = t(M.stepped, { step: stepped.step });
    layers.push({ ...line(x, mixed.I), id: "mixed", label: t(M.mixed), color: 7, dash: "dashed" });
    if (t.level === "university") {
      layers.push(
        { ...line(x, total.I), id: "equations", label: t(M.equations), color: 5 },
        { ...line(stepped.t, stepped.total.I), id: "stepped", label: steps, color: 4, width: 1, dots: 2 },
      );
    }
  }
  layers.push({ type: "rule", x: time, color: "muted" });
  const x = { label: t(M.time), range: [0, setup.options.end] as const };
  return { x, y: { label: t(M.infected), include: [0, 1] }, layers, zoom: "x" };
}

export function earlyFigure({ t, equations, network }: Scene): Figure | undefined {
  if (!equations) return undefined;
  const { t: x, total, linear, leading } = equations;
  const until = x[Math.min(x.length - 1, Math.ceil(1.5 * linear.length))];
  return {
    x: { label: t(M.time), range: [0, until ?? null] },
    y: { label: t(M.infected), log: true },
    layers: [
      { type: "rule", y: network.nodes, text: t(M.everyone), color: "muted", dash: "dotted" },
      { ...line(x, total.I), label: t(M.equations), color: 5, width: 3 },
      { ...line(x, linear), label: t(M.linear), color: 1, dash: "dashed" },
      { ...line(x, leading), label: t(M.leading), color: 2, dash: "dotted" },
    ],
    zoom: "x",
  };
}

export function vaccinationFigure({ t, comparison, outbreak, setup }: Scene): Figure | undefined {
  if (!comparison) return undefined;
  const x = comparison.doses;
  const layers = STRATEGIES.flatMap((strategy, index): Layer[] => {
    const { mean, error } = comparison[strategy];
    const edge = (sign: number) => mean.map((cases, k) => Math.max(0, cases + 2 * sign * (error[k] ?? 0)));
    const look = { id: strategy, color: index ? 3 : 7 };
    return [
      { type: "band", x, low: edge(-1), high: edge(1), opacity: 0.15, ...look },
      { ...line(x, mean), label: t(M[strategy]), dots: 3, dash: index ? "solid" : "dashed", ...look },
    ];
  });
  if (outbreak && setup.options.vaccinated.length > 0) {
    const own = { x: [outbreak.vaccinated.length], y: [outbreak.cases] };
    layers.push({ type: "points", ...own, label: t(M.yours), shape: "star", color: 1, size: 6.5 });
  }
  return { x: { label: t(M.doses), integer: true }, y: { label: t(M.meanCases), include: [0] }, layers, zoom: "none" };
}

/** A square for each 1. */
export function matrixFigure({ t, network: { from, to, nodes } }: Scene): Figure {
  const both = (a: Float64Array, b: Float64Array, sign: number) => [...a, ...b].map((node) => sign * (node + 1));
  const ticks = (sign: number) => [1, Math.round(nodes / 2), nodes].map((at) => ({ at: sign * at, label: String(at) }));
  const size = Math.max(0.7, Math.min(6, 130 / nodes));
  return {
    x: { label: t(M.column), include: [0.5, nodes + 0.5], ticks: ticks(1), grid: false },
    y: { label: t(M.row), include: [-0.5, -nodes - 0.5], ticks: ticks(-1), grid: false },
    layers: [
      {
        type: "points",
        x: both(from, to, 1),
        y: both(to, from, -1),
        shape: "square",
        size,
        label: "Aᵢⱼ = 1",
        values: false,
      },
    ],
    equalAspect: true,
    readout: "none",
  };
}

export function matrixTable({ t, network }: Scene) {
  const nodes = Array.from(network.degree, (_, node) => node);
  const joined = new Set(
    Array.from(network.from, (a, edge) => [`${a} ${network.to[edge]}`, `${network.to[edge]} ${a}`]).flat(),
  );
  const cell = (a: number, b: number) =>
    joined.has(`${a} ${b}`) ? html`<b class="one">1</b>` : html`<span class="muted">0</span>`;
  return table({
    t,
    caption: t(M.matrixCaption),
    head: ["", ...nodes.map((node) => nameOfNode(network, node).slice(0, 8)), "v₁"],
    rows: nodes.map((a) => [
      nameOfNode(network, a),
      ...nodes.map((b) => cell(a, b)),
      t.number(network.centrality[a] ?? 0, 4),
    ]),
  });
}
