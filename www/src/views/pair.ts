/** What the views of individuals share: two figures side by side, headline numbers, and a seed to roll. */

import { css, html, nothing } from "lit";
import { button } from "../controls";
import { messages } from "../i18n";
import type { ViewContext } from "./view";

const M = messages({
  roll: { en: "Roll", pt: "Sortear" },
  rollHint: { en: "The same model, with other luck", pt: "O mesmo modelo, com outra sorte" },
  more: { en: "More settings", pt: "Mais opções" },
});

export const MOST_SEEDS = 999_999;

/**
 * `.pair` holds `.first`, its `.toolbar`, a `<slot>` for the sentence, `.second` and its `.choices`.
 * Where it is narrow, they go in that order.
 */
export const pairStyles = css`
  :host { container-type: inline-size; }
  .pair { display: grid; flex: 1 0 auto; grid-template: "first second" minmax(var(--figure-height, 16em), 1fr) "toolbar choices" auto / minmax(0, var(--first, 3fr)) minmax(0, 2fr); gap: 0.5em 1.5em; }
  .pair lince-figure { height: auto; min-height: 0; }
  ::slotted(*) { grid-area: 3 / 1; }
  .first { grid-area: first; }
  .second { grid-area: second; min-width: 0; }
  .pair > .toolbar { grid-area: toolbar; align-self: start; column-gap: 0.6em; }
  .choices { grid-area: choices; display: flex; justify-content: center; align-self: start; }
  .pair .player input { min-width: 0; }
  .pair.alone { grid-template: "first" minmax(var(--figure-height, 16em), 1fr) "toolbar" auto / minmax(0, 1fr); }
  @container (max-width: 44em) {
    .pair { grid-template: "first" minmax(var(--figure-height, 16em), 1fr) "toolbar" auto "." auto "second" minmax(15em, auto) "choices" auto / minmax(0, 1fr); }
    .segmented button { padding-inline: 0.5em; }
    .facts { gap: 0.3em 1.2em; font-size: 0.9em; }
  }
`;

export function facts(entries: (readonly [name: unknown, value: unknown] | false)[]) {
  return html`<dl class="facts">${entries.map((entry) => (entry ? html`<div><dt>${entry[0]}</dt><dd>${entry[1]}</dd></div>` : nothing))}</dl>`;
}

export const seedOf = ({ settings }: Pick<ViewContext, "settings">, key = "seed") =>
  Math.round(settings.number(key, 1, 0, MOST_SEEDS));

/** Moves on to the next seed, so that a class that presses it once all see the same. */
export function rollButton(context: ViewContext) {
  const onClick = () => context.settings.set({ seed: String((seedOf(context) % MOST_SEEDS) + 1) });
  return button({ label: context.t(M.roll), hint: context.t(M.rollHint), icon: "dice", onClick });
}

/** Settings that few will need, folded so that the model's own sliders stay in sight. */
export function folded({ t }: ViewContext, content: unknown) {
  return html`<details><summary>${t(M.more)}</summary><div class="stack">${content}</div></details>`;
}
