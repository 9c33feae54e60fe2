/** A lesson's words. They go in as text; only the MathML that the engine prints is markup. */

import { css, html, nothing } from "lit";
import type { Block, Prose, Span } from "../api/lesson";
import type { Localized } from "../api/types";
import { equation, formula } from "../controls";
import type { Translator } from "../i18n";

export const proseStyles = css`
  .words { display: flex; flex-direction: column; gap: 0.7em; line-height: 1.55; overflow-wrap: anywhere; }
  .words ul { margin: 0; padding-left: 1.3em; }
  .words .formula.block { padding-block: 0; }
  .words strong, .choice strong { font-weight: 600; }
  .hugged { white-space: nowrap; }
`;

/** The translator picks by language alone, whatever it is that it picks. */
function blocksOf(t: Translator, prose: Prose): Block[] {
  return (t.pick(prose as Localized) as unknown as Block[] | "") || [];
}

export const isEmpty = (prose: Prose) => Object.keys(prose).length === 0;

/** A line may break beside a formula, which would strand the punctuation on either side of it. */
const OPENING = /[(«“]*$/;
const CLOSING = /^[.,;:?!)»”]*/;

function spans(t: Translator, all: Span[]) {
  const sign = (span: Span | undefined, pattern: RegExp) => (span?.mathml ? "" : span?.text.match(pattern)?.[0]);
  return all.map(({ text, strong, mathml }, index) => {
    const [before, after] = [all[index - 1], all[index + 1]];
    const content = mathml
      ? html`<span class="hugged">${sign(before, OPENING)}${formula(t, { mathml })}${sign(after, CLOSING)}</span>`
      : text.replace(before?.mathml ? CLOSING : "", "").replace(after?.mathml ? OPENING : "", "");
    return strong ? html`<strong>${content}</strong>` : content;
  });
}

/** With no paragraphs, for a label. */
export function phrase(t: Translator, prose: Prose) {
  return blocksOf(t, prose).map((block, index) => [index ? " " : "", spans(t, block.spans)]);
}

export function paragraphs(t: Translator, prose: Prose) {
  const runs: Block[][] = [];
  for (const block of blocksOf(t, prose)) {
    if (block.item && runs.at(-1)?.[0]?.item) runs.at(-1)?.push(block);
    else runs.push([block]);
  }
  const draw = (run: Block[]) => {
    if (run[0]?.item) return html`<ul>${run.map((item) => html`<li>${spans(t, item.spans)}</li>`)}</ul>`;
    const all = run[0]?.spans ?? [];
    const alone = all.length === 1 && all[0]?.mathml;
    return html`<p>${alone ? equation(t, { mathml: alone }) : spans(t, all)}</p>`;
  };
  return runs.length ? html`<div class="words">${runs.map(draw)}</div>` : nothing;
}
