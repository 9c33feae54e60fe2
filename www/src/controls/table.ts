import { html, type TemplateResult } from "lit";
import type { Translator } from "../i18n";

export interface TableOptions {
  t: Translator;
  caption: string;
  hideCaption?: boolean;
  head: readonly unknown[];
  /** The first cell names its row. Numbers are formatted; anything else is shown as it is. */
  rows: readonly (readonly unknown[])[];
}

/** A ruled table that scrolls sideways where it must. */
export function table({ t, caption, hideCaption, head, rows }: TableOptions): TemplateResult {
  const shown = (cell: unknown) => (typeof cell === "number" ? t.number(cell) : cell);
  const row = ([first, ...cells]: readonly unknown[]) =>
    html`<tr><th scope="row">${shown(first)}</th>${cells.map((cell) => html`<td>${shown(cell)}</td>`)}</tr>`;
  return html`<div class="scroll" role="group" aria-label=${caption} tabindex="0"><table>
    <caption class=${hideCaption ? "visually-hidden" : ""}>${caption}</caption>
    <thead><tr>${head.map((cell) => (cell === "" ? html`<td></td>` : html`<th scope="col">${cell}</th>`))}</tr></thead>
    <tbody>${rows.map(row)}</tbody>
  </table></div>`;
}
