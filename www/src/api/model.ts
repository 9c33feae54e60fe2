import { call } from "../engine/current";
import { engineError } from "../engine/error";
import type { CatalogueEntry, Description, Params, Run, SimulateOptions } from "./types";

/** The catalogue, by family and then in teaching order. */
export function models(): CatalogueEntry[] {
  return call("models", null);
}

/** A model as it was understood: its equations typeset, and its variables, parameters, flows and presets. */
export function describe(model: string, params?: Params, range?: Pick<SimulateOptions, "start" | "end">): Description {
  return call("describe", { model, params: params ?? {}, options: range ?? {} });
}

const OPTIONS: Record<keyof SimulateOptions, 0> = {
  start: 0,
  end: 0,
  points: 0,
  times: 0,
  method: 0,
  step: 0,
  rtol: 0,
  atol: 0,
  seed: 0,
  exact: 0,
  window: 0,
  budget: 0,
};

/** Solves a catalogue model, given by its id, or a model's text. */
export function simulate(model: string, params?: Params, options?: SimulateOptions): Run {
  // The bindings pass over fields that they don't know, so a misspelt option would silently do nothing.
  for (const name in options) if (!Object.hasOwn(OPTIONS, name)) throw engineError("unknown-option", name);
  return call("simulate", { model, params: params ?? {}, options: options ?? {} });
}
