import { call } from "../engine/current";
import type { Formula, Notice, Params, Run, SimulateOptions } from "./types";

export type FixedMethod = "euler" | "heun" | "rk4" | "mickens";

export type MethodOptions = Pick<SimulateOptions, "start" | "end" | "step" | "budget">;

/** A quantity that the equations conserve. */
export interface Invariant {
  formula: Formula;
  linear: boolean;
  /** Along the solution. */
  value: number;
}

export interface MethodTrial {
  method: FixedMethod;
  run: Run;
  /** The largest error at any step, as a fraction of the largest value of that variable. Null if the run broke down. */
  error: number | null;
  /** Where it first takes below zero a variable that the equations keep from it. */
  negative: { variable: string; t: number } | null;
  /** For each invariant, its change from the start at each step. */
  drift: Float64Array[];
}

export interface MethodComparison {
  step: number;
  accurate: Run;
  /** Mickens is left out where the model is not made of flows. */
  methods: MethodTrial[];
  invariants: Invariant[];
}

export interface MethodErrors {
  method: FixedMethod;
  /** For each step; NaN where the run broke down or was not needed. */
  errors: Float64Array;
  /** Null where the errors follow no power of the step. */
  order: number | null;
  /** The smallest and largest step that the order was measured over. */
  range: [number, number] | null;
  /** Whether the method solves this model to within rounding at every step. */
  exact: boolean;
}

export interface Convergence {
  steps: Float64Array;
  /** Errors below this can't be told from rounding, or from the accurate solution's own. */
  floor: number;
  /** Errors are measured up to here: the end of the range, or short of where the solution stops. */
  end: number;
  methods: MethodErrors[];
}

export interface Discretized {
  step: number;
  /** Term n is the value at the start plus n steps. */
  equations: Formula[];
  /** A whole model, which any other call takes. */
  text: string;
  warnings: Notice[];
}

/** Runs Euler, Heun, RK4 and Mickens at one step, beside the accurate solution. */
export function compareMethods(model: string, params?: Params, options?: MethodOptions): MethodComparison {
  return call("compare_methods", { model, params: params ?? {}, options: options ?? {} });
}

/** Each method's error as the step is halved again and again, and the order that this shows. */
export function convergence(model: string, params?: Params, options?: Omit<MethodOptions, "step">): Convergence {
  return call("convergence", { model, params: params ?? {}, options: options ?? {} });
}

/** The recurrence that Euler's method (the default) or Mickens's makes of a model. */
export function discretize(
  model: string,
  params?: Params,
  options?: Omit<MethodOptions, "budget"> & { method?: "euler" | "mickens" },
): Discretized {
  return call("discretize", { model, params: params ?? {}, options: options ?? {} });
}
