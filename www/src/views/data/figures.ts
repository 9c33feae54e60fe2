/** The data with curves over them, and the residuals. */

import type { Fit } from "../../api/fit";
import type { Description, Run } from "../../api/types";
import type { Axis, Color, Dash, Figure, Layer, Shape } from "../../figure/spec";
import type { Translator } from "../../i18n";
import { columnLabel } from "./dataset";
import { observables } from "./matching";
import { M } from "./messages";
import { extent, type Plan } from "./plan";

const SHAPES: readonly Shape[] = ["circle", "square", "triangle", "diamond"];
/** Past these many points, the strokes to the curve and then the separate dots would only be clutter. */
const MOST = { strokes: 200, dots: 5000 };

/** A column that is matched, with the look that its quantity has everywhere. */
export interface Matched {
  readonly name: string;
  readonly glyph: string;
  readonly heading: string;
  readonly values: Float64Array;
  readonly color: Color;
  readonly shape: Shape;
}

export function matched(description: Description, { data, matching }: Plan): Matched[] {
  const all = [...description.variables, ...description.helpers.filter(({ value }) => value === null)];
  return matching.targets
    .flatMap((target, column) => {
      const quantity = observables(description).find(({ name }) => name === target);
      const values = data.columns[column];
      if (!quantity || !values) return [];
      const color = all.findIndex(({ name }) => name === target);
      return [{ name: quantity.name, glyph: quantity.glyph, heading: data.names[column] ?? "", values, color }];
    })
    .map((series, index) => ({ ...series, shape: SHAPES[index % SHAPES.length] ?? "circle" }));
}

export function points(x: Float64Array, { heading, values, color, shape }: Matched): Layer {
  const common = { x, y: values, color, label: heading, id: `data ${heading}` };
  if (x.length > MOST.dots) return { type: "density", ...common, values: false };
  return { type: "points", ...common, shape, size: x.length > MOST.strokes ? 2 : 4 };
}

/** A curve far from the data is let off the figure, so that it does not flatten the points. */
export function curve(
  run: Run,
  name: string,
  data: Float64Array,
  look: { label: string; color: Color; dash?: Dash },
  isDiscrete: boolean,
): Layer {
  const y = run.series[name] ?? new Float64Array();
  const [[low, high], [least, greatest]] = [extent(data), extent(y)];
  const reach = 1.5 * Math.max(high - low, Math.abs(high));
  const fit = greatest <= high + reach && least >= low - reach;
  return { type: "line", x: run.t, y, fit, ...look, ...(isDiscrete && { dots: 2, width: 1.2 }) };
}

export function frame(t: Translator, description: Description, plan: Plan, series: Matched[]): Pick<Figure, "x" | "y"> {
  const { data, matching, options, end } = plan;
  const label = matching.time === null ? description.time.glyph : columnLabel(t, data, matching.time);
  const x: Axis = { label, include: [options.start, end], integer: description.kind === "discrete" };
  const scale = options.scale === "log" ? { log: true } : { include: [0] };
  return { x, y: { ...scale, ...(series.length === 1 && { label: series[0]?.heading }) } };
}

export function fitFigure(
  t: Translator,
  description: Description,
  plan: Plan,
  run: Run | undefined,
  measured: Fit | undefined,
): Figure {
  const [series, x] = [matched(description, plan), plan.options.t];
  const strokes = series.flatMap(({ name, values, color, heading }): Layer[] => {
    const y2 = x.length <= MOST.strokes && measured?.fitted[name];
    return y2
      ? [
          {
            type: "segments",
            x,
            y: values,
            x2: x,
            y2,
            color,
            width: 1,
            opacity: 0.45,
            fit: false,
            id: `data ${heading}`,
          },
        ]
      : [];
  });
  const curves = series.flatMap(({ name, glyph, values, color }) =>
    run
      ? [curve(run, name, values, { label: t(M.modelOf, { name: glyph }), color }, description.kind === "discrete")]
      : [],
  );
  const dots = series.map((one) => points(x, one));
  const layers =
    x.length > MOST.dots
      ? [...dots.map((layer) => ({ ...layer, color: "muted" as const })), ...curves]
      : [...strokes, ...curves, ...dots];
  return { title: plan.data.title, ...frame(t, description, plan, series), layers };
}

export function residualFigure(t: Translator, description: Description, plan: Plan, { residuals }: Fit): Figure {
  const series = matched(description, plan);
  const layers = series.map((one) => ({
    ...points(plan.options.t, { ...one, values: residuals[one.name] ?? one.values }),
    legend: series.length > 1,
  }));
  return {
    title: t(M.residualsOf, { title: plan.data.title }),
    x: frame(t, description, plan, series).x,
    y: { label: t(plan.options.scale === "log" ? M.logResidual : M.residual), include: [0] },
    layers: [{ type: "rule", y: 0, color: "muted", width: 1 }, ...layers],
  };
}
