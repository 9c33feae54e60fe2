/** From a scenario, as the state holds it, to what the API needs. */

import { describe, models } from "../api/model";
import type { CatalogueEntry, Description, Localized, Params, Preset, Quantity } from "../api/types";
import type { Scenario } from "../state/state";
import type { Setup } from "../views/view";

export interface Resolved extends Setup {
  /** Those of the scenario's own model, even where a preset has switched to another. */
  readonly presets: readonly Preset[];
  readonly preset: Preset | undefined;
  /** Before the reader's own changes. */
  readonly baseline: Description;
}

const MOST_REMEMBERED = 16;
const descriptions = new Map<string, Description>();
let entries: CatalogueEntry[] | undefined;

export function catalogue(): readonly CatalogueEntry[] {
  entries ??= models();
  return entries;
}

/** A model's text, whether it is given as that or as a catalogue id. */
export function textOf(model: string): string {
  return catalogue().find(({ id }) => id === model)?.text ?? model;
}

/** With no overrides, or with a preset's. Throws where the model is wrong. */
export function describeOnce(model: string, preset?: Preset): Description {
  const range = { start: preset?.start ?? undefined, end: preset?.end ?? undefined };
  const key = JSON.stringify([model, preset?.params, range]);
  const description = descriptions.get(key) ?? describe(model, preset?.params, range);
  descriptions.delete(key);
  descriptions.set(key, description);
  if (descriptions.size > MOST_REMEMBERED) descriptions.delete(descriptions.keys().next().value ?? "");
  return description;
}

export function adjustables({ parameters, variables }: Description) {
  return [...parameters, ...variables];
}

function withUnits(description: Description, units: Record<string, Localized>): Description {
  const mended = <Q extends Quantity>(quantity: Q): Q =>
    Object.hasOwn(units, quantity.name) ? { ...quantity, unit: units[quantity.name] } : quantity;
  const { time, variables, parameters, helpers } = description;
  return {
    ...description,
    time: mended(time),
    variables: variables.map(mended),
    parameters: parameters.map(mended),
    helpers: helpers.map(mended),
  };
}

export function withoutUnits(setup: Resolved): Resolved {
  const { description } = setup;
  const all = [description.time, ...adjustables(description), ...description.helpers];
  const none = Object.fromEntries(all.map(({ name }) => [name, {}]));
  return { ...setup, description: withUnits(description, none), key: `${setup.key} without units` };
}

/** Throws where the model is wrong, or refuses the values. */
export function resolve(scenario: Scenario): Resolved {
  const { presets } = describeOnce(scenario.model);
  const preset = presets.find(({ id }) => id === scenario.preset);
  const model = preset?.model ?? scenario.model;
  const baseline = describeOnce(model, preset);
  const names = new Set(adjustables(baseline).map(({ name }) => name));
  const params: Params = Object.fromEntries(
    Object.entries({ ...preset?.params, ...scenario.params }).filter(([name]) => names.has(name)),
  );
  const range = { start: scenario.start ?? preset?.start ?? undefined, end: scenario.end ?? preset?.end ?? undefined };
  const description = withUnits(describe(model, params, range), preset?.units ?? {});
  const { method, step } = scenario;
  const options = { start: description.start, end: description.end, ...(method && { method }), ...(step && { step }) };
  const key = JSON.stringify([model, preset?.id, params, options]);
  return { model, params, options, description, key, presets, preset, baseline };
}
