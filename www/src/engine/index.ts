/** Loads the wasm and calls its bindings, on this thread or in a worker. */

export { type BackgroundOptions, callInWorker, LatestJob } from "./background";
export { call, fullEngine, startEngine } from "./current";
export { isCancelled, LinceError, toNotice } from "./error";
