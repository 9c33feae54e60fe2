import type { Analysis } from "../../api/study";
import type { Description } from "../../api/types";
import type { Translator } from "../../i18n";
import type { Inline, Subject } from "./document";
import { Typesetter } from "./typeset";

export function subjectOf(t: Translator, description: Description, analysis: Analysis): Subject {
  const rich = t.rich as (message: unknown, args: unknown) => unknown[];
  return {
    t,
    set: new Typesetter(t, description),
    description,
    analysis,
    isSchool: t.level === "school",
    isDiscrete: description.kind === "discrete",
    say: (message, args = {}) => rich(message, args).flat() as Inline,
  };
}
