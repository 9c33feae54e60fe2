import { css } from "lit";

export const stepStyles = css`
  :host { display: grid; grid-template: "story figure" auto "outcome figure" 1fr / minmax(0, min(27em, 39%)) minmax(0, 1fr); gap: 1em 2.2em; font-size: 1.05em; }
  .story, .outcome, .question, .feedback, .result, .experiment { display: flex; flex-direction: column; gap: 0.7em; min-width: 0; }
  .story { grid-area: story; }
  .outcome { grid-area: outcome; padding-bottom: 1em; }
  h2 { font-size: 1.75em; }

  .figure { grid-area: figure; position: sticky; top: 0.5em; display: flex; flex-direction: column; align-self: start; gap: 0.6em; min-height: var(--room); padding: 0.9em 1.2em; border: 1px solid var(--rule); border-radius: calc(var(--radius) * 1.5); background: var(--paper); font-size: 0.95em; --figure-height: 15em; }
  lince-scene { flex: 1; }

  .question { gap: 0.45em; margin-top: 0.3em; padding-top: 0.8em; border-top: 1px solid var(--rule); }
  .question > .eyebrow, .experiment .eyebrow { color: var(--accent); }
  #prompt { margin-bottom: 0.2em; font-weight: 500; }
  .choice { display: flex; align-items: center; gap: 0.6em; min-height: 2.6em; padding: 0.35em 0.75em; border: 1px solid var(--rule); border-radius: var(--radius); background: var(--paper); line-height: 1.3; cursor: pointer; overflow-wrap: anywhere; }
  .choice > span:first-of-type { flex: 1; }
  .choice .badge { font-size: 0.75em; }
  .choice:has(:checked) { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); }
  .choice.right { border-color: var(--good); box-shadow: 0 0 0 1px var(--good); }
  .choice .icon, .met .icon, .right .icon { color: var(--good); stroke-width: 2.4; }
  .typed { flex-wrap: wrap; }
  .typed input { width: 7em; }
  .experiment { gap: 0.25em; margin-top: 0.4em; }

  .goals { display: grid; gap: 0.3em; margin: 0; padding: 0; list-style: none; }
  .goals li { position: relative; display: flex; align-items: center; gap: 0.55em; padding: 0.35em 0.75em; border-radius: var(--radius); background: var(--wash); line-height: 1.25; }
  .goals li > span:first-of-type { flex: 1; overflow-wrap: anywhere; }
  .goals b { font-size: 1.1em; font-weight: 600; font-variant-numeric: tabular-nums; white-space: nowrap; }
  .goals .met, .result.right { background: color-mix(in srgb, var(--good) 13%, var(--paper)); }

  .feedback { scroll-margin-block: 4em; }
  .result, .clue { gap: 0.4em; padding: 0.65em 0.9em; border-radius: var(--radius); background: var(--accent-wash); }
  .result > p { display: flex; gap: 0.45em; }
  .result > p .icon { margin-top: 0.12em; }
  .result.wrong { background: var(--bad-wash); }
  .result.wrong .icon { color: var(--bad); }
  .clue { background: var(--warn-wash); }

  @media (max-width: 1100px) {
    :host { grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); column-gap: 1.4em; }
  }
  @media (max-width: 759px) {
    :host { display: flex; flex-direction: column; }
    h2 { font-size: 1.5em; }
    .figure { position: static; align-self: stretch; min-height: 0; margin-inline: -0.4em; padding: 0.6em; --figure-height: 21em; }
  }
`;

/** A page that is read from top to bottom. */
export const pageStyles = css`
  :host { width: 100%; max-width: 84em; margin-inline: auto; padding: 1.2em clamp(0.8em, 3vw, 2.5em) 3em; }
  h1 { font-size: 2.4em; }
  .lead { max-width: 54em; margin-top: 0.4em; color: var(--muted); }
`;
