import { call } from "../engine/current";
import type { Equilibrium, Stability, State } from "./study";
import type { Notice, Params, SimulateOptions } from "./types";

type Range = readonly [min: number, max: number];
type Times = Pick<SimulateOptions, "start" | "end">;

/** A NaN is a gap. */
export interface Curve {
  x: Float64Array;
  y: Float64Array;
}

export interface PhasePlaneOptions extends Times {
  /** The default is the first variable, against the infectious or else the second. */
  x?: string;
  y?: string;
  /** The default fits the orbit and the equilibria. */
  xRange?: Range;
  yRange?: Range;
  /** Where further orbits start: up to 24. */
  starts?: readonly (readonly [x: number, y: number])[];
  /** How many arrows across (20) and up (15). */
  columns?: number;
  rows?: number;
  /** Also give a spread of whole orbits, where the plane's two variables decide their own flow. */
  fill?: boolean;
}

export interface PhasePlane {
  x: string;
  y: string;
  xRange: Range;
  yRange: Range;
  /**
   * How the plane sits in the model: it is the `whole`; its equations are `closed`, using no other variable; the others
   * follow from conserved totals (`reduced`); or the field is a `slice`, and orbits and equilibria are projections.
   */
  section: "whole" | "closed" | "reduced" | "slice";
  /** The variables that a slice holds still. */
  held: State;
  /** The derivative, or the change in one step, at the start of the range. */
  field: Curve & { dx: Float64Array; dy: Float64Array };
  /** The branches of each of the two variables'. */
  nullclines: Record<string, Curve[]>;
  /** The isolated ones, and whether they are surely all. */
  equilibria: Equilibrium[];
  complete: boolean;
  /** Whether there are also lines or surfaces of equilibria. Outside a slice, `restCurves` has those in sight. */
  hasFamilies: boolean;
  restCurves: { curve: Curve; attracts: boolean }[];
  /** In the order of time; a stable one runs into its saddle. */
  separatrices: { curve: Curve; stable: boolean }[];
  /** From the initial values, and then from each further start. */
  orbits: Curve[];
  filling: Curve[];
  /** Of the first orbit. */
  warnings: Notice[];
}

export interface PhaseLineOptions extends Times {
  range?: Range;
}

export interface PhaseLine {
  range: Range;
  /** The derivative against the variable. */
  graph: Curve;
  equilibria: Equilibrium[];
  /** The direction is 1 where the variable rises, −1 where it falls, 0 where it rests, NaN where it has no derivative. */
  stretches: { from: number; to: number; direction: number }[];
}

export interface CobwebOptions extends PhaseLineOptions {
  /** How many times the rule is applied in each step, from 1 to 8. */
  iterate?: number;
}

export interface Cobweb {
  range: Range;
  graph: Curve;
  /** Every `iterate`th term of the orbit. */
  terms: Float64Array;
  /** From the diagonal to the graph and back, two corners a step. */
  path: Curve;
  equilibria: Equilibrium[];
  /** Where the graph crosses the diagonal other than at an equilibrium. */
  periodic: { x: number; period: number; multiplier: number }[];
  warnings: Notice[];
}

/** A parameter, or a variable for its initial value. The default range is its slider's. */
export interface Varied {
  parameter: string;
  range?: Range;
}

export type BifurcationType = "fold" | "transcritical" | "pitchfork" | "hopf" | "flip" | "neimark-sacker" | "other";

export interface BifurcationPoint {
  type: BifurcationType;
  value: number;
  /** 1 for an equilibrium. */
  period: number;
  /** The equilibrium, or each point of the cycle. */
  states: State[];
  feasible: boolean;
  /** Whether something stable begins or ends here. */
  changesStability: boolean;
  r0: number | null;
}

/** A stretch of one stability. A cycle has one for each of its points. */
export interface Branch {
  period: number;
  stability: Stability;
  feasible: boolean;
  values: Float64Array;
  states: Record<string, Float64Array>;
}

export interface Bifurcation {
  parameter: string;
  range: Range;
  /** For each variable, a range that shows the branches well. */
  frames: Record<string, Range>;
  branches: Branch[];
  points: BifurcationPoint[];
  warnings: Notice[];
}

export interface OrbitDiagramOptions extends Varied, Pick<SimulateOptions, "start"> {
  variable?: string;
  /** How many values of the parameter (1000), how many terms to pass over (1000) and how many to keep (300). */
  count?: number;
  skip?: number;
  keep?: number;
  /** Keeps only terms in this range, and looks through up to 32 times as many to find them. */
  within?: Range;
  lyapunov?: boolean;
}

export interface OrbitDiagram {
  values: Float64Array;
  keep: number;
  /** `keep` terms for each value in turn. NaN or infinite where there is none, as when the orbit escapes. */
  terms: Float64Array;
  /** The largest exponent for each value, where it was asked for. NaN where the orbit escapes. */
  lyapunov: Float64Array | null;
}

export type SweepOutcome = "final" | "peak" | "peak-time" | "equilibrium" | "final-size" | "r0" | "curve";

export interface SweepOptions extends Omit<SimulateOptions, "exact" | "window"> {
  x: Varied & { count?: number };
  y?: Varied & { count?: number };
  /** The default is `final`, the value at the end of the range. */
  outcome?: SweepOutcome;
  /** A variable, or a helper that varies. The default is the infectious, or else the first. */
  variable?: string;
  /** Also find the trend, and where R₀ is 1. */
  landmarks?: boolean;
}

export type Trend =
  { kind: "constant" | "rises" | "falls" | "varies" } | { kind: "peaks" | "dips"; at: number; value: number };

export interface Sweep {
  x: Float64Array;
  y: Float64Array | null;
  /** For curves, their times. */
  t: Float64Array | null;
  /** For each y, each x, and for a curve each time. NaN where a run stopped early or the outcome does not exist. */
  results: Float64Array;
  trend: Trend | null;
  /** Where R₀ crosses 1: values of x or, over two parameters, curves. */
  thresholds: number[];
  contours: Curve[];
}

/** The bindings read a run's options and a figure's own apart, and each takes the fields that it knows. */
export function portraitRequest(model: string, params: Params = {}, options: object = {}) {
  return { model, params, options, figure: options };
}

/** The direction field, nullclines, equilibria, separatrices and orbits in the plane of two variables. */
export function phasePlane(model: string, params?: Params, options?: PhasePlaneOptions): PhasePlane {
  return call("phase_plane", portraitRequest(model, params, options));
}

/** For a differential equation in one variable: where it rises, falls and rests. */
export function phaseLine(model: string, params?: Params, options?: PhaseLineOptions): PhaseLine {
  return call("phase_line", portraitRequest(model, params, options));
}

/** For a recurrence in one variable: the graph of its rule, and the orbit's path between that and the diagonal. */
export function cobweb(model: string, params?: Params, options?: CobwebOptions): Cobweb {
  return call("cobweb", portraitRequest(model, params, options));
}

/** Follows equilibria, and a recurrence's cycles, as one parameter changes. */
export function bifurcation(model: string, params: Params | undefined, options: Varied): Bifurcation {
  return call("bifurcation", portraitRequest(model, params, options));
}

/** Where a recurrence ends up from its initial values, for each value of a parameter. */
export function orbitDiagram(model: string, params: Params | undefined, options: OrbitDiagramOptions): OrbitDiagram {
  return call("orbit_diagram", portraitRequest(model, params, options));
}

/** Runs a model for many values of one parameter, or of two, and keeps one outcome of each run. */
export function sweep(model: string, params: Params | undefined, options: SweepOptions): Sweep {
  return call("sweep", portraitRequest(model, params, options));
}
