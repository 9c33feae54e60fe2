/** The study's two planes: that of the eigenvalues, and that of the trace and the determinant. */

import type { Equilibrium } from "../../api/study";
import type { Figure, Layer, Shape } from "../../figure/spec";
import { messages } from "../../i18n";
import type { Subject } from "./document";

const M = messages({
  complexPlane: {
    en: "Eigenvalues in the complex plane",
    pt: "Valores próprios no plano complexo",
    br: "Autovalores no plano complexo",
  },
  real: { en: "real part", pt: "parte real" },
  imaginary: { en: "imaginary part", pt: "parte imaginária" },
  decays: { en: "dies away", pt: "extingue-se", br: "extingue" },
  plane: { en: "Trace–determinant plane", pt: "Plano traço–determinante" },
  trace: { en: "trace", pt: "traço" },
  determinant: { en: "determinant", pt: "determinante" },
  stable: { en: "asymptotically stable", pt: "assintoticamente estável" },
  saddles: { en: "saddles", pt: "selas" },
  spirals: { en: "spirals", pt: "focos" },
  nodes: { en: "nodes", pt: "nós" },
});

type Numbered = readonly (readonly [Equilibrium, number])[];

/** Every other mark is large and hollow, so that two at one place both show. */
const SHAPES: readonly Shape[] = ["circle", "diamond", "triangle", "square", "triangle-down", "star"];
const STABLE = { type: "region", color: "good", opacity: 0.12, values: false, fit: false } as const;
const AXES: Layer = { type: "rule", x: 0, y: 0, color: "muted", width: 1, dash: "solid" };

function marks(index: number, x: number[], y: number[]): Layer {
  const label = `E${[...String(index + 1)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]).join("")}`;
  return {
    type: "points",
    label,
    color: index + 3,
    shape: SHAPES[index % SHAPES.length],
    fill: index % 2 ? "filled" : "hollow",
    size: index % 2 ? 4.5 : 7,
    x,
    y,
  };
}

const along = (from: number, to: number) => Array.from({ length: 81 }, (_, i) => from + ((to - from) * i) / 80);

/** Some room past the furthest value. */
function reach(values: number[], least: number): number {
  return 1.25 * (Math.max(least, ...values.map(Math.abs)) || 1);
}

export function complexPlane({ t, isDiscrete }: Subject, points: Numbered): Figure {
  const values = points.flatMap(([point]) => point.eigenvalues);
  const width = reach(
    values.flatMap(({ re, im }) => [re, im]),
    isDiscrete ? 1 : 0,
  );
  const angles = along(0, 2 * Math.PI);
  const [far, circle] = [4 * width, { x: angles.map(Math.cos), y: angles.map(Math.sin) }];
  const side = (sign: number) =>
    reach(
      values.map(({ re }) => Math.max(0, sign * re)),
      1,
    );
  const height = Math.max(
    isDiscrete ? 0 : 0.6 * width,
    reach(
      values.map(({ im }) => im),
      isDiscrete ? 1 : 0.1 * width,
    ),
  );
  return {
    title: t(M.complexPlane),
    x: { label: t(M.real), range: isDiscrete ? [-side(-1), side(1)] : [-width, width] },
    y: { label: t(M.imaginary), range: [-height, height] },
    equalAspect: isDiscrete,
    readout: "nearest",
    zoom: "none",
    layers: [
      {
        ...STABLE,
        label: t(M.decays),
        ...(isDiscrete ? circle : { x: [-far, 0, 0, -far], y: [-far, -far, far, far] }),
      },
      ...(isDiscrete ? [{ type: "line", color: "muted", width: 1, ...circle } as const] : []),
      AXES,
      ...points.map(([{ eigenvalues }, index]) =>
        marks(
          index,
          eigenvalues.map(({ re }) => re),
          eigenvalues.map(({ im }) => im),
        ),
      ),
    ],
  };
}

export function traceDeterminantPlane({ t, isDiscrete }: Subject, points: Numbered): Figure {
  const [traces, determinants] = [
    points.map(([point]) => point.trace ?? 0),
    points.map(([point]) => point.determinant ?? 0),
  ];
  // Wide enough for the parabola to show beside the highest point.
  const width = reach(
    [...traces, ...determinants.map((value) => 2 * Math.sqrt(Math.abs(value)))],
    isDiscrete ? 2.2 : 0,
  );
  const height = reach(determinants, (width * width) / 8);
  const x = along(-width, width);
  const region = isDiscrete
    ? { x: [-2, 2, 0], y: [1, 1, -1] }
    : { x: [-width, 0, 0, -width], y: [0, 0, height, height] };
  const word = (text: string, across: number, up: number): Layer => ({
    type: "text",
    text,
    x: across * width,
    y: up * height,
    color: "muted",
    size: 0.9,
  });
  const words = [
    word(t(M.saddles), -0.6, -0.75),
    word(t(M.nodes), -0.8, 0.18),
    word(t(M.nodes), 0.8, 0.18),
    word(t(M.spirals), -0.25, 0.9),
    word(t(M.spirals), 0.25, 0.9),
  ];
  return {
    title: t(M.plane),
    x: { label: t(M.trace), range: [-width, width] },
    y: { label: t(M.determinant), range: [-height, height] },
    readout: "nearest",
    zoom: "none",
    layers: [
      { ...STABLE, label: t(M.stable), ...region },
      AXES,
      {
        type: "line",
        label: "tr² = 4 det",
        tag: "",
        color: "muted",
        dash: "dashed",
        width: 1.2,
        values: false,
        x,
        y: x.map((trace) => trace ** 2 / 4),
      },
      ...(isDiscrete ? [] : words),
      ...points.map(([, index], i) => marks(index, traces.slice(i, i + 1), determinants.slice(i, i + 1))),
    ],
  };
}
