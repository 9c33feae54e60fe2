/** The sentence under the figure, from the analysis. */

import type { Analysis } from "../../api/study";

import { callInWorker } from "../../engine";
import type { Narrator } from "../narrator";
import { present } from "./document";
import { inline } from "./render";
import { subjectOf } from "./subject";
import { summaryOf } from "./summary";

/** Cancelling costs a new worker, so an analysis that is out of date may still run this long. */
const GRACE_MILLISECONDS = 400;

const narrate: Narrator = async ({ t, model, params, options, description, run }, signal) => {
  // The analysis is of the true solution, which a stopped run or a fixed step does not show.
  if (run?.status !== "ok" || (options.method ?? "auto") !== "auto") return undefined;
  const patient = new AbortController();
  signal.addEventListener("abort", () => setTimeout(() => patient.abort(), GRACE_MILLISECONDS));
  const analysis = await callInWorker<Analysis>("analyze", { model, params, options }, patient);
  const pieces = present(summaryOf(subjectOf(t, description, analysis))).flatMap((sentence) => [...sentence, " "]);
  return pieces.length ? inline(t, pieces) : undefined;
};

export default narrate;
