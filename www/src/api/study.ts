import { call } from "../engine/current";
import type { Formula, Localized, Notice, Params, SimulateOptions } from "./types";

export type State = Record<string, number>;

export interface Complex {
  re: number;
  im: number;
}

/** The portrait of the linearisation. */
export type EquilibriumType = "node" | "proper-node" | "improper-node" | "saddle" | "spiral" | "center" | "degenerate";

export type Stability = "asymptotically-stable" | "stable" | "unstable" | "undetermined";

/** The rule that gave a verdict. The border is a real part of 0 or, in a recurrence, a modulus of 1. */
export type Reason =
  | "all-decay"
  | "one-grows"
  | "linear-border"
  | "linear-defective"
  | "nonlinear-border"
  | "along-family"
  | "varies-over-family"
  | "not-smooth"
  | "depends-on-time"
  | "events";

export interface Equilibrium {
  /** Every variable of the model. Of a line or surface of equilibria, this is one of its points. */
  state: State;
  isolated: boolean;
  /** Whether no variable is negative. */
  feasible: boolean;
  /**
   * Of the system reduced by its conserved totals, by falling real part. Empty where linearising has no meaning. In a
   * periodically forced recurrence, these and the Jacobian are of the map over one whole period.
   */
  eigenvalues: Complex[];
  type: EquilibriumType;
  stability: Stability;
  reason: Reason;
  jacobian: number[][];
  /** Each with 1 as its largest entry. Given for up to 8 variables. */
  eigenvectors: { value: Complex; vector: Complex[] }[];
  trace: number | null;
  determinant: number | null;
  spectralRadius: number | null;
  /** For a recurrence in two variables: Jury's test, |trace| < 1 + det < 2. */
  jury: { absoluteTrace: number; middle: number; holds: boolean } | null;
  /** In an epidemic, whether nobody is infected. */
  diseaseFree: boolean | null;
  /** In one dimension, what the sign of the derivative shows where the linearisation does not decide. */
  phaseLine: "attracts" | "repels" | "attracts-from-below" | "attracts-from-above" | null;
  /** `S* = …` by variable, where the equations could be solved in symbols. */
  formulas: Record<string, Formula> | null;
  /** A line or surface is given in pieces with one verdict each. `from` and `to` bound the first free variable. */
  family: { free: string[]; from: number | null; to: number | null; points: State[] } | null;
}

export interface Cycle {
  period: number;
  /** In order; in a forced recurrence the first is at the start of the range. */
  points: State[];
  feasible: boolean;
  multipliers: Complex[];
  stability: Stability;
  /** Whether the orbit from the initial values tends to it. */
  reached: boolean;
}

export interface Structure {
  linear: boolean;
  nonlinearTerms: Formula[];
  autonomous: boolean;
  /** Whether the time is in the equations, but the present values switch it off. */
  idleTime: boolean;
  coupling: "single" | "uncoupled" | "one-way" | "coupled";
  /** The variables that no other equation uses. */
  followers: string[];
}

export interface PopulationBounds {
  /** Whether every class dies at one rate, so that `formulas` is the total itself and not two bounds. */
  exact: boolean;
  formulas: Formula[];
  limits: [number, number];
  t: Float64Array;
  total: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
}

export interface Population {
  conserved: { name: string; value: number; definition: Formula; removal: Formula | null }[];
  /** The equations that are left once each conserved total has removed a variable. */
  reduced: Formula[];
  changing: { name: string; definition: Formula; equation: Formula | null; bounds: PopulationBounds | null } | null;
}

export interface Reproduction {
  value: number;
  formula: Formula | null;
  basis: "everyone-susceptible" | "disease-free-equilibrium" | "stated";
  at: State;
  /** F, V and FV⁻¹, by the infected classes. */
  newInfections: number[][];
  transitions: number[][];
  nextGeneration: number[][];
  symbols: [f: Formula[][], v: Formula[][]] | null;
  /** In a closed population: the infection spreads while `variable` exceeds `value`. `effective` is R at the start. */
  threshold: { variable: string; value: number; formula: Formula | null; effective: number } | null;
  herdImmunity: number | null;
}

export interface Outbreak {
  /** The infected class that the peak is of. */
  variable: string;
  grows: boolean;
  peak: { time: number; value: number } | null;
  /** All who were ever infected, their share, and those left susceptible. Null where the infection can return. */
  finalSize: { infected: number; fraction: number; susceptible: number } | null;
  /** Until the infected are fewer than `level`: one individual, or 1 % of the peak. */
  duration: { length: number; level: number } | null;
}

export interface Theorem {
  id: string;
  statement: Localized;
  /** False says only that the result does not apply, not that its conclusion fails. */
  applies: boolean;
  conditions: { formula: Formula; numbers: Formula | null; holds: boolean }[];
}

/** Where the solution from the initial values is heading, seen by following it well past the end of the range. */
export type Fate =
  | { kind: "rests" | "settles"; state: State }
  | { kind: "cycles"; period: number }
  | { kind: "oscillates"; period: number | null }
  | { kind: "grows"; variable: string; upwards: boolean }
  | { kind: "blows-up"; time: number }
  | { kind: "goes-negative"; variable: string; time: number }
  | { kind: "chaos" | "unknown" };

export interface Analysis {
  structure: Structure;
  population: Population;
  /** The variables of the reduced system, which Jacobians and eigenvectors are in. */
  variables: string[];
  /** Feasible ones first. Where the equations use the time, these are the constant solutions. */
  equilibria: Equilibrium[];
  /** False where the search was numerical and may have missed some. */
  complete: boolean;
  /** In symbols. An entry is null where it is too long to read, and the whole is for over 8 variables. */
  jacobian: (Formula | null)[][] | null;
  /** Periodic orbits of a recurrence. The search is numerical. */
  cycles: Cycle[];
  forcingPeriod: number | null;
  /** Null where it has no meaning. */
  r0: number | null;
  reproduction: Reproduction | null;
  outbreak: Outbreak | null;
  theorems: Theorem[];
  fate: Fate;
  warnings: Notice[];
}

/** Studies a model: its equilibria and their stability, its periodic orbits and, for an epidemic, R₀ and the outbreak. */
export function analyze(model: string, params?: Params, range?: Pick<SimulateOptions, "start" | "end">): Analysis {
  return call("analyze", { model, params: params ?? {}, options: range ?? {} });
}
