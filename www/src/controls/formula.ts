/** Typeset mathematics, from the MathML that the engine prints. */

import { html, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Translator } from "../i18n";
import { COMMON } from "./messages";

type Source = { readonly mathml: string };

/** With the reader's decimal sign, and with the eight series colours repeating. */
export function localMathml(t: Translator, { mathml }: Source): string {
  const coloured = mathml.replace(/class="s(\d+)"/g, (_, index) => `class="s${index % 8}"`);
  // Browsers space the sign in a subscript such as n + 1 as widely as any other.
  const tight = coloured.replace(
    /<mo[^>]*>(?=[+−]<\/mo><mn>\d+<\/mn>(<\/mrow>)+<\/msub>)/g,
    '<mo lspace="0" rspace="0">',
  );
  const worded = tight.replace(/(?<=class="otherwise">)[^<]*/g, t(COMMON.otherwise));
  return t.decimal === "." ? worded : worded.replace(/(<mn>[^<.]*)\./g, "$1,");
}

/** Browsers do not break lines inside `<math>`, so a long formula is cut before each top-level sign. */
function terms(mathml: string): string[] {
  const cuts = [0];
  let depth = 0;
  for (const { 0: tag, index } of mathml.matchAll(/<[^>]*>/g)) {
    if (depth === 0 && index > 0 && /^(<mrow>)?<mo[^>]*>[+−]</.test(mathml.slice(index, index + 30))) cuts.push(index);
    depth += tag.startsWith("</") ? -1 : tag.endsWith("/>") ? 0 : 1;
  }
  // A sign just after "=" belongs to its term.
  const breaks = cuts.filter((cut) => !/>[=≈≤≥→←]<\/mo>(<\/mrow>)?$/.test(mathml.slice(Math.max(0, cut - 20), cut)));
  return breaks.map((cut, i) => mathml.slice(cut, breaks[i + 1]));
}

/** Whether it needs brackets after a sign. */
export function isSignedOrSum({ mathml }: Source): boolean {
  return /^(<mrow>)*<mo[^>]*>−/.test(mathml) || terms(mathml).length > 1;
}

/** In a line of text. The MathML must be the engine's or a literal, never the user's. */
export function formula(t: Translator, source: Source, fullSizeFractions = false): TemplateResult {
  const math = `<math displaystyle="${fullSizeFractions}">${localMathml(t, source)}</math>`;
  return html`<span class="formula">${unsafeHTML(math)}</span>`;
}

/** On a line of its own, wrapping between terms. */
export function equation(t: Translator, source: Source): TemplateResult {
  const pieces = terms(localMathml(t, source)).map((term) => `<math displaystyle="true">${term}</math>`);
  return html`<span class="formula block">${unsafeHTML(pieces.join("<wbr>"))}</span>`;
}
