/** The public API: lince.js. Every name here is a promise to users. */

import { fullEngine } from "../engine/current";

export { LinceError } from "../engine/error";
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
