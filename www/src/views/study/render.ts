/** A study's blocks as HTML, for the page and for the exported file alike. */

import { css, html, nothing } from "lit";
import { equation, formula } from "../../controls";
import type { Figure } from "../../figure/spec";
import type { Translator } from "../../i18n";
import type { Block, Card, Inline, Maths } from "./document";

/** What the page and the file do differently. */
export interface Medium {
  t: Translator;
  diagram(): unknown;
  figure(figure: Figure): unknown;
}

export const studyStyles = css`
  .step { display: flex; flex-direction: column; gap: 0.7em; padding-block: 1.1em; border-top: 1px solid var(--rule); min-width: 0; }
  .step > header { display: flex; align-items: center; gap: 0.7em; break-after: avoid; }
  .step h2 { flex: 1; font-size: 1.35em; }
  .ordinal { display: grid; flex: none; place-items: center; width: 1.8em; height: 1.8em; border-radius: 50%; background: var(--accent-wash); color: var(--accent); font-weight: 600; }
  .step p { max-width: 52em; line-height: 1.55; }
  .lines { overflow: auto hidden; padding-block: 0.15em; }
  .step > .lines { padding-inline-start: min(2.5em, 4%); }
  .unbroken { white-space: nowrap; }
  .matrix mtd { padding: 0.25em 0.55em; }
  .cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 22em), 1fr)); gap: 0.8em; }
  .cards .card { display: flex; flex-direction: column; gap: 0.4em; min-width: 0; break-inside: avoid; }
  .card > header { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 0.3em 0.8em; }
  .card h3 { max-width: 100%; font-size: 1.05em; line-height: 1.35; }
  .card .badge { white-space: normal; font-weight: 500; }
  .figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 24em), 1fr)); gap: 1em 1.5em; }
  .figures figure { min-width: 0; break-inside: avoid; }
  .figures img { width: 100%; }
  figcaption { font-weight: 500; }
  .step .facts { padding: 0.8em 1em; border-radius: var(--radius); background: var(--wash); break-inside: avoid; }
  .facts math { font-size: 1em; }
  @media print {
    /* Paper does not scroll. */
    .step .long { padding: 0; font-size: 0.62em; }
    .step > p:has(+ .cards, + .lines) { break-after: avoid; }
  }
`;

/** With this many symbols, a formula is likely to be wider than a sheet of paper. */
const MANY_SYMBOLS = 120;
const isLong = ({ mathml }: Maths) => (mathml.match(/<m[ion][ >]/g)?.length ?? 0) > MANY_SYMBOLS;

export function inline(t: Translator, text: Inline): unknown[] {
  // A line may not break between a formula and the punctuation after it.
  const mark = (index: number) =>
    (typeof text[index - 1] === "object" && /^[.,:;]/.exec(String(text[index]))?.[0]) || "";
  return text.map((piece, i) =>
    typeof piece === "string"
      ? piece.slice(mark(i).length)
      : html`<span class="unbroken">${formula(t, piece)}${mark(i + 1)}</span>`,
  );
}

function card(medium: Medium, { title, badge, blocks }: Card): unknown {
  return html`<article class="card">
    <header><h3>${inline(medium.t, title)}</h3>${badge ? html`<span class="badge ${badge.tone}">${badge.text}</span>` : nothing}</header>
    ${blocks.map((part) => block(medium, part))}
  </article>`;
}

export function block(medium: Medium, part: Block): unknown {
  const { t } = medium;
  switch (part.kind) {
    case "text":
      return html`<p>${inline(t, part.text)}</p>`;
    case "aside":
      return html`<p class="hint">${inline(t, part.text)}</p>`;
    case "lines":
      return html`<div class="lines ${part.lines.some(isLong) ? "long" : ""}">${part.lines.map((line) => equation(t, line))}</div>`;
    case "diagram":
      return medium.diagram();
    case "cards":
      return html`<div class="cards">${part.cards.map((each) => card(medium, each))}</div>`;
    case "figures":
      return html`<div class="figures">${part.figures.map((figure) => html`<figure>${medium.figure(figure)}</figure>`)}</div>`;
    case "facts":
      return html`<dl class="facts">${part.facts.map(([name, value]) => html`<div><dt>${inline(t, name)}</dt><dd>${inline(t, value)}</dd></div>`)}</dl>`;
  }
}

export function stepHeader(ordinal: number, title: string, after: unknown = nothing): unknown {
  return html`<header><span class="ordinal">${ordinal}</span><h2>${title}</h2>${after}</header>`;
}
