/** The model that the reader last typed, kept between visits. */

import { messages, type Translator } from "../i18n";
import { recall, remember } from "../state/storage";

const KEY = "draft.v1";

const M = messages({
  starter: {
    en: "# Type as on a blackboard: the figure follows.\nP' = r*P*(1 - P/K)\nr = 0.5 in 0..2\nK = 100\nP(0) = 5\nt in 0..20\n",
    pt: "# Escreva como no quadro: a figura acompanha.\nP' = r*P*(1 - P/K)\nr = 0,5 in 0..2\nK = 100\nP(0) = 5\nt in 0..20\n",
    school: {
      en: "# Type as on a blackboard: the figure follows.\nu[n+1] = k*u[n] + b\nk = 0.8 in 0..2\nb = 10\nu[0] = 5\nn in 0..20\n",
      pt: "# Escreva como no quadro: a figura acompanha.\nu[n+1] = k*u[n] + b\nk = 0,8 in 0..2\nb = 10\nu[0] = 5\nn in 0..20\n",
    },
  },
});

/** For when storage is missing or full. */
let unstored: string | undefined;

/** A first example where there is no draft. */
export function draft(t: Translator): string {
  const stored = unstored ?? recall(KEY);
  return typeof stored === "string" && stored.trim() ? stored : t(M.starter);
}

/** Whether the draft will outlive the page. */
export function keepDraft(text: string): boolean {
  unstored = remember(KEY, text) ? undefined : text;
  return unstored === undefined;
}
