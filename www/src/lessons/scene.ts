/** `<lince-scene>`: a step's figure, with its sliders. */

import { css, html, nothing, type PropertyValues } from "lit";
import { button, callout, define, formula, LinceElement, noticeBox, slider } from "../controls";
import "../diagram/element";
import type { Translator } from "../i18n";
import { scenarioOf } from "../state/state";
import { equationStyles, equations } from "../workbench/equations";
import { adjustables, type Resolved, resolve } from "../workbench/setup";
import { sliderOptions } from "../workbench/values";
import { Workbench } from "../workbench/workbench";
import { board, crowd, extraStyles } from "./extras";
import { M } from "./messages";
import type { Work } from "./work";

/** The sentence under a figure would give the answer away, so `quiet` holds it back. */
class Bench extends Workbench {
  static override styles = [
    ...Workbench.styles,
    css`
      :host([compact]) { --figure-height: inherit; display: flex; flex-direction: column; }
      .compact { flex: 1; }
      :host([quiet]) lince-sentence, .compact .sliders, :host([still]) .panel { display: none; }
    `,
  ];
}

define("lince-lesson-bench", Bench);

class Scene extends LinceElement {
  static override properties = {
    t: { attribute: false },
    work: { attribute: false },
    picture: { attribute: false },
    locked: { type: Boolean },
    quiet: { type: Boolean },
    still: { type: Boolean },
  };
  static override styles = [
    equationStyles,
    extraStyles,
    css`
      :host { display: flex; flex-direction: column; gap: 0.7em; }
      lince-lesson-bench, .cover, .board { flex: 1 0 auto; }
      .cover { display: flex; flex-direction: column; align-items: center; justify-content: center; gap: 0.8em; min-height: 8em; padding: 1em; border: 1.5px dashed var(--edge); border-radius: var(--radius); color: var(--muted); text-align: center; }
      .picture { width: min(70%, 28em); }
      .cover span { font: 3.5em / 1 var(--font-serif); }
      .model { display: flex; flex-wrap: wrap; align-items: center; gap: 0.4em 2em; padding-bottom: 0.6em; border-bottom: 1px solid var(--rule); }
      .model > * { flex: 1 1 16em; min-width: 0; }
      fieldset { display: flex; align-items: center; gap: 0.6em; min-width: 0; margin: 0; padding: 0; border: 0; }
      fieldset > div { display: grid; flex: 1; grid-template-columns: repeat(auto-fit, minmax(min(100%, 14em), 1fr)); gap: 0.2em 1.6em; align-items: end; }
      fieldset lince-number input.number[type] { width: 7.2em; }
      fieldset:disabled input { opacity: 0.4; cursor: not-allowed; }
    `,
  ];

  declare t: Translator;
  declare work: Work;
  /** For the cover. */
  declare picture: unknown;
  declare locked: boolean;
  declare quiet: boolean;
  /** For paper: no sliders. */
  declare still: boolean;
  #unsubscribe: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }

  override willUpdate(changed: PropertyValues): void {
    this.work.follow(this.t);
    if (!this.isConnected || (this.#unsubscribe && !changed.has("work"))) return;
    this.#unsubscribe?.();
    this.#unsubscribe = this.work.store.subscribe(() => this.requestUpdate());
  }

  #sliders(setup: Resolved) {
    const { t, work } = this;
    const values = work.sliders;
    const one = ({ name, min, max }: Work["step"]["sliders"][number]) => {
      const quantity = adjustables(setup.description).find((own) => own.name === name);
      const look = quantity
        ? sliderOptions({ t, store: work.store, setup }, quantity)
        : { t, label: t(M.stepSize), glyph: "h", symbol: formula(t, { mathml: "<mi>h</mi>" }) };
      const onInput = (value: number) => work.slide(name, value);
      return slider({ ...look, min, max, value: values[name] ?? min, elastic: false, onInput });
    };
    return html`<fieldset ?disabled=${this.locked} aria-label=${t(M.sliders)}>
        <div>${work.step.sliders.map(one)}</div>
        ${button({ label: t(M.reset), icon: "reset", iconOnly: true, look: "quiet", onClick: () => work.reset() })}
      </fieldset>
      ${this.locked ? html`<p class="hint">${t(M.locked)}</p>` : nothing}`;
  }

  #figure(setup: Resolved) {
    const { t, work } = this;
    if (this.locked && work.step.covered) {
      return html`<div class="cover">${(!this.still && this.picture) || html`<span aria-hidden="true">?</span>`}${t(this.still ? M.sketch : M.covered)}</div>`;
    }
    const { show } = work.step;
    const bench = html`<lince-lesson-bench compact ?quiet=${this.quiet} ?still=${this.still} .store=${work.store}></lince-lesson-bench>`;
    return [show.includes("board") ? board(t, setup) : bench, show.includes("crowd") ? crowd(t, setup) : nothing];
  }

  override render() {
    const { t, work } = this;
    const { show, sliders } = work.step;
    let setup: Resolved;
    try {
      setup = resolve(scenarioOf(work.store.state));
    } catch (error) {
      return html`${noticeBox(t, error, "error")}${button({ label: t(M.reset), icon: "reset", onClick: () => work.reset() })}`;
    }
    const model = [
      show.includes("diagram") && html`<lince-diagram .t=${t} .description=${setup.description}></lince-diagram>`,
      show.includes("equations") && html`<div>${equations(t, setup.description)}</div>`,
    ].filter(Boolean);
    return html`${work.dropped.length ? callout("warning", t(M.dropped, { parts: work.dropped.join(", ") })) : nothing}
      ${model.length ? html`<div class="model">${model}</div>` : nothing} ${this.#figure(setup)}
      ${sliders.length && !this.still ? this.#sliders(setup) : nothing}`;
  }
}

define("lince-scene", Scene);
