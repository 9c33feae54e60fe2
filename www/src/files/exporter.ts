/** The dialog that takes the model away: its results as CSV, or a script that solves it. */

import { css, html, nothing } from "lit";
import type { Decimal } from "../api/data";
import { writeScript } from "../api/export";
import type { Run } from "../api/types";
import type { Shell } from "../app/shell";
import { button, define, dialog, fileStem, LinceElement, noticeBox, progress, saveFile, segmented } from "../controls";
import { diagramPng, diagramSvg } from "../diagram/export";
import { LatestJob } from "../engine";
import type { ViewContext } from "../views/view";
import { saveCsv } from "./csv";
import { M } from "./messages";

const LANGUAGES = {
  python: { label: "Python", file: "lince_model.py" },
  matlab: { label: "MATLAB / Octave", file: "lince_model.m" },
};
type Language = keyof typeof LANGUAGES;

class Exporter extends LinceElement {
  static override properties = {
    language: { state: true },
    busy: { state: true },
    notices: { state: true },
    copied: { state: true },
  };
  static override styles = css`
    :host { display: contents; }
    dialog { width: min(46em, 100vw - 1em); }
    section + section { margin-top: 1.4em; }
    pre { height: min(17em, 35vh); overflow: auto; white-space: pre; font-size: 0.82em; }
  `;

  declare context: ViewContext;
  declare language: Language | undefined;
  declare busy: boolean | undefined;
  declare notices: unknown[] | undefined;
  declare copied: boolean | undefined;
  readonly #job = new LatestJob();

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#job.cancel();
  }

  async #saveResults(decimal: Decimal): Promise<void> {
    const { model, params, options, description, title } = this.context;
    this.busy = true;
    try {
      const run = await this.#job.run<Run>("simulate", { model, params, options: { ...options, budget: 10 } });
      if (run) await saveCsv(fileStem(title), [[description.time.name, run.t], ...Object.entries(run.series)], decimal);
      this.notices = run?.warnings;
    } catch (error) {
      this.notices = [error];
    }
    this.busy = false;
  }

  #results() {
    const { t } = this.context;
    const decimals: Decimal[] = t.decimal === "," ? [",", "."] : [".", ","];
    const save = (decimal: Decimal, index: number) =>
      button({
        label: t(decimal === "," ? M.inPortuguese : M.inEnglish),
        icon: "download",
        ...(index === 0 && { look: "primary" }),
        onClick: () => this.#saveResults(decimal),
      });
    return html`<section class="stack">
      <h3>${t(M.results)}</h3>
      <p class="hint">${t(M.resultsHint)}</p>
      <div class="row">${decimals.map(save)}</div>
      ${this.busy ? progress({ t, onCancel: () => this.#job.cancel() }) : this.notices?.map((notice) => noticeBox(t, notice))}
    </section>`;
  }

  #script(language: Language): { code?: string; error?: unknown } {
    const { model, params, options, title, t } = this.context;
    try {
      return {
        code: writeScript(model, params, { language, start: options.start, end: options.end, title, lang: t.lang }),
      };
    } catch (error) {
      return { error };
    }
  }

  #code() {
    const { t, options } = this.context;
    const language = this.language ?? "python";
    const { code = "", error } = this.#script(language);
    const all = Object.entries(LANGUAGES).map(([value, { label }]) => ({ value: value as Language, label }));
    const copy = async () => {
      await navigator.clipboard?.writeText(code).then(
        () => Object.assign(this, { copied: true }),
        () => getSelection()?.selectAllChildren(this.renderRoot.querySelector("pre") as Node),
      );
    };
    const { file } = LANGUAGES[language];
    return html`<section class="stack">
      <div class="toolbar">
        <h3>${t(M.script)}</h3><span class="spacer"></span>
        ${segmented({ label: t(M.language), value: language, options: all, onChange: (language) => Object.assign(this, { language, copied: false }) })}
      </div>
      ${error ? noticeBox(t, error, "error") : html`<pre tabindex="0" role="group" aria-label=${file}>${code}</pre>`}
      ${options.method && options.method !== "auto" ? html`<p class="hint">${t(M.accurately)}</p>` : nothing}
      <div class="row">
        ${button({ label: t(M.download, { file }), icon: "download", disabled: !code, onClick: () => saveFile(file, code, "application/octet-stream") })}
        ${button({ label: t(this.copied ? M.copied : M.copy), icon: this.copied ? "check" : "copy", disabled: !code, onClick: copy })}
      </div>
    </section>`;
  }

  #figures() {
    const { context } = this;
    const { t, description, title } = context;
    const stem = fileStem(`${title} ${t(M.diagram)}`);
    const saves = {
      PNG: async () => saveFile(`${stem}.png`, await diagramPng(context), "image/png"),
      SVG: () => saveFile(`${stem}.svg`, diagramSvg(context), "image/svg+xml"),
    };
    const buttons = Object.entries(saves).map(([label, onClick]) => button({ label, icon: "download", onClick }));
    const diagram = html`<div class="toolbar"><h3>${t(M.diagram)}</h3><span class="spacer"></span><div class="row">${buttons}</div></div>`;
    return html`<section class="stack">${description.flows.length ? diagram : nothing}<p class="hint">${t(M.figures)}</p></section>`;
  }

  override render() {
    const { t } = this.context;
    const content = html`<div>${this.#results()}${this.#code()}${this.#figures()}</div>`;
    return dialog({ t, title: t(M.export), content, onClose: () => this.remove() });
  }
}

define("lince-exporter", Exporter);

export function show({ context, mount }: Shell): void {
  if (context) mount(Object.assign(document.createElement("lince-exporter"), { context }));
}
