/** A model and its quantities in plain text, for titles, captions and legends. */

import type { Adjustable, Description, Quantity } from "../api/types";
import type { Translator } from "../i18n";
import { M } from "./messages";

export function titleOf(t: Translator, description: Description | undefined): string {
  return t.pick(description?.title) || t(M.untitled);
}

/** "S, susceptible", or the symbol alone where it has no meaning attached. */
export function nameOf(t: Translator, { glyph, label }: Quantity): string {
  return [glyph, t.pick(label)].filter(Boolean).join(", ");
}

/** Recurrences write an initial value as S₀, except beside an R: R₀ is the reproduction number. */
export function startsWithSubscript({ kind, variables }: Description): boolean {
  return kind === "discrete" && variables.every(({ glyph }) => glyph !== "R");
}

/** "S(0)" or "S₀". */
export function initialGlyph(t: Translator, description: Description, { glyph }: Adjustable): string {
  const { start } = description;
  if (!startsWithSubscript(description)) return `${glyph}(${t.number(start)})`;
  return glyph + [...String(start)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)] ?? "₋").join("");
}

/** "β = 0,5" for each parameter and initial value, by name. */
export function statedValues(t: Translator, description: Description): Map<string, string> {
  const stated = (glyph: string, { name, value }: Adjustable) =>
    [name, `${glyph}\u00a0=\u00a0${t.number(value)}`] as const;
  return new Map([
    ...description.parameters.map((parameter) => stated(parameter.glyph, parameter)),
    ...description.variables.map((variable) => stated(initialGlyph(t, description, variable), variable)),
  ]);
}
