/** Keeps the address and the store in step, so that a reload, Back and Forward all work. */

import { leftOutOfLink, readLink, writeLink } from "../state/link";
import type { State } from "../state/state";
import { recall, remember } from "../state/storage";
import type { Store } from "../state/store";
import { mend } from "../workbench/mend";
import { PAGES } from "./extensions";
import { preferences } from "./preferences";

/** Safari refuses more than a hundred changes to its history in half a minute. */
const PAUSE_MILLISECONDS = 350;
const UNWRITTEN = "unwritten.v1";
const OUR_ENTRY = "lince";

export interface Complaints {
  /** Notices, or things thrown. */
  warnings: unknown[];
  /** Fields that were well formed but name nothing that exists. */
  dropped: string[];
}

/** Whether a change is a place to come Back to, and not a slider's move or a keystroke. */
function isNewPlace(state: State, previous: State, gesture: string | undefined): boolean {
  const keys = ["model", "preset", "view", "page", "editing"] as const;
  const part = `${state.page}.id`;
  const moved = keys.some((key) => state[key] !== previous[key]) || state.settings[part] !== previous.settings[part];
  return gesture === undefined && moved;
}

export function followAddress(store: Store, complain: (complaints: Complaints) => void): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let reading = false;
  /** The last addresses that this entry had. A reload that is already under way comes back to one of them. */
  let replaced: string[] = [];

  function cancelWrite(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  function write(state: State, how: "pushState" | "replaceState"): void {
    cancelWrite();
    try {
      const hash = `#${writeLink(state)}`;
      if (hash === location.hash) return;
      replaced = how === "replaceState" ? [...replaced.slice(-2), location.hash] : [];
      history[how](OUR_ENTRY, "", location.href.replace(/#.*|$/, hash));
    } catch (error) {
      // A sandbox may forbid history; only a state too large for a link is worth a word.
      if (!(error instanceof DOMException)) complain({ warnings: [error], dropped: [] });
    }
  }

  function read(hash: string, kept: Partial<State> = {}): void {
    cancelWrite();
    replaced = [];
    // A page saved by Share names the state that it opens at.
    const saved = document.querySelector<HTMLMetaElement>("meta[name=lince-link]")?.content;
    const link = readLink(hash || saved || "", preferences());
    let { state, dropped } = mend(link.state);
    if (state.page !== null && !PAGES.some(({ id }) => id === state.page)) {
      dropped.push(`page=${state.page}`);
      state = { ...state, page: null };
    }
    // An attachment too large for the address must outlive Back.
    const large = Object.entries(store.state.attachments).filter(([name]) => leftOutOfLink(store.state).includes(name));
    const attachments = { ...Object.fromEntries(large), ...state.attachments };
    reading = true;
    store.set({ ...state, ...kept, attachments });
    reading = false;
    complain({ warnings: link.warnings, dropped });
  }

  const { from, to } = Object(recall(UNWRITTEN)) as Record<string, unknown>;
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const resumed =
    visit?.type === "reload" && Array.isArray(from) && from.includes(location.hash) && typeof to === "string";
  read(resumed ? to : location.hash);
  if (resumed) write(store.state, "replaceState");
  store.forget();

  store.subscribe((state, previous) => {
    if (reading) return;
    if (isNewPlace(state, previous, store.gesture)) {
      if (timer) write(previous, "replaceState");
      write(state, "pushState");
    } else {
      timer ??= setTimeout(() => write(store.state, "replaceState"), PAUSE_MILLISECONDS);
    }
  });
  addEventListener("popstate", (event) => {
    // Back returns to earlier work, not to an earlier language; a link from elsewhere brings its own.
    const { level, lang, theme } = store.state;
    read(location.hash, event.state === OUR_ENTRY ? { level, lang, theme } : {});
  });
  // A reload just after a change would otherwise come back to the address from before it.
  addEventListener("pagehide", () => {
    const isBehind = timer !== undefined || replaced.length > 0;
    remember(UNWRITTEN, isBehind ? { from: [...replaced, location.hash], to: writeLink(store.state) } : null);
  });
}
