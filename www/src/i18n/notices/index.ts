/** Every table of translated errors and warnings. A test checks them against the codes in the Rust source. */

import type { NoticeTable } from "../message";
import chance from "./chance";
import data from "./data";
import engine from "./engine";
import language from "./language";
import lesson from "./lesson";
import link from "./link";
import network from "./network";
import portraits from "./portraits";
import solver from "./solver";
import space from "./space";
import study from "./study";

// biome-ignore format: one a line, so that additions merge
export const NOTICES: readonly NoticeTable[] = [
  data,
  engine,
  language,
  lesson,
  link,
  portraits,
  solver,
  study,
  chance,
  network,
  space,
];
