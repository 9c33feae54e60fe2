/** Many random runs of a model made of flows. */

import { call } from "../engine/current";
import type { Notice, Params, SimulateOptions, Status } from "./types";

export interface EnsembleOptions
  extends Pick<SimulateOptions, "start" | "end" | "points" | "times" | "seed" | "budget"> {
  /** The default is 100. They are reported at 101 times, unless `points` or `times` is given. */
  runs?: number;
  /** How many of the first runs to keep whole. The default is none. */
  paths?: number;
  /** The default is 0.05, 0.25, 0.5, 0.75 and 0.95. */
  quantiles?: ArrayLike<number>;
  /**
   * How many individuals one unit of the model's variables stands for, as for a model in fractions. The start is then
   * rounded to whole individuals. `auto` takes 1, or a power of ten where the start does not look like counts.
   */
  scale?: number | "auto";
  /** Also solve the equations from the same start. */
  deterministic?: boolean;
}

/** Bar k counts the runs with a value from `start + k * width` up to but not including the next bar's. */
export interface Histogram {
  start: number;
  width: number;
  runs: Float64Array;
}

export interface Outbreaks {
  /** All the cases of a run, with the first ones. */
  sizes: Histogram;
  /** An outbreak with at least this many cases is large: it has reached a tenth of those who were healthy. */
  threshold: number;
  /** The share of the runs in which the infection died out short of that. */
  earlyExtinction: number;
  /** The share in which it was still there at the end, short of that. */
  undecided: number;
  /** The mean size of the large ones. */
  largeMean: number | null;
  /** The chance of dying out by branching theory, (1/R₀)^I₀ in SIR; null where that does not apply. */
  branching: number | null;
}

/** Every amount is in individuals, and every record is by variable. */
export interface Ensemble {
  t: Float64Array;
  mean: Record<string, Float64Array>;
  /** The sample standard deviation. */
  sd: Record<string, Float64Array>;
  quantiles: { probability: number; series: Record<string, Float64Array> }[];
  /** The share of the runs with none left. */
  extinct: Record<string, Float64Array>;
  /** The counts at the last time. */
  last: Record<string, Histogram>;
  paths: Record<string, Float64Array>[];
  deterministic: Record<string, Float64Array> | null;
  /** For an epidemic that starts with a case. */
  outbreaks: Outbreaks | null;
  /** How many runs were made, and how many jumps in all. */
  runs: number;
  jumps: number;
  scale: number;
  /** Whether the flows were read from the terms of equations. Other flows could give the same equations. */
  flowsAreInferred: boolean;
  /** Where any run stopped early, the statistics end at `stoppedAt` and the last warning gives the cause. */
  status: Status;
  stoppedAt?: number;
  warnings: Notice[];
}

/** With `atMost`, fewer runs will do where each is long. */
export function ensembleRequest(model: string, params?: Params, options?: EnsembleOptions, atMost = false) {
  const { runs, paths, quantiles, scale, deterministic, ...shared } = options ?? {};
  const scaling = scale === "auto" ? { fitScale: true } : { scale };
  return {
    model,
    params: params ?? {},
    options: shared,
    wanted: { runs, paths, quantiles, deterministic, atMost, ...scaling },
  };
}

/** The mean, standard deviation and quantiles of exact random runs. One seed always gives the same result. */
export function ensemble(model: string, params?: Params, options?: EnsembleOptions): Ensemble {
  return call("ensemble", ensembleRequest(model, params, options));
}
