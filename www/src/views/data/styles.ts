import { css } from "lit";

export const tableStyles = css`
  .matching :is(th, td), .matching :is(th, td):first-child { text-align: end; white-space: nowrap; }
  .matching thead th { border-bottom: 0; vertical-align: bottom; }
  .matching thead th span { display: inline-block; max-width: 10em; white-space: normal; overflow-wrap: break-word; }
  .matching thead td { padding-top: 0; padding-inline: 0.3em; border-bottom: 1px solid var(--edge); }
  .matching select { width: 10.5em; max-width: none; }
  @media (max-width: 30em) {
    .matching select { width: 6.2em; }
  }
`;

export const viewStyles = css`
  :host { scroll-margin-top: 1em; }
  .scroll { flex: none; }
  .parts { flex-wrap: nowrap; justify-content: space-between; column-gap: 0.2em; }
  .parts .narrow { display: none; }
  @media (max-width: 30em) {
    .parts .narrow { display: block; }
    .parts .wide { display: none; }
    .parts .segmented button { padding-inline: 0.45em; }
    .ranking table, .estimates table { font-size: 0.85em; }
    .estimates tr td:last-child { white-space: normal; }
    .error-bar .facts > :nth-child(2) { display: none; }
    .ranking table :is(th, td) { padding-inline: 0.3em; }
  }
  .welcome { margin-block: auto; padding-block: 0.5em; gap: 1.2em; }
  .drop { align-items: center; padding: 1.6em 1em; border: 1.5px dashed var(--edge); text-align: center; }
  .drop .row { justify-content: center; }
  .drop p { max-width: 36em; }
  .examples { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 9.5em), 1fr)); gap: 0.7em; }
  .examples button { flex-direction: column; align-items: stretch; justify-content: start; padding: 0.7em; text-align: start; }
  .examples lince-figure { height: 5em; pointer-events: none; }

  .error-bar { justify-content: space-between; }
  .error-bar .facts { column-gap: 1.4em; }
  .error-bar dd { min-width: 3.5em; font-variant-numeric: tabular-nums; }
  .error-bar .progress { flex: 1 1 14em; justify-content: end; }
  .error-bar .primary { padding-inline: 1.4em; }
  .details { flex: none; align-items: start; }
  .details lince-figure { height: 13em; }
  .estimates { gap: 0.4em; font-size: 0.93em; }
  .estimates table { width: 100%; }
  .estimates :is(th, td) { padding: 0.2em 0.4em; }
  .estimates td { white-space: nowrap; }
  .ranking { align-items: end; column-gap: 1.5em; }
  .ranking :is(th, td) { padding: 0.15em 0.55em; }
  .ranking .actions { display: flex; }
  .ranking select { max-width: 16em; }

  .free .toggle span { font-family: var(--font-serif); font-size: 1.1em; }
  .bounds { display: grid; grid-template-columns: 1fr auto 1fr; align-items: center; gap: 0.3em 0.5em; text-align: center; }
  .bounds input { width: 100%; }
  .working { display: flex; flex-wrap: wrap; align-items: center; gap: 0 0.2em; margin-top: auto; }
  .working .formula.block { padding-left: 0; text-indent: 0; }
  .card > .field > span { flex: 1; }
`;
