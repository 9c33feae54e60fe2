import { css } from "lit";

export const tableStyles = css`
  .matching :is(th, td), .matching :is(th, td):first-child { text-align: end; white-space: nowrap; }
  .matching thead th { max-width: 16em; overflow: hidden; text-overflow: ellipsis; border-bottom: 0; }
  .matching thead td { padding-top: 0; padding-inline: 0.3em; border-bottom: 1px solid var(--edge); }
  .matching select { max-width: 10em; }
`;

export const viewStyles = css`
  .scroll { flex: none; }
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
