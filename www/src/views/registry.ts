/** Every view. To add one, import its entry and list it. */

import methods from "./methods/entry";
import time from "./time/entry";
import type { ViewEntry } from "./view";

// biome-ignore format: one a line, so that additions merge
const ENTRIES: ViewEntry[] = [
  time,
  methods,
];

export const VIEWS: readonly ViewEntry[] = ENTRIES.sort((a, b) => a.order - b.order);
