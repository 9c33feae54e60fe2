/** The shapes that `models`, `describe` and `simulate` take and return. */

/** Overrides: parameters by name, initial values by the variable's name. */
export type Params = Readonly<Record<string, number>>;

/** A warning, or the fields of a thrown error. `message` is English; the page translates by `code` and `args`. */
export interface Notice {
  code: string;
  message: string;
  args: Record<string, string | number>;
  /** For text that was read: where the trouble is, counting characters from 1. */
  line?: number;
  column?: number;
  length?: number;
}

/** Text by language. `any` is text given with no language. It is the user's text, never markup. */
export type Localized = Partial<Record<"any" | "en" | "pt" | "pt-BR", string>>;

/** A piece of typeset mathematics. */
export interface Formula {
  /**
   * The inside of a `<math>` element, safe to insert. Numbers are `<mn>` with a decimal point. Variable number i is
   * `<mi class="s{i}">`. Each term of a top-level sum is a top-level `<mrow>`, so that a long line can wrap.
   */
  mathml: string;
  latex: string;
  /** In the model language. */
  text: string;
}

export interface Preset {
  id: string;
  title: Localized;
  /** Applied over the model's defaults. */
  params: Record<string, number>;
  start: number | null;
  end: number | null;
  /** Units that differ from the model's, by name; the time is `t` or `n`. */
  units: Record<string, Localized>;
  /** The catalogue model that this preset switches to, where it needs other equations. */
  model: string | null;
}

export type Family = "growth" | "species" | "epidemics" | "recurrences";

export interface CatalogueEntry {
  id: string;
  family: Family;
  title: Localized;
  about: Localized;
  keywords: Localized;
  /** The model file. */
  text: string;
}

export interface Quantity {
  /** The key in `params` and `series`. */
  name: string;
  symbol: Formula;
  /** The symbol in plain Unicode, such as β or η₁, for a canvas or a label. */
  glyph: string;
  label: Localized;
  unit: Localized;
}

/** A parameter, or a variable with its initial value. */
export interface Adjustable extends Quantity {
  /** With the overrides applied. */
  value: number;
  /** The slider's range: as written, or else chosen around the default. */
  min: number;
  max: number;
}

export interface Variable extends Adjustable {
  /** False for the later terms that a recurrence of higher order carries, such as `u[n+1]`. */
  shown: boolean;
}

export interface Helper extends Quantity {
  /** Left side included. */
  definition: Formula;
  /** Null where it varies, and so is one of the run's series. */
  value: number | null;
  /** Whether the model asks for it to be plotted from the start. */
  shown: boolean;
}

/** `from` or `to` is empty where a flow enters or leaves the system. */
export interface Flow {
  from: Record<string, number>;
  to: Record<string, number>;
  rate: Formula;
}

export interface Description {
  kind: "continuous" | "discrete";
  title: Localized;
  about: Localized;
  time: Quantity;
  start: number;
  end: number;
  /** Whether the time appears in no equation and there are no events. */
  autonomous: boolean;
  variables: Variable[];
  parameters: Adjustable[];
  helpers: Helper[];
  /** As they were understood, left side included. */
  equations: Formula[];
  /** Closed forms by variable, left side included. */
  exact: Record<string, Formula>;
  events: { kind: "at" | "every" | "when"; trigger: Formula; changes: Formula[] }[];
  /** As written, or inferred from the terms of the equations; empty where the model is not made of flows. */
  flows: Flow[];
  flowsInferred: boolean;
  /** The infected compartments, declared or inferred; empty where the model is not an epidemic. */
  infected: string[];
  /** Whether the infection term is βSI or βSI/N; null where there is none. */
  incidence: "mass-action" | "frequency" | null;
  /** In a recurrence, the helper that a variable passes through between n and n + 1, by variable. */
  halfSteps: Record<string, string>;
  presets: Preset[];
  warnings: Notice[];
}

export type Method = "auto" | "euler" | "heun" | "rk4" | "mickens" | "gillespie";

export interface SimulateOptions {
  /** Where the initial values hold. */
  start?: number;
  end?: number;
  /** How many evenly spaced times to report. The default is 1001, or every step of a fixed-step method. */
  points?: number;
  /** The times to report, in increasing order. */
  times?: ArrayLike<number>;
  method?: Method;
  step?: number;
  rtol?: number;
  atol?: number;
  seed?: number;
  /** Also evaluate the model's closed forms, into `exact`. */
  exact?: boolean;
  /**
   * Report for drawing the window [from, to] of the whole run: `points` even times in it, and also the solver's own
   * steps and both sides of each jump, so that no peak falls between points. Times may repeat.
   */
  window?: readonly [from: number, to: number];
  /** The most work to do, as a multiple of the default, which is about a second. */
  budget?: number;
}

export type Status = "ok" | "blow-up" | "undefined" | "budget";

export interface Run {
  t: Float64Array;
  /** Each variable, and each helper that varies. A helper is NaN where it has no value. */
  series: Record<string, Float64Array>;
  status: Status;
  /** Where a run that is not `ok` stopped. The last warning gives the cause. */
  stoppedAt?: number;
  warnings: Notice[];
  /** The events that fired: when, and which of the model's events. */
  events: { t: number; index: number }[];
  /** With the `exact` option: closed forms by variable, NaN where one has no value. */
  exact?: Record<string, Float64Array>;
  stats: { steps: number; rejected: number; evaluations: number; stiffSteps: number };
}
