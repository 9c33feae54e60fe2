import { css, html, nothing } from "lit";
import type { Notice } from "../api/types";
import { button, callout, define, LinceElement, noticeBox, noticeText } from "../controls";
import { settle } from "../controls/number";
import { isNotice, messages, type Translator } from "../i18n";
import { DEFAULT_VALUES, isCatalogueId, type State } from "../state/state";
import type { Store } from "../state/store";
import { describeOnce, type Resolved, textOf } from "../workbench/setup";
import { codeBox, codeBoxStyles } from "./code-box";
import { crib, cribStyles } from "./crib";
import { keepDraft } from "./draft";
import { edited, join, type Parts, replaceAt, split, withSlider } from "./text";

const M = messages({
  text: { en: "The model's text", pt: "Texto do modelo" },
  notes: { en: "Titles, units and scenarios", pt: "Títulos, unidades e cenários" },
  use: { en: "Use {name}", pt: "Usar {name}" },
  makeSlider: {
    en: "Make a slider for {name}",
    pt: "Criar um cursor para {name}",
    br: "Criar um controle para {name}",
  },
  notKept: {
    en: "This browser can't keep a draft. The address holds your model, and File saves it.",
    pt: "Este navegador não consegue guardar o rascunho. O modelo fica no endereço, e pode guardá-lo em Ficheiro.",
    br: "Este navegador não consegue salvar o rascunho. O modelo fica no endereço, e você pode salvá-lo em Arquivo.",
  },
});

/** The model's text. Every keystroke goes to the store; the workbench says whether it was understood. */
export default class Editor extends LinceElement {
  static override properties = {
    t: { attribute: false },
    state: { attribute: false },
    setup: { attribute: false },
    error: { attribute: false },
  };
  static override styles = [
    codeBoxStyles,
    cribStyles,
    css`:host { display: flex; flex-direction: column; gap: 0.5em; }`,
  ];

  declare t: Translator;
  declare store: Store;
  declare state: State;
  /** The last version that was right. */
  declare setup: Resolved | undefined;
  declare error: unknown;

  /** The text is split only when it comes from outside, so that a line being typed never jumps between the boxes. */
  #shown: { model: string; parts: Parts } = { model: "", parts: { body: "", notes: "" } };
  #draftKept = true;

  override willUpdate(): void {
    const model = (this.state.preset !== null && !this.error && this.setup?.model) || this.state.model;
    if (model !== this.#shown.model) this.#shown = { model, parts: split(textOf(model), isCatalogueId(model)) };
  }

  #edit(changes: Partial<Parts>, afresh = false): void {
    const parts = { ...this.#shown.parts, ...changes };
    const model = join(parts);
    this.#shown = { model, parts };
    this.#draftKept = keepDraft(model);
    if (afresh) this.store.set({ ...DEFAULT_VALUES, model, pins: [], editing: true });
    else this.store.set({ ...edited(this.store.state, this.setup, model), editing: true }, "typing");
  }

  /** A one-click change is a step of its own to undo. */
  #fix(body: string): void {
    this.store.settle();
    this.#edit({ body });
    this.store.settle();
    this.renderRoot.querySelector("textarea")?.focus();
  }

  #remedies(error: Notice) {
    const { t } = this;
    const { body } = this.#shown.parts;
    if (error.code !== "unknown-name" && error.code !== "misspelt-name") return nothing;
    const { name = "", suggestion } = error.args;
    const use = () => this.#fix(replaceAt(body, error, String(suggestion)));
    return html`<div class="row">
      ${suggestion ? button({ label: t(M.use, { name: suggestion }), look: "primary", onClick: use }) : nothing}
      ${button({ label: t(M.makeSlider, { name }), icon: "sliders", onClick: () => this.#fix(withSlider(body, String(name))) })}
    </div>`;
  }

  override render() {
    const { t, setup } = this;
    const { body, notes } = this.#shown.parts;
    const error = isNotice(this.error) ? this.error : undefined;
    const warnings = setup && !this.error ? setup.description.warnings : [];
    const names = setup ? describeOnce(setup.model).variables.map(({ name }) => name) : [];
    const common = { names, error, warnings };
    const notesFrom = body.split("\n").length + 1;
    const notesBox = () =>
      codeBox({
        ...common,
        label: t(M.notes),
        text: notes,
        firstLine: notesFrom,
        onInput: (notes) => this.#edit({ notes }),
      });
    return html`<div @focusout=${() => settle(this)}>
        ${codeBox({ ...common, label: t(M.text), text: body, firstLine: 1, onInput: (body) => this.#edit({ body }) })}
      </div>
      <div id="fault" ?hidden=${!this.error}>
        ${this.error ? callout("error", [noticeText(t, this.error), error && this.#remedies(error)]) : nothing}
      </div>
      ${warnings.map((warning) => noticeBox(t, warning))} ${this.#draftKept ? nothing : html`<p class="hint">${t(M.notKept)}</p>`}
      <div>
        ${crib(t, (example) => this.#edit({ body: example, notes: "" }, true))}
        <details><summary>${t(M.notes)}</summary>${notesBox()}</details>
      </div>`;
  }

  override updated(): void {
    const faultyNotes = this.renderRoot.querySelector("details:has([aria-invalid=true])");
    faultyNotes?.setAttribute("open", "");
  }
}

define("lince-editor", Editor);
