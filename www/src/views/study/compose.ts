/** An analysis → the steps of its study. */

import type { Analysis } from "../../api/study";
import type { Description } from "../../api/types";
import type { Translator } from "../../i18n";
import { present, type Step } from "./document";
import { cyclesStep } from "./steps/cycles";
import { epidemicStep, theoremsStep } from "./steps/epidemic";
import { equilibriaStep } from "./steps/equilibria";
import { eigenvaluesStep, jacobianStep } from "./steps/linearisation";
import { diagramStep, equationsStep, totalStep } from "./steps/model";
import { verdictStep } from "./steps/verdict";
import { subjectOf } from "./subject";

const WRITERS = [
  diagramStep,
  equationsStep,
  totalStep,
  equilibriaStep,
  jacobianStep,
  eigenvaluesStep,
  verdictStep,
  cyclesStep,
  epidemicStep,
  theoremsStep,
];

export function compose(t: Translator, description: Description, analysis: Analysis): Step[] {
  const subject = subjectOf(t, description, analysis);
  const steps = WRITERS.map(({ id, title, task, write }) => ({
    id,
    title: t(title),
    task: t(task),
    blocks: present(write(subject)),
  }));
  return steps.filter(({ blocks }) => blocks.length > 0);
}
