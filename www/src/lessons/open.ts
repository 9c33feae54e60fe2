/** Opening a lesson from a file. */

import { readLesson } from "../api/lesson";
import type { Shell } from "../app/shell";
import { decodeText } from "../controls";
import { fullEngine } from "../engine";
import { OWN, toLesson } from "./address";
import { M } from "./messages";

/** The reader refuses a text past 256 kB, and in UTF-16 such a text takes twice that. */
const LARGEST_FILE = 2 * 256 * 1024 + 2;

/** Undefined, after a message, where the file is not text. */
export async function lessonText(file: File, { t, notify }: Shell): Promise<string | undefined> {
  const text = file.size > LARGEST_FILE ? undefined : decodeText(new Uint8Array(await file.arrayBuffer()));
  if (text === undefined) notify(t(M.notText, { name: file.name }), "error");
  return text;
}

/** Throws where the lesson has a fault, and then leaves the page as it was. */
export async function openLessonFile(file: File, shell: Shell): Promise<void> {
  const [text] = await Promise.all([lessonText(file, shell), fullEngine()]);
  if (text === undefined) return;
  readLesson(text);
  shell.store.set(toLesson(shell.store.state, OWN, text));
}
