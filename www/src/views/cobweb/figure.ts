/** The cobweb, as a figure and in words. */

import { describe } from "../../api/model";
import { type Cobweb, cobweb } from "../../api/portraits";
import type { Variable } from "../../api/types";
import type { Figure, Layer } from "../../figure/spec";
import type { Translator } from "../../i18n";
import { stated, withoutAxes } from "../axes";
import { inSight, kindOf, listed, marks, type Placed } from "../phase/equilibria";
import { M } from "./messages";

export interface Scene {
  t: Translator;
  variable: Variable;
  web: Cobweb;
  iterate: number;
  /** How many steps of the path are drawn. */
  steps: number;
}

/** The last steps are drawn darker, so that what the sequence settles into stands out. */
const RECENT_STEPS = 8;
const MOST_EXPLAINED = 3;

function placed({ variable, web }: Scene): Placed[] {
  const all = web.equilibria.map((equilibrium) => {
    const x = equilibrium.state[variable.name] ?? NaN;
    return { equilibrium, x, y: x };
  });
  return inSight(all, web.range);
}

const attracts = ({ multiplier }: Cobweb["periodic"][number]) => Math.abs(multiplier) < 1;

function cycleMarks({ t, web }: Scene): Layer[] {
  return [true, false].map((stable) => {
    const points = web.periodic.filter((point) => attracts(point) === stable);
    const x = points.map((point) => point.x);
    const names = points.map(({ period }) => t(M.cycle, { period }));
    const fill = stable ? "filled" : "hollow";
    return { type: "points", id: `cycles ${fill}`, x, y: x, names, shape: "triangle", fill, size: 5, color: 5 };
  });
}

export function cobwebFigure(scene: Scene): Figure {
  const { t, variable, web, iterate, steps } = scene;
  const [name, first = NaN, last = NaN] = [variable.glyph, web.terms[0], web.terms[steps]];
  const part = (from: number) => ({
    x: web.path.x.slice(2 * from, 2 * steps + 1),
    y: web.path.y.slice(2 * from, 2 * steps + 1),
  });
  const rule = iterate > 1 ? t(M.ruleRepeated, { count: iterate }) : t(M.rule);
  return {
    x: { label: t(M.now, { name }), range: web.range },
    y: { label: iterate > 1 ? t(M.later, { name, count: iterate }) : t(M.next, { name }), range: web.range },
    readout: "nearest",
    layers: [
      {
        type: "line",
        label: t(M.diagonal),
        x: web.range,
        y: web.range,
        color: "muted",
        width: 1.3,
        dash: "dashed",
        values: false,
      },
      { type: "line", id: "rule", label: rule, ...web.graph, color: 0, width: iterate > 3 ? 1.4 : 2.4 },
      { type: "line", id: "path", x: [first, first], y: [0, first], color: 1, width: 1.3, dash: "dotted" },
      { type: "line", id: "path", label: t(M.terms), ...part(0), color: 1, width: 1.2, opacity: 0.6 },
      { type: "line", id: "path", ...part(Math.max(0, steps - RECENT_STEPS)), color: 1, width: 2 },
      ...cycleMarks(scene),
      ...marks(t, placed(scene)),
      { type: "points", id: "path", x: [last], y: [last], color: 1, size: 4.5 },
    ],
  };
}

export function cobwebSentence(scene: Scene): string {
  const { t, variable, web, steps } = scene;
  if (steps > 0 && steps < web.terms.length - 1) {
    return t(M.move, { from: t.number(web.terms[steps - 1] ?? NaN, 4), to: t.number(web.terms[steps] ?? NaN, 4) });
  }
  const points = placed(scene);
  const where = ({ x }: Placed) => stated(t, variable, x, 4);
  const explained = (point: Placed, index: number) => {
    const slope = t.number(point.equilibrium.jacobian[0]?.[0] ?? NaN, 3);
    const isPlain = point.equilibrium.stability !== "undetermined" && !point.equilibrium.phaseLine;
    const kind = isPlain ? t(M.equilibrium, { kind: kindOf(t, point.equilibrium) }) : kindOf(t, point.equilibrium);
    return t(index ? M.again : M.crossing, { place: where(point), slope, kind });
  };
  const hasSlopes =
    points.length <= MOST_EXPLAINED &&
    scene.iterate === 1 &&
    points.every(({ equilibrium }) => equilibrium.eigenvalues.length);
  const equilibria = hasSlopes ? points.map(explained).join(" ") || t(M.noCrossing) : listed(t, points, where);
  const attractor = web.periodic.find(attracts);
  if (!web.periodic.length) return equilibria;
  return `${equilibria} ${attractor ? t(M.attractingCycle, { period: attractor.period }) : t(M.repellingCycles)}`;
}

export function chaosCard(t: Translator): Figure {
  const variable = describe("logistic-map").variables[0] as Variable;
  return withoutAxes(cobwebFigure({ t, variable, web: cobweb("logistic-map", { rho: 3.9 }), iterate: 1, steps: 40 }));
}
