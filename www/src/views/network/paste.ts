/** The dialog in which a list of edges or a matrix is pasted, typed or opened. */

import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Network } from "../../api/network";
import {
  button,
  callout,
  chooseFile,
  decodeText,
  define,
  dialog,
  LinceElement,
  noticeBox,
  progress,
} from "../../controls";
import { LatestJob } from "../../engine";
import type { Translator } from "../../i18n";
import { M } from "./messages";

/** A longer text makes a text box crawl, so a file's is used without being shown. */
const LONGEST_SHOWN = 200_000;

/** Sends `network-text` with a text that reads well, and `close`. What was typed is kept while it is closed. */
class Paste extends LinceElement {
  static override properties = { t: { attribute: false }, text: { attribute: false }, open: { type: Boolean } };
  static override styles = css`
    :host { display: contents; }
    textarea { width: 100%; white-space: pre; }
  `;

  declare t: Translator;
  /** The text in use. */
  declare text: string;
  declare open: boolean;
  #draft: string | undefined;
  #problem: unknown;
  #isReading = false;
  readonly #job = new LatestJob();

  #show(problem: unknown, isReading = false): void {
    [this.#problem, this.#isReading] = [problem, isReading];
    this.requestUpdate();
  }

  #close(): void {
    this.#job.cancel();
    this.#show(undefined);
    this.dispatchEvent(new Event("close"));
  }

  async #use(): Promise<void> {
    const text = this.#draft ?? this.text;
    this.#show(undefined, true);
    try {
      if (!(await this.#job.run<Network>("network", { graph: { text } }))) return;
      this.#draft = undefined;
      this.dispatchEvent(new CustomEvent("network-text", { detail: text }));
      this.#close();
    } catch (error) {
      this.#show(error);
    }
  }

  async #openFile(): Promise<void> {
    const file = await chooseFile(".csv,.tsv,.txt,.edges,.edgelist,text/*");
    if (!file) return;
    const text = await file.arrayBuffer().then(
      (bytes) => decodeText(new Uint8Array(bytes)),
      () => undefined,
    );
    if (text === undefined) return this.#show(this.t(M.notText));
    this.#draft = text;
    await this.#use();
  }

  override render() {
    const { t } = this;
    if (!this.open) return nothing;
    const text = this.#draft ?? this.text;
    const isLong = text.length > LONGEST_SHOWN;
    const onInput = (event: Event) => {
      this.#draft = (event.target as HTMLTextAreaElement).value;
    };
    const onCancel = () => {
      this.#job.cancel();
      this.#show(undefined);
    };
    const problem = this.#problem;
    const content = html`<div class="stack">
      <p class="hint">${t(M.pasteHelp)}</p>
      <textarea rows="10" spellcheck="false" autocapitalize="off" aria-label=${t(M.pasteTitle)}
        placeholder=${isLong ? t(M.longText) : nothing} .value=${live(isLong ? "" : text)} @input=${onInput}></textarea>
      ${typeof problem === "string" ? callout("error", problem) : problem ? noticeBox(t, problem, "error") : nothing}
      ${this.#isReading ? progress({ t, onCancel }) : nothing}
      <div class="row">
        ${button({ label: t(M.openFile), icon: "open", onClick: () => this.#openFile() })}<span class="spacer"></span>
        ${button({ label: t(M.use), look: "primary", onClick: () => this.#use() })}
      </div>
    </div>`;
    return dialog({ t, title: t(M.pasteTitle), content, onClose: () => this.#close() });
  }
}

define("lince-network-paste", Paste);
