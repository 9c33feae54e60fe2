import { call } from "../engine/current";
import type { CatalogueEntry, Description, Params, Run, SimulateOptions } from "./types";

/** The catalogue, by family and then in teaching order. */
export function models(): CatalogueEntry[] {
  return call("models", null);
}

/** A model as it was understood: its equations typeset, and its variables, parameters, flows and presets. */
export function describe(model: string, params?: Params, range?: Pick<SimulateOptions, "start" | "end">): Description {
  return call("describe", { model, params: params ?? {}, options: range ?? {} });
}

/** Solves a catalogue model, given by its id, or a model's text. */
export function simulate(model: string, params?: Params, options?: SimulateOptions): Run {
  return call("simulate", { model, params: params ?? {}, options: options ?? {} });
}
