/** Pictures of a run for those who read no graphs yet: its terms on a chessboard, and its end as a crowd. */

import { css, html, svg } from "lit";
import { simulate } from "../api/model";
import type { Run } from "../api/types";
import { noticeBox } from "../controls";
import type { Translator } from "../i18n";
import type { Setup } from "../views/view";
import { M } from "./messages";

const SIDE = 8;
const PEOPLE = 100;
/** A share of the solver's usual budget, as these follow a slider. */
const BUDGET = 0.05;

export const extraStyles = css`
  .board { display: grid; place-items: center; container-type: inline-size; }
  .board table { --side: min(100cqw, 44em, max(72dvh, 18em)); width: var(--side); table-layout: fixed; border: 0.25em solid var(--s6); }
  .board td, .board td:first-child { height: calc(var(--side) / 8); padding: 0; font-size: calc(var(--side) / 34); line-height: 1.1; text-align: center; print-color-adjust: exact; }
  .board tbody tr + tr { border: 0; }
  .board td.dark { background: color-mix(in srgb, var(--s6) 26%, var(--paper)); }
  .board small { display: block; font-size: 0.9em; }
  .crowd { display: flex; flex-wrap: wrap; align-items: center; gap: 0.3em 1.5em; }
  .crowd > svg { flex: 1 1 16em; max-width: 26em; }
  .crowd ul { display: flex; flex: 1 1 11em; flex-wrap: wrap; gap: 0.1em 1em; margin: 0; padding: 0; font-size: 0.9em; list-style: none; }
  .crowd li { display: flex; align-items: center; gap: 0.4em; }
  .crowd .muted { width: 100%; }
  .crowd strong { white-space: nowrap; }
  .crowd li svg { flex: none; height: 1.2em; }
  .crowd path { fill: currentColor; stroke: currentColor; stroke-width: 1; }
  .crowd .look0 path { fill: none; }
  .crowd .look3 path { fill-opacity: 0.3; }
`;

function withRun(t: Translator, { model, params, options }: Setup, draw: (run: Run) => unknown) {
  try {
    const run = simulate(model, params, { ...options, budget: BUDGET });
    return run.status === "ok" ? draw(run) : noticeBox(t, run.warnings.at(-1));
  } catch (error) {
    return noticeBox(t, error, "error");
  }
}

/** The first 64 terms of the first variable. */
export function board(t: Translator, setup: Setup) {
  const [variable] = setup.description.variables;
  const written = (value: number | undefined) => {
    if (value === undefined) return "";
    if (Math.abs(value) < 1e5) return t.number(value, value < 100 ? 2 : 5);
    const [digits = "", power = ""] = value.toExponential(1).split("e+");
    return html`${digits.replace(".", t.decimal)}<small>×10<sup>${power}</sup></small>`;
  };
  const eight = [...Array(SIDE).keys()];
  return withRun(t, setup, ({ series }) => {
    const terms = series[variable?.name ?? ""];
    const square = (row: number, column: number) =>
      html`<td class=${(row + column) % 2 ? "dark" : ""}>${written(terms?.[SIDE * row + column])}</td>`;
    return html`<div class="board"><table>
      <caption>${t(M.board, { name: t.pick(variable?.label) || (variable?.glyph ?? "") })}</caption>
      <tbody>${eight.map((row) => html`<tr>${eight.map((column) => square(row, column))}</tr>`)}</tbody>
    </table></div>`;
  });
}

/** Groups differ in shape and filling as well as in colour. */
const HEAD = "M5 1.2a1.9 1.9 0 100 3.8 1.9 1.9 0 000-3.8z";
const BODIES = [
  "M2 13V9a3 2.6 0 016 0v4z",
  "M5 5.8l3.8 3.6L5 13 1.2 9.4z",
  "M2 13V9a3 2.6 0 016 0v4z",
  "M1.5 6.8h7L5 13z",
];

const person = (group: number, x = 0, y = 0) =>
  svg`<g class="s${group % 8} look${group % 4}" transform="translate(${x} ${y})"><path d=${HEAD + BODIES[group % 4]} /></g>`;

/** How a hundred people are shared among the variables at the end of the run. */
export function crowd(t: Translator, setup: Setup) {
  const { variables } = setup.description;
  return withRun(t, setup, ({ series }) => {
    const counts = variables.map(({ name }) => Math.max(0, series[name]?.at(-1) ?? 0));
    const total = counts.reduce((sum, count) => sum + count, 0) || 1;
    let passed = 0;
    const ends = counts.map((count) => {
      passed += count;
      return (PEOPLE * passed) / total;
    });
    const groups = [...Array(PEOPLE).keys()].map((place) => ends.findIndex((end) => end > place + 0.5));
    const entry = ({ label, glyph }: (typeof variables)[number], group: number) =>
      html`<li><svg viewBox="0 0 10 14" aria-hidden="true">${person(group)}</svg>
        ${t.pick(label) || glyph}: <strong>${t.percent(Math.round((100 * (counts[group] ?? 0)) / total) / 100)}</strong></li>`;
    return html`<div class="crowd" role="group" aria-label=${t(M.crowd)}>
      <svg viewBox="0 0 250 58" aria-hidden="true">
        ${groups.map((group, place) => (group < 0 ? "" : person(group, 10 * Math.floor(place / 4), 14.5 * (place % 4))))}
      </svg>
      <ul><li class="muted">${t(M.crowd)}</li>${variables.map(entry)}</ul>
    </div>`;
  });
}
