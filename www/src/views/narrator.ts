/** Who writes the sentence under the figure. Until it answers, or where it has nothing to say, a plain one shows. */

import type { ViewContext } from "./view";

/** Returns text or a template. `signal` aborts when the values have changed again. */
export type Narrator = (context: ViewContext, signal: AbortSignal) => unknown;

export const loadNarrator: () => Promise<{ default: Narrator }> = () => import("./study/narrate");
