/** The translated errors and warnings that have loaded. Those that only the full engine gives come with it. */

import type { NoticeTable } from "./message";
import engine from "./notices/engine";
import language from "./notices/language";
import link from "./notices/link";
import solver from "./notices/solver";

export let noticesAtHand: readonly NoticeTable[] = [engine, language, link, solver];

/** Never fails: without its translation, a notice is still there in English. */
export async function loadAllNotices(): Promise<void> {
  noticesAtHand = (await import("./notices").catch(() => undefined))?.NOTICES ?? noticesAtHand;
}
