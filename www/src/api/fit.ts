/** Fitting models to data. */

import { call } from "../engine/current";
import type { Notice, Params } from "./types";

export type Bounds = readonly [low: number | null, high: number | null];

export interface FitOptions {
  /** In any order, and with repeats. A row whose time is NaN is left out. */
  t: ArrayLike<number>;
  /** By variable or helper, each as long as `t`. NaN is a gap. */
  observed: Readonly<Record<string, ArrayLike<number>>>;
  /** Parameters, and variables for their initial values. With none, the given values are only measured. */
  free?: readonly string[];
  /** Null keeps the default for a side, which stops rates and populations at zero. An infinite bound opens it. */
  bounds?: Readonly<Record<string, Bounds>>;
  /** On the `log` scale each point counts by its relative error. The default is `linear`. */
  scale?: "linear" | "log";
  /** Where the initial values hold. The default is the model's own start; for years, pass the first of them. */
  start?: number;
  /** How many places the search starts from. The default is 12; 1 only improves on the given values. */
  starts?: number;
  /** The most work to do, as a multiple of the default, which is a few seconds. */
  budget?: number;
}

export interface Estimate {
  value: number;
  standardError: number;
  interval: [low: number, high: number];
}

export interface Fit {
  /** The given values with the fitted ones over them: what `simulate` needs to draw the fit. */
  params: Record<string, number>;
  /** For each free value. Infinity where the data do not determine it; NaN where no points are left over. */
  standardErrors: Record<string, number>;
  /** At 95 %, cut at the bounds. */
  intervals: Record<string, [low: number, high: number]>;
  /** The constant helpers that follow from the free values, such as K = a/k. */
  derived: Record<string, Estimate>;
  /** The bounds that were in force; infinite where a side is open. */
  bounds: Record<string, [low: number, high: number]>;
  /** The sum of the squared residuals. */
  sse: number;
  rmse: number;
  /** n ln(SSE/n) + 2(k + 1), with k = `determined`. Compare it only on the same data and scale. */
  aic: number;
  points: number;
  /** How many independent combinations of the free values the data determine. */
  determined: number;
  /** Observed minus fitted, on the scale of the fit, in the rows of `t`. */
  residuals: Record<string, Float64Array>;
  fitted: Record<string, Float64Array>;
  /** `budget` where the search stopped while the error was still falling. */
  status: "ok" | "budget";
  warnings: Notice[];
}

/** Fits a catalogue model, given by its id, or a model's text, by bounded least squares from several starts. */
export function fit(model: string, params: Params | undefined, options: FitOptions): Fit {
  return call("fit", { model, params: params ?? {}, options: options ?? {} });
}

/** What was counted over one interval of an outbreak. */
export interface Counts {
  /** At the start of the interval. */
  susceptible: number;
  infected: number;
  newCases: number;
  /** The infected people among whom recoveries were counted. The default is `infected`. */
  followed?: number;
  recovered: number;
  /** The interval's length in the unit of time wanted: 24 for a day in hours. The default is 1. */
  duration?: number;
}

export interface Rates {
  beta: number;
  gamma: number;
  /** 1/γ. */
  infectiousPeriod: number;
  /** γ/β: the number of infected grows while there are more susceptible people than this. */
  threshold: number;
}

/** The rates of the mass-action SIR model, on the back of an envelope: new cases ≈ βSIΔt and recoveries ≈ γIΔt. */
export function estimateRates(counts: Counts): Rates {
  return call("estimate_rates", counts);
}
