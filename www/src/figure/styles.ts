import { css } from "lit";

export const styles = css`
  :host { position: relative; display: flex; flex-direction: column; gap: 0.15em; height: 22rem; break-inside: avoid; }
  .head { display: flex; flex: none; align-items: flex-start; gap: 0.4em; font-size: 0.93em; }
  .tools { display: flex; flex: none; align-items: center; margin-inline-start: auto; color: var(--muted); }
  .legend { display: flex; flex: 1; flex-wrap: wrap; min-width: 0; max-height: 6.1em; margin: -2px; padding: 2px; overflow-y: auto; }
  button.entry[aria-pressed] { gap: 0.3em; max-width: 100%; min-height: max(2em, 24px); padding: 0 0.55em 0 0.3em; border: 0; background: none; color: var(--ink); text-align: start; outline-offset: -2px; }
  button.entry[aria-pressed]:hover { background: var(--wash); }
  button.entry[aria-pressed="false"] { color: var(--muted); text-decoration: line-through; }
  .entry[aria-pressed="false"] .key { opacity: 0.3; }
  .key { flex: none; width: 1.85em; height: 1em; fill: currentColor; stroke: currentColor; stroke-linecap: round; stroke-linejoin: round; forced-color-adjust: none; }
  .narrow .legend { align-self: center; font-size: 0.9em; }
  .narrow button.entry[aria-pressed] { min-height: 24px; padding-inline: 0 0.5em; }
  .key .hollow { fill: var(--paper); }

  .body { position: relative; flex: 1; min-height: 0; }
  .plot, lince-figure-table { position: absolute; inset: 0; }
  .plot { touch-action: pan-y; user-select: none; -webkit-user-select: none; -webkit-tap-highlight-color: transparent; border-radius: 0.2em; }
  .plot.covered { visibility: hidden; }
  :host([pickable]) .plot { cursor: crosshair; }
  :host([plain]) .plot { touch-action: auto; pointer-events: none; }
  canvas { position: absolute; top: 0; left: 0; max-width: calc(100% + 1px); }
  .whole { position: absolute; top: 0.3em; right: 0.6em; font-size: 0.87em; }
  .body > .notice { position: absolute; inset: 0.5em 0.5em auto; }
  .keys { position: absolute; inset: auto 0 0; display: none; padding: 0.15em 0.5em; background: var(--paper); color: var(--muted); font-size: 0.8em; text-align: center; pointer-events: none; }
  .plot:focus-visible ~ .keys.shown { display: block; }

  .overlay, .overlay > * { position: absolute; pointer-events: none; }
  .overlay { inset: 0; overflow: hidden; }
  .guide { border-left: 1px solid var(--muted); opacity: 0.6; }
  .mark, .ring, .cursor { translate: -50% -50%; border-radius: 50%; }
  .mark { width: 0.75em; height: 0.75em; border: 0.12em solid var(--paper); }
  .ring { width: 1.2em; height: 1.2em; border: 0.12em solid var(--ink); }
  .cursor { width: 0.8em; height: 0.8em; border: 0.15em solid var(--accent); outline: 0.12em solid var(--paper); }
  .box { border: 1px solid var(--accent); background: var(--accent); opacity: 0.2; }
  .readout {
    --across: 0.9em;
    --down: 0.6em;
    display: grid;
    grid-template-columns: minmax(0, auto) auto;
    column-gap: 0.8em;
    width: max-content;
    max-width: min(24em, 100%);
    padding: 0.3em 0.6em;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--paper);
    font-size: 0.85em;
    font-variant-numeric: tabular-nums;
    translate: calc(var(--across) + var(--nudge, 0px)) var(--down);
    opacity: 0.95;
  }
  .readout.leftwards { --across: calc(-100% - 0.9em); }
  .readout.upwards { --down: calc(-100% - 0.6em); }
  .readout strong { grid-column: 1 / -1; font-weight: 600; }
  .readout span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .readout span:nth-of-type(even) { text-align: end; }
  .readout .key { margin-inline-end: 0.3em; vertical-align: -0.12em; }

  /* A change of theme or of type size starts a transition here, which is the only way to hear of it. */
  .probe { position: absolute; width: 0; height: 0; color: var(--ink); flex-grow: var(--figure-scale, 1); line-height: 1em; transition: color 1ms, flex-grow 1ms, line-height 1ms !important; }

  @media (forced-colors: active) {
    .plot { forced-color-adjust: none; background: var(--paper); color: var(--ink); }
    button.entry[aria-pressed]:not(:focus-visible) { outline: none; }
  }
  @media print {
    .tools { display: none; }
    .legend { max-height: none; }
    button.entry[aria-pressed="true"] { display: inline-flex; }
  }
`;
