/** What the site's frame holds besides the workbench. Each feature keeps its entries in its own folder. */

import { exportResults, saveWork, tableOpener, workOpener } from "../files/entries";
import gallery from "../gallery/entry";
import { lessonOpener, lessonsPage } from "../lessons/entry";
import { present } from "../present/entry";
import { share } from "../share/entry";
import { teachersPage } from "../teachers/entry";
import { saveModel } from "./files";
import type { Action, Opener, PageEntry } from "./shell";

// biome-ignore format: one a line, so that additions merge
export const PAGES: readonly PageEntry[] = [
  gallery,
  lessonsPage,
  teachersPage,
];

/** Buttons at the right of the header. On a phone all but the last go into the menu. */
// biome-ignore format: one a line, so that additions merge
export const HEADER_ACTIONS: readonly Action[] = [
  present,
  share,
];

/** The File menu, after "Open". */
// biome-ignore format: one a line, so that additions merge
export const FILE_ACTIONS: readonly Action[] = [
  saveWork,
  saveModel,
  exportResults,
];

/** A file that none of these claims is read as a model. */
// biome-ignore format: one a line, so that additions merge
export const OPENERS: readonly Opener[] = [
  lessonOpener,
  workOpener,
  tableOpener,
];
