/** Every table of translated errors and warnings. A test checks them against the codes in the Rust source. */

import type { NoticeTable } from "../message";
import engine from "./engine";
import link from "./link";

// biome-ignore format: one a line, so that additions merge
export const NOTICES: readonly NoticeTable[] = [
  engine,
  link,
];
