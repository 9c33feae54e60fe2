/** lince-element.js: defines `<lince-model>`, one view of a model with its sliders, for any web page. */

import { css, html, nothing } from "lit";
import { COMMON, callout, define, LinceElement, noticeBox } from "../controls";
import { fullEngine } from "../engine";
import { translatorAt } from "../figure/surroundings";
import { messages } from "../i18n";
import { readLink } from "../state/link";
import { Store } from "../state/store";
import { loadFonts } from "../styles/fonts";
import { theme } from "../styles/theme";
import { mend } from "../workbench/mend";
import "../workbench/workbench";
import { ATTRIBUTES, fragmentOf } from "./attributes";

const M = messages({
  dropped: {
    en: "Some attributes of <lince-model> could not be used: {parts}.",
    pt: "Não foi possível usar alguns atributos de <lince-model>: {parts}.",
  },
});

/** How near the screen a model comes before it starts. */
const MARGIN = "200px";

class LinceModel extends LinceElement {
  static override properties = {
    ...Object.fromEntries(ATTRIBUTES.map((name) => [name, { reflect: true }])),
    phase: { state: true },
  };
  static override styles = [
    theme,
    css`
      /* Inherited properties and custom ones are the only ways in through a shadow root. */
      .reset { all: initial; display: block; height: 100%; direction: ltr; visibility: inherit; --figure-scale: initial; --slider-color: initial; }
      .lince { box-sizing: border-box; display: flex; flex-direction: column; gap: 0.6em; min-height: max(100%, 24em); padding: 0.8em; border: 1px solid var(--rule); border-radius: var(--radius); background: var(--paper); }
      lince-workbench { display: grid; flex: 1; }
    `,
  ];

  declare phase: "running" | "failed" | undefined;
  readonly #store = new Store();
  #fragment: string | undefined;
  #warnings: unknown[] = [];
  #dropped: string[] = [];
  readonly #sight = new IntersectionObserver((seen) => seen.some((entry) => entry.isIntersecting) && this.#start(), {
    rootMargin: MARGIN,
  });
  readonly #text = new MutationObserver(() => this.requestUpdate());

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.phase !== "running") this.#sight.observe(this);
    this.#text.observe(this, { childList: true, characterData: true, subtree: true, attributeFilter: ["lang"] });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sight.disconnect();
    this.#text.disconnect();
  }

  async #start(): Promise<void> {
    this.#sight.disconnect();
    void loadFonts();
    try {
      await fullEngine();
      this.phase = "running";
    } catch (error) {
      this.#warnings = [error];
      this.phase = "failed";
    }
  }

  /** After the update, since that is when a property has reached its attribute. */
  override updated(): void {
    const fragment = `${fragmentOf(this)}&lang=${translatorAt(this).lang}`;
    if (this.phase !== "running" || fragment === this.#fragment) return;
    this.#fragment = fragment;
    const link = readLink(fragment, { level: "university", lang: null, theme: "light" });
    const { state, dropped } = mend(link.state);
    [this.#warnings, this.#dropped] = [link.warnings, dropped];
    this.#store.set({ ...state, ...(this.getAttribute("theme") === "auto" && { theme: null }) });
    this.requestUpdate();
  }

  override render() {
    const t = translatorAt(this);
    const waiting = this.phase === "failed" ? nothing : html`<p class="waiting muted">${t(COMMON.loading)}</p>`;
    const theme = this.#fragment ? this.#store.state.theme : (this.getAttribute("theme") ?? "light");
    return html`<div class="reset"><div class="lince" lang=${t.lang} data-theme=${theme ?? nothing}>
      ${this.#warnings.map((warning) => noticeBox(t, warning, this.phase === "failed" ? "error" : "warning"))}
      ${this.#dropped.length ? callout("warning", t(M.dropped, { parts: this.#dropped.join(", ") })) : nothing}
      ${this.#fragment ? html`<lince-workbench compact .store=${this.#store}></lince-workbench>` : waiting}
    </div></div>`;
  }
}

define("lince-model", LinceModel);
