/** The look of the controls in `controls/`, and of plain buttons and fields. */

import { css } from "lit";

const track = css`
  height: 0.27em;
  border-radius: 1em;
  background: linear-gradient(to right, var(--tint) var(--filled, 0%), var(--rule) var(--filled, 0%));
`;

const thumb = css`
  appearance: none;
  box-sizing: border-box;
  width: 1.15em;
  height: 1.15em;
  border: 0.17em solid var(--tint);
  border-radius: 50%;
  background: var(--paper);
`;

export const controls = css`
  button, input, select, textarea { margin: 0; font: inherit; color: inherit; }
  .icon { flex: none; width: 1.2em; height: 1.2em; fill: none; stroke: currentColor; stroke-width: 1.7; stroke-linecap: round; stroke-linejoin: round; }

  button, .button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.4em;
    min-width: 2.2em;
    min-height: 2.2em;
    padding: 0.2em 0.8em;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--paper);
    color: inherit;
    line-height: 1.2;
    text-decoration: none;
    cursor: pointer;
    touch-action: manipulation;
    transition: background-color 0.12s;
  }
  .quiet { border-color: transparent; background: none; padding-inline: 0.55em; }
  .icon-only { padding: 0; }
  @media (hover: hover) {
    :where(button:enabled, .button):hover { background: var(--wash); }
    .quiet:enabled:hover { background: var(--wash); }
    .primary:hover { filter: brightness(1.12); }
  }
  .primary { border-color: var(--accent); background: var(--accent); color: var(--paper); }
  button[aria-pressed="true"] { border-color: var(--accent); background: var(--accent-wash); color: var(--accent); }
  button:disabled { opacity: 0.4; cursor: default; }

  input:not([type="range"], [type="checkbox"], [type="radio"]), select, textarea {
    min-width: 0;
    max-width: 100%;
    min-height: 2.2em;
    padding: 0.2em 0.55em;
    border: 1px solid var(--edge);
    border-radius: calc(var(--radius) * 0.75);
    background: var(--paper);
  }
  select {
    appearance: none;
    padding-right: 1.9em;
    background:
      linear-gradient(45deg, transparent 50%, var(--muted) 50%) right 1em center / 0.3em 0.3em no-repeat,
      linear-gradient(-45deg, transparent 50%, var(--muted) 50%) right 0.7em center / 0.3em 0.3em no-repeat var(--paper);
    text-overflow: ellipsis;
    cursor: pointer;
  }
  textarea { font-family: var(--font-code); resize: vertical; }
  ::placeholder { color: var(--muted); opacity: 1; }
  input[type="checkbox"], input[type="radio"] { flex: none; width: 1.1em; height: 1.1em; accent-color: var(--accent); }
  .toggle { display: inline-flex; align-items: center; gap: 0.45em; min-height: 2em; cursor: pointer; }
  .field { display: inline-flex; align-items: center; gap: 0.5em; max-width: 100%; }
  .field > span { flex: none; color: var(--muted); }
  .stack > .field { justify-content: space-between; }

  .segmented { display: inline-flex; flex-wrap: wrap; padding: 0.15em; border-radius: calc(var(--radius) + 0.1em); background: var(--wash); }
  .segmented button { flex: auto; min-height: 1.9em; padding-inline: 0.7em; border-color: transparent; background: none; color: var(--muted); }
  .segmented button[aria-pressed="true"] { border-color: var(--edge); background: var(--paper); color: var(--ink); }

  lince-number { position: relative; display: inline-block; }
  lince-number input.number[type] { width: 5.8em; min-height: 1.8em; padding-block: 0; border-color: var(--rule) var(--rule) var(--edge); text-align: end; font-variant-numeric: tabular-nums; }
  @supports (field-sizing: content) {
    lince-number input.number[type] { field-sizing: content; width: auto; min-width: 5.8em; max-width: 8em; }
  }
  lince-number input.number[aria-invalid="true"] { border-color: var(--bad); outline-color: var(--bad); }
  lince-number .problem { position: absolute; z-index: 3; top: calc(100% + 0.3em); right: 0; width: max-content; max-width: 13em; padding: 0.3em 0.6em; border-radius: var(--radius); background: var(--bad-wash); color: var(--bad); font-size: 0.87em; box-shadow: var(--shadow); }

  lince-slider { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: center; column-gap: 0.5em; }
  lince-slider .name { display: flex; align-items: baseline; gap: 0.5em; line-height: 1.15; }
  lince-slider .name .formula { flex: none; font-size: 1.1em; }
  lince-slider .meaning { min-width: 0; font-size: 0.9em; overflow-wrap: anywhere; }
  .meaning .unit { display: inline-block; }
  lince-slider input[type="range"] { grid-column: 1 / -1; }
  input[type="range"] { --tint: var(--slider-color, var(--accent)); appearance: none; width: 100%; min-width: 0; height: 1.65em; border-radius: 1em; background: none; cursor: pointer; touch-action: pan-y; outline-offset: 0; }
  input[type="range"]::-webkit-slider-runnable-track { ${track} }
  input[type="range"]::-moz-range-track { ${track} }
  input[type="range"]::-webkit-slider-thumb { ${thumb} margin-top: -0.44em; }
  input[type="range"]::-moz-range-thumb { ${thumb} }
  @media (pointer: coarse) {
    input[type="range"] { font-size: 1.3em; }
    /* Phones zoom the page on a field with smaller type. */
    input:not([type="range"]), select, textarea { font-size: max(1em, 16px); }
  }
  @media (forced-colors: active) {
    input[type="range"], select { appearance: auto; }
    button[aria-pressed="true"] { outline: 2px solid Highlight; }
  }

  .player { display: flex; flex: 1 1 11em; align-items: center; gap: 0.6em; }
  .player output { flex: none; min-width: 4.5em; font-size: 0.9em; font-variant-numeric: tabular-nums; color: var(--muted); }
  .progress { display: flex; align-items: center; gap: 0.7em; font-size: 0.9em; color: var(--muted); }
  .progress progress { flex: 1; min-width: 3em; max-width: 16em; accent-color: var(--accent); }

  .notice { display: flex; flex: none; align-items: flex-start; gap: 0.55em; padding: 0.5em 0.75em; border-radius: var(--radius); background: var(--accent-wash); font-size: 0.93em; overflow-wrap: anywhere; }
  .notice > .icon { margin-top: 0.12em; color: var(--accent); }
  .notice > div { flex: 1; min-width: 0; }
  .notice .row { margin-top: 0.4em; }
  .notice > button { margin: -0.4em -0.5em -0.4em 0; }
  .notice.warning { background: var(--warn-wash); }
  .notice.warning > .icon { color: var(--warn); }
  .notice.error { background: var(--bad-wash); }
  .notice.error > .icon { color: var(--bad); }

  lince-menu { position: relative; display: inline-flex; }
  lince-menu .items { position: absolute; z-index: 10; top: calc(100% + 0.3em); right: 0; display: flex; flex-direction: column; gap: 0.1em; width: max-content; min-width: 11em; max-width: min(22em, 92vw); max-height: 80vh; overflow-y: auto; padding: 0.4em; border: 1px solid var(--rule); border-radius: var(--radius); background: var(--paper); color: var(--ink); box-shadow: var(--shadow); }
  lince-menu .items > button { flex: none; justify-content: flex-start; gap: 0.6em; min-height: 2.5em; text-align: start; }
  lince-menu hr { width: 100%; margin: 0.3em 0; border: 0; border-top: 1px solid var(--rule); }

  dialog { width: min(38em, 100vw - 1em); max-width: none; max-height: calc(100dvh - 1em); padding: 1.1em 1.3em 1.3em; border: 1px solid var(--rule); border-radius: calc(var(--radius) * 1.6); background: var(--paper); color: var(--ink); box-shadow: var(--shadow); }
  dialog::backdrop { background: #14171b80; }
  dialog > header { display: flex; align-items: center; justify-content: space-between; gap: 1em; margin-bottom: 0.9em; }

  @media print {
    button, .toolbar, .player, input[type="range"] { display: none; }
  }
`;
