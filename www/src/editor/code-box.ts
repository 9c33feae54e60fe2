/** A text area that grows with its text. Its own letters are invisible: a copy underneath carries colours and marks. */

import { css, html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Notice } from "../api/types";

export const codeBoxStyles = css`
  .code { display: grid; grid-template-columns: minmax(0, 1fr); border: 1px solid var(--edge); border-radius: var(--radius); background: var(--paper); font: 0.95em / 1.6 var(--font-code); font-variant-ligatures: none; }
  .code:focus-within { outline: 2px solid var(--accent); outline-offset: -1px; }
  .code > * { grid-area: 1 / 1; }
  .code .copy, .code textarea { min-height: 6em; padding: 0.6em 0.7em 0.6em 2.6em; border: 0; font: inherit; white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 4; }
  .code textarea { position: relative; overflow: hidden; background: none; color: transparent; caret-color: var(--ink); outline: none; resize: none; }
  .code textarea::selection { background: color-mix(in srgb, var(--accent) 25%, transparent); }
  .copy > div { position: relative; min-height: 1.6em; }
  .copy > div::before { content: attr(data-number); position: absolute; right: calc(100% + 0.9em); font-size: 0.8em; line-height: 2em; white-space: nowrap; color: var(--muted); }
  .copy > .faulty::before { font-weight: 700; color: var(--bad); }
  .copy mark { border-radius: 0.15em; background: var(--warn-wash); color: inherit; box-shadow: 0 0.13em var(--warn); }
  .copy .faulty mark { background: var(--bad-wash); box-shadow: 0 0.13em var(--bad); }
  @media (pointer: coarse) { .code { font-size: max(0.95em, 16px); } }
  @media (forced-colors: active) { .copy { visibility: hidden; } }
`;

export interface CodeBoxOptions {
  label: string;
  text: string;
  /** The number of its first line in the whole model. */
  firstLine: number;
  /** Variables, in the order of their colours. */
  names: readonly string[];
  error: Notice | undefined;
  warnings: readonly Notice[];
  onInput(text: string): void;
}

function coloured(text: string, names: readonly string[]): unknown[] {
  return text.split(/(#.*|^@\S*|\p{L}[\p{L}\p{N}_]*)/u).map((piece) => {
    const index = names.indexOf(piece);
    if (index >= 0) return html`<span class="s${index % 8}">${piece}</span>`;
    return /^[#@]/.test(piece) ? html`<span class="muted">${piece}</span>` : piece;
  });
}

function marked(line: string, names: readonly string[], { column = 1, length = 1 }: Notice): unknown[] {
  const characters = [...line];
  const [from, to] = [column - 1, column - 1 + Math.max(1, length)];
  const part = (start: number, end?: number) => characters.slice(start, end).join("");
  return [coloured(part(0, from), names), html`<mark>${part(from, to) || " "}</mark>`, coloured(part(to), names)];
}

export function codeBox({ label, text, firstLine, names, error, warnings, onInput }: CodeBoxOptions): TemplateResult {
  const lines = text.split("\n");
  const faulty = error?.line !== undefined && error.line >= firstLine && error.line < firstLine + lines.length;
  const row = (line: string, index: number) => {
    const number = firstLine + index;
    const notice = [error, ...warnings].find((each) => each?.line === number);
    const content = notice ? marked(line, names, notice) : coloured(line, names);
    return html`<div data-number=${number} class=${notice && notice === error ? "faulty" : ""}>${content}</div>`;
  };
  return html`<div class="code">
    <div class="copy" aria-hidden="true">${lines.map(row)}</div>
    <textarea aria-label=${label} aria-invalid=${faulty} aria-describedby=${faulty ? "fault" : nothing} spellcheck="false"
      autocapitalize="off" autocomplete="off" autocorrect="off" .value=${live(text)}
      @input=${(event: Event) => onInput((event.target as HTMLTextAreaElement).value)}></textarea>
  </div>`;
}
