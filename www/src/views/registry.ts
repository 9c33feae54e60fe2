/** Every view. To add one, import its entry and list it. */

import bifurcation from "./bifurcation/entry";
import chance from "./chance/entry";
import cobweb from "./cobweb/entry";
import data from "./data/entry";
import methods from "./methods/entry";
import network from "./network/entry";
import phase from "./phase/entry";
import space from "./space/entry";
import study from "./study/entry";
import sweep from "./sweep/entry";
import time from "./time/entry";
import type { ViewEntry } from "./view";

// biome-ignore format: one a line, so that additions merge
const ENTRIES: ViewEntry[] = [
  time,
  study,
  data,
  methods,
  phase,
  cobweb,
  bifurcation,
  sweep,
  chance,
  network,
  space,
];

export const VIEWS: readonly ViewEntry[] = ENTRIES.sort((a, b) => a.order - b.order);
