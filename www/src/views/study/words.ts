/** The names and marks of equilibria, the same in every view. */

import type { Equilibrium, EquilibriumType, Stability } from "../../api/study";
import type { Fill, Shape } from "../../figure/spec";
import { type Message, messages } from "../../i18n";

export const TYPES: Record<EquilibriumType, Message> = messages({
  node: { en: "node", pt: "nó" },
  "proper-node": { en: "proper node", pt: "nó próprio" },
  "improper-node": { en: "improper node", pt: "nó impróprio" },
  saddle: { en: "saddle", pt: "ponto de sela" },
  spiral: { en: "spiral", pt: "foco" },
  center: { en: "centre", pt: "centro" },
  degenerate: { en: "degenerate", pt: "degenerado" },
});

export const STABILITIES: Record<Stability, Message> = messages({
  "asymptotically-stable": {
    en: "asymptotically stable",
    pt: "assintoticamente estável",
    school: { en: "attracts", pt: "atrai" },
  },
  stable: {
    en: "stable, but not asymptotically",
    pt: "estável, mas não assintoticamente",
    school: { en: "stable", pt: "estável" },
  },
  unstable: { en: "unstable", pt: "instável" },
  undetermined: {
    en: "undetermined by linearisation",
    pt: "indeterminado pela linearização",
    school: { en: "this test can't tell", pt: "este teste não decide" },
  },
});

/** The shape gives the type and the filling the stability. */
export function markOf({ type, stability }: Pick<Equilibrium, "type" | "stability">): { shape: Shape; fill: Fill } {
  const shapes: Partial<Record<EquilibriumType, Shape>> = {
    saddle: "diamond",
    spiral: "triangle",
    degenerate: "square",
  };
  const fill = stability === "unstable" ? "hollow" : stability === "undetermined" ? "half" : "filled";
  return { shape: shapes[type] ?? "circle", fill };
}
