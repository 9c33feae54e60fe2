/** Where a lesson is in the page's state: `lessons.id`, `lessons.step`, and the text of one's own in `a.lesson`. */

import { INITIAL_STATE, type State } from "../state/state";

export const OWN = "own";
export const ATTACHMENT = "lesson";

/** A state that shows a lesson, or with no id their list, and holds nothing of the workbench. */
export function lessonState(state: State, id?: string, text?: string): State {
  const { lang, level, theme, embed } = state;
  return {
    ...INITIAL_STATE,
    ...{ lang, level, theme, embed, page: "lessons" },
    settings: id === undefined ? {} : { "lessons.id": id },
    attachments: text === undefined ? {} : { [ATTACHMENT]: text },
  };
}

/** The changes that open a lesson and keep what is on the workbench. */
export function toLesson({ settings, attachments }: State, id?: string, text?: string): Partial<State> {
  const others = Object.entries(settings).filter(([key]) => !key.startsWith("lessons."));
  return {
    page: "lessons",
    settings: Object.fromEntries(id === undefined ? others : [...others, ["lessons.id", id]]),
    attachments: text === undefined ? attachments : { ...attachments, [ATTACHMENT]: text },
  };
}
