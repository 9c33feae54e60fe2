/** The line under an embed: its title, and a way out to the whole of Lince. It also reports the embed's height. */

import { css, html, nothing } from "lit";
import { PageElement } from "../app/shell";
import { define } from "../controls";
import { messages } from "../i18n";
import { writeLink } from "../state/link";
import { reportHeight } from "./height";

const M = messages({ open: { en: "Open in Lince", pt: "Abrir no Lince" } });

export default class EmbedFooter extends PageElement {
  static override styles = css`
    footer { display: flex; align-items: center; gap: 1em; margin-top: 0.4em; border-top: 1px solid var(--rule); font-size: 0.87em; color: var(--muted); }
    span { flex: 1; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
    a { padding-block: 0.35em; }
  `;

  #stop: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    const frame = this.closest<HTMLElement>(".lince");
    if (frame && parent !== window) this.#stop = reportHeight(frame);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
  }

  #link() {
    try {
      const hash = writeLink({ ...this.state, embed: false, sliders: null, theme: null });
      return html`<a href="#${hash}" target="_blank" rel="noopener">${this.shell.t(M.open)}</a>`;
    } catch {
      // The address bar's own attempt has already said that the state is too large.
      return nothing;
    }
  }

  override render() {
    return html`<footer><span>${this.shell.context?.title}</span>${this.#link()}</footer>`;
  }
}

define("lince-embed-footer", EmbedFooter);
