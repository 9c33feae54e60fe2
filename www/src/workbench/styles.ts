import { css } from "lit";

export const workbenchStyles = css`
  :host { height: 100%; min-height: 0; }
  :host([compact]) { height: auto; }

  .bench { display: grid; grid-template: "side main" minmax(0, 1fr) / clamp(19em, 26%, 25em) minmax(0, 1fr); height: 100%; padding: 0 1em 1em 0; column-gap: 0.3em; }
  .bench.editing { grid-template-columns: clamp(19em, 36%, 36em) minmax(0, 1fr); }

  .side { grid-area: side; display: grid; grid-template: "title" auto "body" minmax(0, 1fr) "actions" auto / minmax(0, 1fr); min-height: 0; }
  .title { grid-area: title; display: flex; align-items: center; min-width: 0; padding: 0.7em 1.3em 0.4em; }
  .title h1 { font-size: 1.7em; }
  .title button { display: none; }
  .body { grid-area: body; position: relative; display: flex; flex-direction: column; gap: 1em; padding: 0.2em 1.3em 1.3em; overflow-y: auto; overscroll-behavior: contain; scrollbar-width: thin; scrollbar-color: var(--edge) transparent; }
  .body > * { flex: none; }
  .actions { grid-area: actions; display: flex; gap: 0.2em; margin: 0 1.3em; padding-top: 0.6em; border-top: 1px solid var(--rule); }
  .group { display: flex; flex-direction: column; gap: 0.4em; }
  .body > .field select { flex: 1; }
  .range { flex-wrap: wrap; column-gap: 0.45em; }
  .range lince-number input.number[type] { width: 4.3em; }
  .range lince-number .problem { top: auto; bottom: calc(100% + 0.3em); right: -3em; }
  /* To keep the sliders in sight, long sums go after them at school level, and the story does on a low screen. */
  .bench:not(.editing) .theory.balances { order: 1; }
  @media (max-height: 760px) {
    .bench:not(.editing) .about { order: 1; }
  }
  .theory > summary { min-height: 24px; }
  .about { display: var(--asides, block); }
  .about p { font-size: 0.93em; color: var(--muted); }
  .about .clamped { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 3; overflow: hidden; }
  .about button { min-height: 1.85em; padding: 0; border: 0; background: none; color: var(--accent); font-size: 0.87em; }

  .main { grid-area: main; display: flex; flex-direction: column; min-height: 0; border: 1px solid var(--rule); border-radius: calc(var(--radius) * 1.5); background: var(--paper); }
  lince-tabs { flex: none; padding-inline: 0.5em; border-bottom: 1px solid var(--rule); }
  .scroller { display: flex; flex: 1; flex-direction: column; min-height: 0; }
  .stage { position: relative; display: flex; flex: 1; flex-direction: column; gap: 0.6em; min-height: 0; padding: 0.8em 1.2em; overflow-y: auto; scrollbar-width: thin; }
  /* Room is kept for a long sentence, or the figure would jump as its length changes. */
  .bench lince-sentence { align-content: center; min-height: 5em; }
  lince-sentence { flex: none; margin: 0 1.2em; padding: 0.75em 0 0.85em; border-top: 1px solid var(--rule); }

  .compact { display: flex; flex-direction: column; height: 100%; gap: 0.6em; }
  .compact .stage { flex: 1 0 auto; padding: 0; overflow: visible; }
  .compact lince-sentence { margin: 0; padding: 0; border: 0; font-size: 0.9em; }
  .compact .sliders { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 15em), 1fr)); gap: 0.3em 1.5em; align-items: end; }
  :host([compact]) { --figure-height: 19em; }

  /* On a phone the figure and the sliders scroll apart, so that neither can push the other out of sight. */
  @media screen and (max-width: 639px) {
    .bench { grid-template: "main" minmax(0, 1fr) "side" minmax(0, 34%) / minmax(0, 1fr); padding: 0; --figure-height: 17em; }
    .bench.editing { grid-template: "side" minmax(0, 55%) "main" minmax(0, 1fr) / minmax(0, 1fr); --figure-height: 14em; }
    .bench.folded { grid-template: "main" minmax(0, 1fr) "side" auto / minmax(0, 1fr); }
    .bench.tall { grid-template-rows: minmax(0, 1fr) minmax(0, 80%); }
    .folded .body { display: none; }
    .main { border-width: 1px 0; border-radius: 0; }
    lince-tabs { padding-inline: 0.1em; }
    .scroller { overflow-y: auto; }
    .bench .stage { flex: 1 0 auto; padding: 0.4em 0.6em; overflow: visible; }
    .bench lince-sentence { align-content: start; min-height: 5.9em; margin: 0 0.8em; padding: 0.4em 0 0.5em; font-size: 0.84em; }
    .bench .stage lince-sentence { min-height: 0; margin: 0; }
    .side { grid-template: "title actions" auto "body body" minmax(0, 1fr) / minmax(0, 1fr) auto; }
    .title { padding: 0.2em 0 0.2em 0.3em; }
    .title h1 { overflow: hidden; font-size: 1.2em; line-height: 1.4; text-overflow: ellipsis; white-space: nowrap; }
    .title button { display: inline-flex; flex: none; min-width: 1.9em; }
    .editing .title { padding-left: 1em; }
    .bench:not(.editing) .actions > :last-child { display: none; }
    .actions { align-items: center; gap: 0; margin: 0 0.4em; padding: 0; border: 0; }
    .actions button { gap: 0; padding: 0; border-color: transparent; font-size: 1em; }
    .actions button:not(.primary) { background: none; }
    .actions .words { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
    .body { padding: 0.2em 1em 1em; gap: 0.9em; }
    .bench:not(.editing) :is(.about, lince-diagram, .theory) { order: 1; }
  }

  /* Too little height to share, as at a high zoom: the page scrolls as one. */
  @media screen and (max-width: 639px) and (max-height: 420px) {
    .bench, .bench.editing { display: flex; flex-direction: column-reverse; height: auto; }
  }
  @media screen and (min-width: 640px) and (max-height: 500px) {
    .bench { padding: 0 0.5em 0.5em 0; --figure-height: 15em; }
    .title h1 { font-size: 1.3em; }
    .scroller { overflow-y: auto; }
    .bench .stage { flex: 1 0 auto; overflow: visible; }
    .bench:not(.editing) :is(lince-diagram, .theory) { order: 1; }
  }

  @media print {
    :host, .bench, .main, .scroller, .bench .stage { display: block; height: auto; overflow: visible; border: 0; padding: 0; }
    .side { display: block; }
    .title { padding: 0 0 0.5em; }
    .body, .actions, lince-tabs { display: none; }
    .bench { --figure-height: 26em; }
  }
`;
