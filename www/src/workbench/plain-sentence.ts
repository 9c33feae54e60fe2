/** What can be said of a run just by looking at it. */

import { messages } from "../i18n";
import type { ViewContext } from "../views/view";

const M = messages({
  stopped: { en: "The calculation stops at {time}.", pt: "O cálculo termina em {time}." },
  end: { en: "At {time}, {values}.", pt: "Em {time}, {values}." },
});

const MOST_VALUES = 5;

export default function plainSentence({ t, run, description }: ViewContext): string {
  const end = run?.t.at(-1);
  if (!run || end === undefined) return "";
  if (run.status !== "ok")
    return t(M.stopped, { time: `${description.time.glyph}\u00a0≈\u00a0${t.number(run.stoppedAt ?? end, 4)}` });
  const stated = (glyph: string, value: number) =>
    `${glyph}\u00a0${Number(value.toPrecision(4)) === value ? "=" : "≈"}\u00a0${t.number(value, 4)}`;
  const values = description.variables
    .filter(({ shown }) => shown)
    .slice(0, MOST_VALUES)
    .map(({ name, glyph }) => stated(glyph, run.series[name]?.at(-1) ?? NaN));
  return t(M.end, { time: `${description.time.glyph}\u00a0=\u00a0${t.number(end)}`, values: t.list(values) });
}
