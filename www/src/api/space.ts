/** A one-variable model spread along a line. */

import { call } from "../engine/current";
import type { Notice, Params, SimulateOptions, Status } from "./types";

export interface DiffuseOptions extends Pick<SimulateOptions, "start" | "end"> {
  /** D. The default is 1. */
  diffusion?: number;
  /** The line runs from 0 to here. The default leaves the front room to travel. */
  length?: number;
  /** The model's initial value holds from 0 to `patch`, a sixth of the line by default, and `background` beyond. */
  patch?: number;
  background?: number;
  /** How many times to report. The default is 201; a recurrence reports every step. */
  points?: number;
  /** The most work to do, as a multiple of the default, which is some seconds. */
  budget?: number;
}

export interface FrontTheory {
  /** `pulled` is Fisher–KPP, at 2√(rD). A `pushed` front is faster than that, and a `bistable` one may retreat. */
  kind: "pulled" | "pushed" | "bistable";
  speed: number;
  /** Whether the rule is ρ·u(1 − u)(u − a) in units of the capacity, whose speed is √(2ρD)(1/2 − a). */
  isCubic: boolean;
  /** r of a pulled front, or ρ of a cubic. */
  rate: number | null;
  /** The unstable state of a bistable rule, and the stable one behind the front. */
  threshold: number | null;
  capacity: number | null;
}

export interface Spread {
  x: Float64Array;
  t: Float64Array;
  /** Time by time, each with the value at every x. */
  u: Float64Array;
  /** The integral of u along the line, at each time. */
  total: Float64Array;
  /** The furthest place at which u falls through `level`, at each time; NaN where there is none. */
  front: Float64Array;
  level: number;
  /** The front's slope over the times `measuredOver`, late in the run and clear of the ends. */
  speed: number | null;
  measuredOver: [from: number, to: number] | null;
  /** Null where no speed is known for such a model. */
  theory: FrontTheory | null;
  /** `everywhere`: empty places change by themselves, so there is no front. `spreads`: none of the others. */
  outcome: "advances" | "retreats" | "dies-out" | "everywhere" | "spreads";
  diffusion: number;
  patch: number;
  background: number;
  status: Status;
  stoppedAt?: number;
  warnings: Notice[];
}

/** Solves uₜ = D uₓₓ + f(t, u), where f is the model, with no flux at the ends. */
export function diffuse(model: string, params?: Params, options?: DiffuseOptions): Spread {
  return call("diffuse", { model, params: params ?? {}, options: options ?? {} });
}
