/** The level, language and colours that the reader last chose. A link's own take their place without changing them. */

import { INITIAL_STATE, type Preferences } from "../state/state";
import { recall, remember } from "../state/storage";
import type { Store } from "../state/store";

const KEY = "preferences.v1";

export function preferences(): Preferences {
  const stored = Object(recall(KEY)) as Record<string, unknown>;
  const oneOf = <T>(value: unknown, ...options: T[]) => options.find((option) => option === value);
  return {
    level: oneOf(stored.level, "school" as const) ?? INITIAL_STATE.level,
    lang: oneOf(stored.lang, ...(["en", "pt-PT", "pt-BR"] as const)) ?? null,
    theme: oneOf(stored.theme, ...(["light", "dark"] as const)) ?? null,
  };
}

export function prefer(store: Store, choice: Partial<Preferences>): void {
  remember(KEY, { ...preferences(), ...choice });
  store.set(choice);
}
