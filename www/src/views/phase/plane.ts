/** The phase plane, as a figure and in words. */

import { describe } from "../../api/model";
import { type PhasePlane, phasePlane } from "../../api/portraits";
import type { Description, Quantity } from "../../api/types";
import type { Figure, Layer } from "../../figure/spec";
import type { Translator } from "../../i18n";
import { axisOf, joined, stated, withoutAxes } from "../axes";
import { inSight, listed, marks, type Placed } from "./equilibria";
import { M } from "./messages";

export interface Scene {
  t: Translator;
  description: Description;
  plane: PhasePlane;
  /** Whether there is room to write beside the equilibria. */
  roomy: boolean;
}

const MOST_HELD = 4;

function variable({ description }: Scene, name: string): Quantity {
  return description.variables.find((variable) => variable.name === name) ?? description.time;
}

function placed({ plane }: Scene): Placed[] {
  const all = plane.equilibria.map((equilibrium) => {
    const { [plane.x]: x = NaN, [plane.y]: y = NaN } = equilibrium.state;
    return { equilibrium, x, y };
  });
  return inSight(all, plane.xRange, plane.yRange);
}

function nullclines(scene: Scene): Layer[] {
  const { t, description, plane } = scene;
  return [plane.x, plane.y].map((name, index) => {
    const { glyph } = variable(scene, name);
    const equation = description.kind === "discrete" ? `Δ${glyph} = 0` : `${glyph}′ = 0`;
    return {
      type: "line",
      id: index ? "y" : "x",
      label: t.level === "school" ? t(M.still, { name: glyph }) : equation,
      ...joined(plane.nullclines[name] ?? []),
      color: description.variables.findIndex((variable) => variable.name === name),
      dash: index ? "dash-dot" : "dashed",
      width: 1.8,
      values: false,
    };
  });
}

function orbits({ t, description, plane }: Scene): Layer[] {
  const isDiscrete = description.kind === "discrete";
  const drawn = plane.orbits.flatMap(({ x, y }, index): Layer[] => {
    const color = index ? "accent" : "ink";
    const style = isDiscrete ? { dots: 2.8, width: 0.8 } : { arrows: index ? 2 : 3, width: index ? 1.8 : 2.4 };
    const label = `${t(M.orbit)} ${index + 1}`;
    return [
      { type: "line", id: `orbit ${index}`, label, legend: false, x, y, color, ...style },
      { type: "points", x: x.slice(0, 1), y: y.slice(0, 1), color, size: index ? 3 : 3.8 },
    ];
  });
  return [...drawn.slice(2), ...drawn.slice(0, 2)];
}

export function planeFigure(scene: Scene): Figure {
  const { t, plane } = scene;
  const faint = { type: "line", color: "muted", width: 1.1, opacity: 0.7, arrows: 1 } as const;
  const border = {
    type: "line",
    id: "separatrices",
    label: t(M.separatrices),
    color: 5,
    values: false,
    arrows: 1,
  } as const;
  const rest = { type: "line", id: "rest", label: t(M.resting), width: 4.5, values: false } as const;
  return {
    x: { ...axisOf(t, variable(scene, plane.x)), range: plane.xRange, grid: false },
    y: { ...axisOf(t, variable(scene, plane.y)), range: plane.yRange, grid: false },
    readout: "nearest",
    layers: [
      { type: "rule", x: 0, y: 0, color: "grid", width: 1.5 },
      { type: "arrows", id: "field", label: t(M.field), ...plane.field, color: "muted", opacity: 0.55 },
      ...plane.filling.map((curve) => ({ ...faint, ...curve })),
      ...nullclines(scene),
      ...plane.separatrices.map(({ curve, stable }) => ({ ...border, ...curve, width: stable ? 2.2 : 1.3 })),
      ...plane.restCurves.map(
        ({ curve, attracts }): Layer => ({ ...rest, ...curve, dash: attracts ? "solid" : "dashed" }),
      ),
      ...orbits(scene),
      ...marks(t, placed(scene), scene.roomy ? { x: plane.xRange, y: plane.yRange } : undefined),
    ],
  };
}

/** How the plane sits in the model, where that needs saying. */
export function sectionNote(scene: Scene): string {
  const { t, description, plane } = scene;
  const held = Object.entries(plane.held).map(([name, value]) => stated(t, variable(scene, name), value));
  if (held.length > MOST_HELD) held.splice(MOST_HELD, Infinity, "…");
  const section = {
    whole: "",
    closed: t(M.closed, { x: variable(scene, plane.x).glyph, y: variable(scene, plane.y).glyph }),
    reduced: t(M.reduced),
    slice: t(M.slice, { count: description.variables.length, held: held.join("; ") }),
  }[plane.section];
  const changing = description.autonomous
    ? ""
    : t(M.changing, { time: stated(t, description.time, description.start) });
  return `${section} ${changing}`.trim();
}

export function planeSentence(scene: Scene): string {
  const { t, plane } = scene;
  const points = placed(scene);
  // Points that a projection puts on top of each other are told apart by their other coordinates.
  const isShort = plane.section === "slice" && scene.description.variables.length <= MOST_HELD;
  const where = ({ x, y, equilibrium }: Placed) => {
    const coordinates = (isShort ? Object.values(equilibrium.state) : [x, y]).map((value) => t.number(value, 4));
    return `(${coordinates.join(t.decimal === "," ? ";\u00a0" : ",\u00a0")})`;
  };
  const parts = [
    (points.length || !plane.hasFamilies) && listed(t, points, where),
    plane.hasFamilies && t(plane.restCurves.length ? M.restLine : M.families),
    !plane.complete && t(M.numerical),
  ];
  return parts.filter(Boolean).join(" ");
}

export function separatrixCard(t: Translator): Figure {
  const plane = phasePlane("competition", { c: 0.5, d: 0.25, l: 0.75 }, { fill: true, columns: 0 });
  return withoutAxes(planeFigure({ t, description: describe("competition"), plane, roomy: false }));
}
