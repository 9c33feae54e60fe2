/** Axes for a model's quantities, and the reader's choice of what goes on them. */

import type { Description, Quantity } from "../api/types";
import { select } from "../controls";
import type { Axis, Range, Viewport } from "../figure/spec";
import type { Translator } from "../i18n";
import type { Settings } from "../state/settings";
import { nameOf } from "../workbench/words";
import type { ViewContext } from "./view";

const ZOOM_KEYS = ["left", "right", "bottom", "top"];

/** Settings that go back to the whole figure. */
export const NO_ZOOM = { left: null, right: null, bottom: null, top: null } as const;

export function axisOf(t: Translator, quantity: Quantity): Axis {
  return { label: nameOf(t, quantity), unit: t.pick(quantity.unit) || undefined };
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
