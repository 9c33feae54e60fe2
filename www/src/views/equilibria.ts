/** The names and marks of equilibria, the same in every view. */

import type { EquilibriumType, Stability } from "../api/study";
import type { Shape } from "../figure/spec";
import { type Message, messages } from "../i18n";

export const TYPES: Record<EquilibriumType, Message> = messages({
  node: { en: "node", pt: "nó" },
  "proper-node": { en: "proper node", pt: "nó próprio" },
  "improper-node": { en: "improper node", pt: "nó impróprio" },
  saddle: { en: "saddle", pt: "ponto de sela" },
  spiral: { en: "spiral", pt: "foco" },
  center: { en: "centre", pt: "centro" },
  degenerate: { en: "degenerate", pt: "degenerado" },
});

/** In a word, as beside a mark or in a legend. */
export const VERDICTS = messages({
  stable: { en: "stable", pt: "estável" },
  unstable: { en: "unstable", pt: "instável" },
  halfStable: { en: "attracting from one side only", pt: "atrator só de um lado" },
  undetermined: {
    en: "undetermined by linearisation",
    pt: "indeterminado pela linearização",
    school: { en: "borderline", pt: "caso-limite" },
  },
});

export const STABILITIES: Record<Stability, Message> = {
  ...VERDICTS,
  ...messages({
    "asymptotically-stable": {
      en: "asymptotically stable",
      pt: "assintoticamente estável",
      school: { en: "stable: it attracts", pt: "estável: atrai" },
    },
    stable: {
      en: "stable, but not asymptotically",
      pt: "estável, mas não assintoticamente",
      school: VERDICTS.stable,
    },
  }),
};

/** A mark's shape gives the type. The types not listed are circles. */
export const SHAPES: Partial<Record<EquilibriumType, Shape>> = {
  saddle: "diamond",
  spiral: "triangle",
  degenerate: "square",
};
