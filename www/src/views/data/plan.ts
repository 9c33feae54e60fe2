/** From a state's data and settings to what `fit` is asked. */

import type { Bounds, FitOptions } from "../../api/fit";
import type { Description } from "../../api/types";
import { adjustables } from "../../workbench/setup";
import type { ViewContext } from "../view";
import type { Dataset } from "./dataset";
import { type Matching, matchColumns } from "./matching";

export interface Plan {
  readonly data: Dataset;
  readonly matching: Matching;
  readonly options: FitOptions & {
    t: Float64Array;
    observed: Record<string, Float64Array>;
    free: string[];
    start: number;
  };
  readonly end: number;
  /** With `data`, it changes just when a fit would be another. The model's values play no part. */
  readonly key: string;
}

const extents = new WeakMap<Float64Array, [number, number]>();

/** The least and the greatest, without the gaps. */
export function extent(values: Float64Array): [number, number] {
  let found = extents.get(values);
  if (!found) {
    found = [Infinity, -Infinity];
    for (const value of values) {
      if (value < found[0]) found[0] = value;
      if (value > found[1]) found[1] = value;
    }
    extents.set(values, found);
  }
  return found;
}

/**
 * The model keeps its start where the data begin soon after it, as with days 1 to 14, and otherwise starts with the
 * data, as with years. An end that the reader chose past the data stays, for a forecast.
 */
export function rangeFor(
  { start, end, kind }: Description,
  times: Float64Array,
  keepsEnd: boolean,
): { start: number; end: number } {
  const [first, last] = extent(times);
  if (first > last) return { start, end };
  const isNear = start <= first && (first - start <= last - first || (keepsEnd && first < end));
  const range = { start: isNear ? start : first, end: isNear && keepsEnd ? Math.max(end, last) : last };
  if (kind === "discrete") Object.assign(range, { start: Math.floor(range.start), end: Math.ceil(range.end) });
  return { ...range, end: range.end > range.start ? range.end : range.start + 1 };
}

export function planOf({ model, description, settings, state }: ViewContext, data: Dataset): Plan {
  const matching = matchColumns(description, data, (key) => settings.text(key));
  const counted = () => Float64Array.from(data.columns[0] ?? [], (_, row) => description.start + row);
  const t = data.columns[matching.time ?? -1] ?? counted();
  const observed: Record<string, Float64Array> = Object.fromEntries(
    data.columns.flatMap((values, column) => (matching.targets[column] ? [[matching.targets[column], values]] : [])),
  );
  const isUsuallyFree = (name: string) =>
    description.parameters.some((parameter) => parameter.name === name) ||
    (Object.hasOwn(observed, name) && !Object.hasOwn(data.example?.known ?? {}, name));
  const free = adjustables(description)
    .map(({ name }) => name)
    .filter((name) => settings.flag(`free.${name}`, isUsuallyFree(name)));
  const bound = (key: string) => {
    const value = Number(settings.text(key) || NaN);
    return Number.isNaN(value) ? null : value;
  };
  const bounds = Object.fromEntries(
    free.map((name): [string, Bounds] => [name, [bound(`low.${name}`), bound(`high.${name}`)]]),
  );
  const { start, end } = rangeFor(description, t, state.end !== null);
  const choices = { free, bounds, start, scale: settings.flag("log") ? ("log" as const) : ("linear" as const) };
  const key = JSON.stringify([model, matching, choices], (_, value) =>
    typeof value === "number" ? String(value) : value,
  );
  return { data, matching, options: { t, observed, ...choices }, end, key };
}
