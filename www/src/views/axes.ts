/** Axes for a model's quantities, and the reader's choice of what goes on them. */

import { html } from "lit";
import type { Adjustable, Description, Params, Quantity } from "../api/types";
import { numberBox, select } from "../controls";
import type { Axis, Figure, Range, Viewport } from "../figure/spec";
import { messages, type Translator } from "../i18n";
import type { Settings } from "../state/settings";
import { nameOf } from "../workbench/words";
import type { ViewContext } from "./view";

const ZOOM_KEYS = ["left", "right", "bottom", "top"];

/** Settings that go back to the whole figure. */
export const NO_ZOOM = { left: null, right: null, bottom: null, top: null } as const;

export function axisOf(t: Translator, quantity: Quantity): Axis {
  const [name, unit] = [nameOf(t, quantity), t.pick(quantity.unit) || undefined];
  // The unit follows in brackets, and two pairs in a row read badly.
  return { label: unit ? name.replace(/ \(([^()]*)\)$/, ", $1") : name, unit };
}

/** The one that a setting names, or else the one called `fallback`, or else the first. `among` is not empty. */
export function chosen<Q extends Quantity>(settings: Settings, key: string, among: readonly Q[], fallback?: string): Q {
  const named = (name: string | undefined) => among.find((quantity) => quantity.name === name);
  return (named(settings.text(key)) ?? named(fallback) ?? among[0]) as Q;
}

/** A menu of quantities that stores its choice under `key`, and clears the settings in `also`. */
export function chooser(
  { t, settings }: ViewContext,
  choice: { key: string; label: string; among: readonly Quantity[]; value: Quantity; also?: Record<string, null> },
) {
  return select({
    label: choice.label,
    value: choice.value.name,
    options: choice.among.map((quantity) => ({ value: quantity.name, label: nameOf(t, quantity) })),
    onChange: (name) => settings.set({ ...choice.also, [choice.key]: name }),
  });
}

/** In an epidemic the infectious, and otherwise the first. */
export function mainVariable({ infected, variables }: Description): string | undefined {
  return infected.at(-1) ?? variables[0]?.name;
}

/** The two variables of a plane, for a model that has as many. */
export function planeOf({ settings, description }: Pick<ViewContext, "settings" | "description">) {
  const x = chosen(settings, "x", description.variables);
  const others = description.variables.filter((variable) => variable !== x);
  return { x, y: chosen(settings, "y", others, mainVariable(description)), others };
}

export function zoomOf(settings: Settings): Viewport | null {
  const [left = NaN, right = NaN, bottom = NaN, top = NaN] = ZOOM_KEYS.map((key) => settings.number(key, NaN));
  return left < right && bottom < top ? { x: [left, right], y: [bottom, top] } : null;
}

export function keepZoom(settings: Settings, zoom: Viewport | null): void {
  const edges: Range[] = zoom ? [zoom.x, zoom.y] : [];
  settings.set(Object.fromEntries(ZOOM_KEYS.map((key, index) => [key, edges.flat()[index] ?? null])));
}

/** A picked value, with no more digits than the eye could tell apart in that range. */
export function picked(value: number, [low, high]: Range): number {
  const unit = 10 ** Math.floor(Math.log10((high - low) / 300));
  return Number((Math.round(value / unit) * unit).toPrecision(12));
}

/** The parameter most worth varying: in an epidemic one that drives infection, and otherwise the first. */
function mainParameter({ parameters, flows, infected }: Description): string | undefined {
  const touches = (side: object) => infected.some((name) => name in side);
  const names = flows.find(({ from, to }) => touches(to) && !touches(from))?.rate.text.split(/[^\p{L}\d_]+/u);
  return (parameters.find(({ name }) => names?.includes(name)) ?? parameters[0])?.name;
}

/** Without the values that a figure varies itself, so that moving their sliders computes nothing again. */
export function paramsWithout(params: Params, ...varied: Quantity[]): Params {
  return Object.fromEntries(Object.entries(params).filter(([key]) => varied.every(({ name }) => name !== key)));
}

/** "β = 0,5", which does not break across lines. */
export function stated(t: Translator, { glyph }: Quantity, value: number, digits = 6): string {
  return `${glyph}\u00a0=\u00a0${t.number(value, digits)}`;
}

/** Several curves as the columns of one line, with gaps between them. */
export function joined(curves: readonly { x: Float64Array; y: Float64Array }[]): { x: Float64Array; y: Float64Array } {
  const length = curves.reduce((sum, { x }) => sum + x.length + 1, 0);
  const whole = { x: new Float64Array(length).fill(NaN), y: new Float64Array(length).fill(NaN) };
  let filled = 0;
  for (const { x, y } of curves) {
    whole.x.set(x, filled);
    whole.y.set(y, filled);
    filled += x.length + 1;
  }
  return whole;
}

export const AXES = messages({
  across: { en: "Across", pt: "Na horizontal" },
  up: { en: "Up", pt: "Na vertical" },
  variable: { en: "Variable", pt: "Variável" },
  vary: { en: "Vary", pt: "Variar" },
  varyToo: { en: "And also", pt: "E também" },
  from: { en: "from", pt: "de" },
  to: { en: "to", pt: "a" },
  fromOf: { en: "Lowest {name}", pt: "Menor valor de {name}" },
  toOf: { en: "Highest {name}", pt: "Maior valor de {name}" },
  backwards: { en: "The range must go from less to more.", pt: "O intervalo tem de ir do menor para o maior." },
});

/** The menus for the two variables of a plane. A new choice clears the zoom, and the settings in `also`. */
export function planeChoosers(context: ViewContext, also: Record<string, null> = {}) {
  const [{ t, description }, { x, y, others }] = [context, planeOf(context)];
  return [
    chooser(context, {
      key: "x",
      label: t(AXES.across),
      among: description.variables,
      value: x,
      also: { ...NO_ZOOM, ...also },
    }),
    chooser(context, { key: "y", label: t(AXES.up), among: others, value: y, also: { ...NO_ZOOM, ...also } }),
  ];
}

/** What a figure varies, and over what range: the settings `parameter`, `from` and `to`, each followed by `suffix`. */
export function varied({ settings, description }: ViewContext, among: readonly Adjustable[], suffix = "") {
  const quantity = chosen(settings, `parameter${suffix}`, among, mainParameter(description));
  const [min, max] = [Math.min(quantity.min, quantity.value), Math.max(quantity.max, quantity.value)];
  const [from, to] = [settings.number(`from${suffix}`, min), settings.number(`to${suffix}`, max)];
  const range: Range = from < to ? [from, to] : [min, max];
  return { quantity, range };
}

export function variedControls(context: ViewContext, among: readonly Adjustable[], suffix = "") {
  const [{ t, settings }, { quantity, range }] = [context, varied(context, among, suffix)];
  const also = { ...NO_ZOOM, [`from${suffix}`]: null, [`to${suffix}`]: null };
  const end = (key: "from" | "to", value: number, isInOrder: (value: number) => boolean) =>
    html`<span class="muted">${t(AXES[key])}</span>${numberBox({
      t,
      label: t(AXES[`${key}Of`], { name: quantity.glyph }),
      value,
      check: (typed) => (isInOrder(typed) ? undefined : t(AXES.backwards)),
      onChange: (typed) => settings.set({ ...NO_ZOOM, [key + suffix]: typed }),
    })}`;
  const label = t(suffix ? AXES.varyToo : AXES.vary);
  return html`${chooser(context, { key: `parameter${suffix}`, label, among, value: quantity, also })}
    <div class="row">${end("from", range[0], (from) => from < range[1])} ${end("to", range[1], (to) => to > range[0])}</div>`;
}

/** The picture alone, as on a gallery card. */
export function withoutAxes(figure: Figure): Figure {
  return { ...figure, x: { ...figure.x, hidden: true }, y: { ...figure.y, hidden: true } };
}
