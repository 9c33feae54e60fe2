/** The public API: lince.js. Every name here is a promise to users. */

import { fullEngine } from "../engine/current";

export { LinceError } from "../engine/error";
export {
  type DateOrder,
  type Decimal,
  readTable,
  type Separator,
  type Source,
  type Table,
  type TableOptions,
  writeTable,
} from "./data";
export { readWork, type ScriptOptions, type Work, writeScript, writeWork } from "./export";
export {
  type Bounds,
  type Counts,
  type Estimate,
  estimateRates,
  type Fit,
  type FitOptions,
  fit,
  type Rates,
} from "./fit";
export * from "./methods";
export { describe, models, simulate } from "./model";
export type * from "./portraits";
export { bifurcation, cobweb, orbitDiagram, phaseLine, phasePlane, sweep } from "./portraits";
export * from "./study";
export type * from "./types";

/** Makes Lince ready. Await it once before any other call; calling it again does no harm. */
export function init(): Promise<void> {
  return fullEngine();
}
export { type Ensemble, type EnsembleOptions, ensemble, type Histogram, type Outbreaks } from "./chance";
export * from "./network";
export * from "./space";
