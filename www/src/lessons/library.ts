/** The lessons that come with Lince. Links and stored progress rely on their ids, and on those of their steps. */

import { type Lesson, readLesson } from "../api/lesson";
import type { State } from "../state/state";
import { ATTACHMENT, OWN } from "./address";
import chaos from "./library/chaos.lesson";
import discretisation from "./library/discretisation.lesson";
import elsewhere from "./library/elsewhere.lesson";
import epidemic from "./library/epidemic.lesson";
import equilibrium from "./library/equilibrium.lesson";
import fishing from "./library/fishing.lesson";
import growth from "./library/growth.lesson";
import outbreak from "./library/outbreak.lesson";
import rice from "./library/rice.lesson";
import sir from "./library/sir.lesson";
import species from "./library/species.lesson";

const TEXTS = {
  rice,
  equilibrium,
  fishing,
  epidemic,
  outbreak,
  elsewhere,
  chaos,
  growth,
  species,
  sir,
  discretisation,
};

export type LessonId = keyof typeof TEXTS;
export const LESSON_IDS = Object.keys(TEXTS) as LessonId[];

const read = new Map<LessonId, Lesson>();

export function isLessonId(id: string | undefined): id is LessonId {
  return id !== undefined && Object.hasOwn(TEXTS, id);
}

export function builtIn(id: LessonId): Lesson {
  const lesson = read.get(id) ?? readLesson(TEXTS[id]);
  read.set(id, lesson);
  return lesson;
}

let own: Lesson | undefined;

/** The lesson that a state names, if there is one. Throws where it is the reader's own and has a fault. */
export function lessonIn({ settings, attachments }: State): Lesson | undefined {
  const id = settings["lessons.id"];
  if (isLessonId(id)) return builtIn(id);
  const text = id === OWN ? attachments[ATTACHMENT] : undefined;
  if (text !== own?.text) own = text === undefined ? undefined : readLesson(text);
  return own;
}
