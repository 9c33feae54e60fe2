/** The time plot as a figure. */

import type { Description, Quantity, Run } from "../../api/types";
import type { Axis, Color, Dash, Figure, Layer, LineLayer, Range } from "../../figure/spec";
import type { Translator } from "../../i18n";
import { nameOf } from "../../workbench/words";
import { M } from "./messages";

export const PIN_DASHES: readonly Dash[] = ["dashed", "dash-dot", "dotted"];
const MOST_EVENT_MARKS = 60;
const MOST_NAMES_ON_AXIS = 6;

export interface Pinned {
  name: string;
  description: Description;
  run: Run | undefined;
}

export interface TimePlot {
  t: Translator;
  description: Description;
  run: Run;
  pins: readonly Pinned[];
  hidden: readonly string[];
  log: boolean;
  exact: boolean;
  zoomed: boolean;
  /** While playing, how far the curves have got. */
  until: number | undefined;
}

/** The index of the last of the increasing `times` that is not after `time`; -1 where all are. */
function indexAt(times: ArrayLike<number>, time: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((times[middle] ?? 0) <= time) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** What has a curve, each with its colour. */
export function plotted({ variables, helpers }: Description): (Quantity & { color: number })[] {
  const all = [
    ...variables,
    ...helpers.filter(({ value }) => value === null).map((helper) => ({ ...helper, shown: true })),
  ];
  return all.map((quantity, color) => ({ ...quantity, color })).filter(({ shown }) => shown);
}

function curves(t: Translator, description: Description, run: Run): LineLayer[] {
  const style = description.kind === "discrete" ? { dots: 3.5, width: 1.2 } : { width: 2.4 };
  return plotted(description).map((quantity) => {
    const { name, glyph: tag, color } = quantity;
    return {
      type: "line",
      id: name,
      label: nameOf(t, quantity),
      tag,
      color,
      x: run.t,
      y: run.series[name] ?? [],
      ...style,
    };
  });
}

function pinnedCurves({ t, description, pins }: TimePlot): Layer[] {
  const present = plotted(description);
  return pins.flatMap(({ name, description, run }, index) =>
    (run ? curves(t, description, run) : []).flatMap(({ tag, ...line }) => {
      const known = present.find((quantity) => quantity.name === line.id);
      if (!known && !description.variables.some((variable) => variable.name === line.id)) return [];
      const color: Color = known?.color ?? "muted";
      const style = { color, dash: PIN_DASHES[index], width: 1.6, opacity: 0.75, dots: line.dots && 2 };
      return [{ ...line, ...style, label: `${tag} (${name})`, legend: !known }];
    }),
  );
}

/** From each term straight down to its half step, and on to the next term. */
function sawTeeth({ description, run, hidden }: TimePlot): LineLayer[] {
  return Object.entries(description.halfSteps).flatMap(([variable, helper]) => {
    const [whole, half] = [run.series[variable], run.series[helper]];
    if (!whole || !half || hidden.includes(variable) || hidden.includes(helper)) return [];
    const x = Float64Array.from({ length: 2 * run.t.length }, (_, i) => run.t[i >> 1] ?? NaN);
    const y = x.map((_, i) => (i % 2 ? half : whole)[i >> 1] ?? NaN);
    return [{ type: "line", x, y, color: "muted", width: 1.2 }];
  });
}

function closedForms({ t, description, run, exact }: TimePlot): LineLayer[] {
  return description.variables.flatMap(({ name, glyph }) => {
    const y = exact ? run.exact?.[name] : undefined;
    const label = t(M.exactOf, { name: glyph });
    return y
      ? [
          {
            type: "line",
            id: `${name} exact`,
            label,
            x: run.t,
            y,
            color: "ink",
            dash: "dotted",
            width: 1.6,
            fit: false,
          },
        ]
      : [];
  });
}

function marks({ t, description, run }: TimePlot): Layer[] {
  const layers: Layer[] = [];
  if (run.events.length && run.events.length <= MOST_EVENT_MARKS) {
    layers.push({
      type: "rule",
      x: run.events.map((event) => event.t),
      color: "muted",
      dash: "dotted",
      width: 1,
      text: t(M.event),
    });
  }
  if (run.stoppedAt !== undefined) {
    layers.push({
      type: "span",
      x: [run.stoppedAt, description.end],
      color: "muted",
      opacity: 0.12,
    });
  }
  return layers;
}

/** The curve so far with a dot at its head. The whole curve is there unseen, so that the axes hold still. */
function played(line: LineLayer, until: number): Layer[] {
  const count = indexAt(line.x, until) + 1;
  const [x, y] = [line.x.slice(0, count), line.y.slice(0, count)];
  const { id, color } = line;
  const head: Layer[] =
    line.label && !line.dash ? [{ type: "points", id, color, x: x.slice(-1), y: y.slice(-1), size: 5 }] : [];
  return [{ ...line, label: undefined, tag: undefined, dots: undefined, opacity: 0 }, { ...line, x, y }, ...head];
}

/** A blow-up's last moments would flatten all that came before, so the range is fitted without them. */
function rangeBeforeBlowUp({ run, description }: TimePlot, shown: LineLayer[]): Range | undefined {
  if (run.status !== "blow-up") return undefined;
  const count = indexAt(run.t, description.start + 0.98 * ((run.stoppedAt ?? 0) - description.start)) + 1;
  const range: [number, number] = [0, 0];
  for (const { y } of shown) {
    for (const value of y.slice(0, count)) {
      if (value < range[0]) range[0] = value;
      if (value > range[1]) range[1] = value;
    }
  }
  return range[0] < range[1] && Number.isFinite(range[1] - range[0]) ? range : undefined;
}

function valueAxis(plot: TimePlot, shown: LineLayer[]): Axis {
  const { t, description, log, zoomed } = plot;
  // Only the variables name the axis: a figure starts afresh when its labels change, and a toggle must not do that.
  const variables = description.variables.filter((variable) => variable.shown);
  const [unit, otherUnit] = new Set(variables.map((variable) => t.pick(variable.unit)));
  const glyphs = variables.map(({ glyph }) => glyph);
  if (glyphs.length > MOST_NAMES_ON_AXIS) glyphs.splice(MOST_NAMES_ON_AXIS, Infinity, "…");
  const fitted = log || zoomed ? {} : { include: [0], range: rangeBeforeBlowUp(plot, shown) };
  return { label: glyphs.join(", "), unit: (otherUnit === undefined && unit) || undefined, log, ...fitted };
}

export function timeFigure(plot: TimePlot, title: string): Figure {
  const { t, description, run, hidden, until } = plot;
  const { time, start, end, kind } = description;
  const teeth = sawTeeth(plot);
  const sawn = teeth.length ? Object.entries(description.halfSteps).flat() : [];
  const own = curves(t, description, run).map(
    (line): LineLayer => (sawn.includes(line.id ?? "") ? { ...line, dash: "dotted" } : line),
  );
  const shown = own.filter(({ id }) => !hidden.includes(id ?? ""));
  const lines = [...teeth, ...own, ...closedForms(plot)];
  const names = t.list(shown.map(({ tag }) => tag ?? ""));
  return {
    title,
    summary: t(M.summary, { names, start: `${time.glyph} = ${t.number(start)}`, end }),
    x: {
      label: nameOf(t, time),
      unit: t.pick(time.unit) || undefined,
      range: [start, end],
      integer: kind === "discrete",
    },
    y: valueAxis(plot, shown),
    zoom: "x",
    layers: [
      ...marks(plot),
      ...pinnedCurves(plot),
      ...(until === undefined ? lines : lines.flatMap((line) => played(line, until))),
    ],
  };
}
