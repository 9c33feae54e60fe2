/** The bifurcation diagram and the Lyapunov exponent, as figures and in words. */

import {
  type Bifurcation,
  type BifurcationPoint,
  type Branch,
  type OrbitDiagram,
  orbitDiagram,
} from "../../api/portraits";
import type { Adjustable } from "../../api/types";
import type { DensityLayer, Figure, Layer, LineLayer, Range } from "../../figure/spec";
import type { Translator } from "../../i18n";
import { axisOf, joined, stated, withoutAxes } from "../axes";
import { VERDICTS } from "../equilibria";
import { HAPPENS, M } from "./messages";

export interface Scene {
  t: Translator;
  parameter: Adjustable;
  variable: Adjustable;
  color: number;
  range: Range;
  diagram: Bifurcation | undefined;
  orbits: OrbitDiagram | undefined;
}

const MOST_LISTED = 4;
/** Longer cycles' points crowd too much to mark. */
const LONGEST_MARKED_PERIOD = 4;
const LOWEST_EXPONENT = -2;

const clouds = new WeakMap<OrbitDiagram, DensityLayer>();

function cloud(orbits: OrbitDiagram): DensityLayer {
  const { terms, values, keep } = orbits;
  const layer = clouds.get(orbits) ?? {
    type: "density",
    x: terms.map((_, i) => values[Math.floor(i / keep)] ?? NaN),
    y: terms,
  };
  clouds.set(orbits, layer);
  return layer;
}

/** Negative values mean something where the diagram gives them room. */
function isMeaningful({ diagram }: Scene, { feasible }: { feasible: boolean }): boolean {
  return feasible || Object.values(diagram?.frames ?? {}).some(([low, high]) => -low > 0.1 * high);
}

function branchLook(scene: Scene, branch: Branch): Omit<LineLayer, "type" | "x" | "y"> {
  const { t, color } = scene;
  const isStable = branch.stability === "asymptotically-stable";
  if (!isMeaningful(scene, branch)) {
    return {
      id: "negative",
      label: t(M.negative),
      color: "muted",
      dash: "dotted",
      width: 1.3,
      legend: false,
      values: false,
    };
  }
  if (branch.period > 1 && isStable) return { id: "cycles", label: t(M.cycles), color: 5, width: 1.8 };
  if (branch.period > 1)
    return { id: "unstable-cycles", label: t(M.unstableCycles), color: 5, dash: "dashed", width: 1 };
  if (isStable) return { id: "stable", label: t(VERDICTS.stable), color, width: 3 };
  const id = branch.stability === "unstable" ? "unstable" : "undetermined";
  return { id, label: t(VERDICTS[id]), color, dash: id === "unstable" ? "dashed" : "dotted", width: 2 };
}

function branchLayers(scene: Scene): Layer[] {
  const groups = new Map<string | undefined, Branch[]>();
  for (const branch of scene.diagram?.branches ?? []) {
    const { id } = branchLook(scene, branch);
    groups.set(id, [...(groups.get(id) ?? []), branch]);
  }
  const order = ["negative", "undetermined", "unstable", "stable", "cycles", "unstable-cycles"];
  return order.flatMap((id): Layer[] => {
    const branches = groups.get(id) ?? [];
    const curves = branches.map(({ values, states }) => ({ x: values, y: states[scene.variable.name] ?? values }));
    return branches[0] ? [{ type: "line", ...branchLook(scene, branches[0]), ...joined(curves) }] : [];
  });
}

function pointLayer(scene: Scene): Layer[] {
  const { t, diagram, variable } = scene;
  const points = diagram?.points.filter((point) => isMeaningful(scene, point)) ?? [];
  const shortest = Math.min(...points.map(({ period }) => period));
  const marked = points.filter(
    ({ period, changesStability }) => period === 1 || (changesStability && period <= LONGEST_MARKED_PERIOD * shortest),
  );
  const each = marked.flatMap((point) => point.states.map((state) => ({ ...point, y: state[variable.name] ?? NaN })));
  const [x, y, names] = [each.map(({ value }) => value), each.map(({ y }) => y), each.map(({ type }) => t(M[type]))];
  const sizes = each.map(({ period }) => (period > 1 ? 3.2 : 5));
  return each.length
    ? [{ type: "points", id: "points", label: t(M.point), legend: false, x, y, names, sizes, fill: "hollow" }]
    : [];
}

function present({ t, parameter }: Scene, named: boolean): Layer {
  const text = named ? stated(t, parameter, parameter.value) : undefined;
  return { type: "rule", x: parameter.value, color: "accent", width: 1.5, text };
}

export function diagramFigure(scene: Scene): Figure {
  const { t, parameter, variable, range, diagram, orbits } = scene;
  const late: Layer[] = orbits ? [{ ...cloud(orbits), id: "orbits", label: t(M.orbits), values: !diagram }] : [];
  return {
    x: { ...axisOf(t, parameter), range },
    y: { ...axisOf(t, variable), range: diagram?.frames[variable.name] },
    readout: "nearest",
    layers: [...late, present(scene, true), ...branchLayers(scene), ...pointLayer(scene)],
  };
}

export function lyapunovFigure(scene: Scene): Figure {
  const { t, range, orbits } = scene;
  const [x, y] = [orbits?.values ?? [], orbits?.lyapunov ?? []];
  const plunges = y.some((exponent) => exponent < LOWEST_EXPONENT);
  return {
    title: t(M.lyapunov),
    x: { range },
    y: { label: t(M.exponent), range: [plunges ? LOWEST_EXPONENT : null, null], include: [0.5] },
    zoom: "none",
    layers: [
      { type: "span", y: [0, Infinity], color: "bad", opacity: 0.1, label: t(M.chaos) },
      present(scene, false),
      { type: "line", label: t(M.lyapunov), legend: false, x, y, width: 1.1 },
    ],
  };
}

function happening({ diagram }: Scene, { type, period }: BifurcationPoint): keyof typeof HAPPENS {
  if (type === "flip" && !diagram?.branches.some((branch) => branch.period === 2 * period) && period === 1)
    return "alternation";
  if (period > 1 && type === "transcritical") return "other";
  return period > 1 && type === "fold" ? "cycleFold" : type;
}

/** Tells of the points at which something stable begins or ends, type by type. */
export function diagramSentence(scene: Scene): string {
  const { t, parameter, diagram } = scene;
  if (!diagram) return t(M.forced, { name: parameter.glyph });
  const groups = new Map<keyof typeof HAPPENS, BifurcationPoint[]>();
  for (const point of diagram.points.filter((point) => point.changesStability && isMeaningful(scene, point))) {
    groups.set(happening(scene, point), [...(groups.get(happening(scene, point)) ?? []), point]);
  }
  const [from, to] = diagram.range;
  if (!groups.size) return t(diagram.branches.length ? M.none : M.noBranches, { name: parameter.glyph, from, to });
  const told = [...groups].map(([kind, points]) => {
    const values = [...new Set(points.toSorted((a, b) => a.period - b.period).map(({ value }) => t.number(value, 7)))];
    const listed = values.length > MOST_LISTED ? `${values.slice(0, MOST_LISTED).join("; ")}; …` : values.join("; ");
    const isThreshold = points.every(({ r0 }) => r0 !== null && Math.abs(r0 - 1) < 1e-6);
    const sentence = t(HAPPENS[kind], { at: `${parameter.glyph}\u00a0=\u00a0${listed}` }).replace("….", "…");
    return isThreshold ? `${sentence} ${t(M.threshold)}` : sentence;
  });
  return told.join(" ");
}

export function chaosCard(): Figure {
  const range = [2.6, 4] as const;
  const orbits = orbitDiagram("logistic-map", {}, { parameter: "rho", range, count: 400, skip: 300, keep: 120 });
  return withoutAxes({ x: { range }, y: { range: [0, 1] }, layers: [{ ...cloud(orbits), color: 0 }] });
}
