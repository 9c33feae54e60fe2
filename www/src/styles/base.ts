/** Text, layout helpers and tables, shared by every element. */

import { css } from "lit";

export const base = css`
  :host { display: block; min-width: 0; }
  *, ::before, ::after { box-sizing: border-box; }
  [hidden], :host([hidden]) { display: none !important; }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
  [tabindex="-1"]:is(h1, h2, main, div):focus-visible { outline: none; }
  @media (prefers-reduced-motion: reduce) {
    *, ::before, ::after { animation: none !important; transition: none !important; scroll-behavior: auto !important; }
  }

  h1, h2, h3, h4, p, figure { margin: 0; }
  h1, h2, h3 { font-family: var(--font-serif); font-weight: 400; line-height: 1.15; overflow-wrap: anywhere; }
  h1 { font-size: 1.85em; letter-spacing: -0.01em; }
  h2 { font-size: 1.5em; }
  h3 { font-size: 1.25em; }
  a { color: var(--accent); text-underline-offset: 0.15em; }
  code, pre, kbd { font-family: var(--font-code); font-size: 0.9em; font-variant-ligatures: none; }
  pre { margin: 0; padding: 0.7em 0.9em; border-radius: var(--radius); background: var(--wash); white-space: pre-wrap; overflow-wrap: anywhere; }
  summary { padding: 0.25em 0; cursor: pointer; color: var(--muted); }
  summary:hover { color: var(--ink); }

  /* A small heading over a group of controls. */
  .eyebrow { font: 600 0.75em / 1.4 var(--font-text); letter-spacing: 0.07em; text-transform: uppercase; color: var(--muted); }
  .muted { color: var(--muted); }
  .hint { font-size: 0.87em; color: var(--muted); }
  .good { color: var(--good); }
  .bad { color: var(--bad); }
  .prose { max-width: 44em; line-height: 1.6; }
  .prose > * + * { margin-top: 0.75em; }
  .visually-hidden { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }

  /* Says nothing unless the wait is long. */
  .waiting { margin: auto; padding: 2em; text-align: center; animation: appear 0s 0.4s backwards; }
  @keyframes appear { from { visibility: hidden; } }

  .stack { display: flex; flex-direction: column; gap: 0.75em; min-width: 0; }
  .row, .toolbar { display: flex; flex-wrap: wrap; align-items: center; gap: 0.4em 0.6em; }
  .toolbar { flex: none; column-gap: 0.9em; }
  .spacer { flex: 1; }
  /* Side by side where there is room, else one under another. */
  .columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 21em), 1fr)); gap: 1em 1.5em; }
  .card { padding: 0.9em 1em; border: 1px solid var(--rule); border-radius: var(--radius); background: var(--paper); }
  .badge { padding: 0.1em 0.6em; border-radius: 1em; background: var(--wash); font-size: 0.87em; white-space: nowrap; }

  /* Headline figures: <dl class="facts"><div><dt>…</dt><dd>…</dd></div>…</dl> */
  .facts { display: flex; flex-wrap: wrap; gap: 0.5em 2em; margin: 0; }
  .facts dt { font-size: 0.87em; color: var(--muted); }
  .facts dd { margin: 0; font: 1.35em / 1.25 var(--font-serif); }

  .scroll { max-width: 100%; overflow: auto; }
  table { border-collapse: collapse; border-block: 1.5px solid var(--edge); font-variant-numeric: tabular-nums; }
  caption { padding-bottom: 0.4em; text-align: start; font-size: 0.87em; color: var(--muted); }
  th, td { padding: 0.3em 0.8em; text-align: end; }
  th { font-weight: 500; }
  :is(th, td):first-child, :is(th, td).text { text-align: start; }
  thead tr { border-bottom: 1px solid var(--edge); }
  tbody tr + tr { border-top: 1px solid var(--grid); }

  math { font-family: var(--font-math); font-size: 1.13em; }
  .formula.block { display: block; padding: 0.12em 0 0.12em 1.5em; text-indent: -1.5em; font-size: 1.08em; line-height: 1.55; }
  .formula.block math { margin-block: 0.18em; text-indent: 0; }
  .cases mtd { padding-block: 0.15em; text-align: left; }
  .s0 { color: var(--s0); }
  .s1 { color: var(--s1); }
  .s2 { color: var(--s2); }
  .s3 { color: var(--s3); }
  .s4 { color: var(--s4); }
  .s5 { color: var(--s5); }
  .s6 { color: var(--s6); }
  .s7 { color: var(--s7); }
`;
