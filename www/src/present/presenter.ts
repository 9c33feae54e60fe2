/** Presenting: the keys of a clicker, and a small bar in place of the header. */

import { css, html } from "lit";
import type { Shell } from "../app/shell";
import { button, define, LinceElement } from "../controls";
import { messages } from "../i18n";
import { Projected } from "../share/projected";
import { VIEWS } from "../views/registry";
import { ADVANCE } from "./entry";

const M = messages({
  bar: { en: "Presenting", pt: "Apresentação" },
  back: { en: "Back (←)", pt: "Recuar (←)", br: "Voltar (←)" },
  forward: { en: "Forward (→)", pt: "Avançar (→)" },
  code: { en: "QR code", pt: "Código QR" },
  leave: { en: "Stop presenting (Esc)", pt: "Terminar a apresentação (Esc)", br: "Encerrar a apresentação (Esc)" },
});

const CLICKER: Record<string, number> = { PageDown: 1, PageUp: -1 };
const ARROWS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };
const TYPING = "textarea, select, input[type=text], input[type=search]";

function focused(root: Document | ShadowRoot = document): Element | null {
  const element = root.activeElement;
  return (element?.shadowRoot && focused(element.shadowRoot)) ?? element;
}

export class Presenter extends LinceElement {
  static override styles = css`
    :host { display: flex; justify-content: flex-end; padding: 0 1em 0.4em; font-size: 1rem; color: var(--muted); }
    @media print { :host { display: none; } }
  `;

  #listening = new AbortController();

  constructor(private readonly shell: Shell) {
    super();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.shell.presenting = true;
    const { signal } = this.#listening;
    // A slider would take Page Down for itself, so the clicker's keys are caught on their way in.
    addEventListener("keydown", (event) => this.#onKey(event, CLICKER, "textarea"), { signal, capture: true });
    addEventListener("keydown", (event) => this.#onKey(event, ARROWS, "input, select, textarea"), { signal });
    addEventListener("pointerup", () => setTimeout(() => this.#letGo()), { signal });
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.remove(), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening.abort();
    this.shell.presenting = false;
    if (document.fullscreenElement) void document.exitFullscreen();
  }

  /** What the mouse has just used does not keep the arrows from the presenter. */
  #letGo(): void {
    const element = focused();
    if (element instanceof HTMLElement && !element.matches(TYPING) && !element.closest("dialog, lince-menu"))
      element.blur();
  }

  #onKey(event: KeyboardEvent, keys: Record<string, number>, keepers: string): void {
    const path = event.composedPath().filter((each) => each instanceof Element);
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (event.defaultPrevented || modified || path[0]?.matches(keepers) || path.some((each) => each.matches("dialog")))
      return;
    const direction = keys[event.key];
    if (keys === ARROWS && event.key === "Escape") this.remove();
    if (!direction) return;
    event.preventDefault();
    event.stopPropagation();
    this.#advance(direction);
  }

  #advance(direction: number): void {
    if (!dispatchEvent(new CustomEvent(ADVANCE, { detail: direction, cancelable: true }))) return;
    const { context, store } = this.shell;
    if (!context) return;
    const views = VIEWS.filter(
      (view) => view.applies(context.description, context.level) || (view.ownModel && view.id === store.state.view),
    );
    const next =
      views[
        Math.max(
          0,
          views.findIndex(({ id }) => id === store.state.view),
        ) + direction
      ];
    if (next) store.set({ view: next.id });
  }

  override render() {
    const { shell } = this;
    const { t } = shell;
    const look = { look: "quiet", iconOnly: true } as const;
    return html`<div class="row" role="group" aria-label=${t(M.bar)}>
      ${button({ ...look, label: t(M.back), icon: "left", onClick: () => this.#advance(-1) })}
      ${button({ ...look, label: t(M.forward), icon: "right", onClick: () => this.#advance(1) })}
      ${button({ ...look, label: t(M.code), icon: "qr", onClick: () => shell.mount(new Projected(shell)) })}
      ${button({ ...look, label: t(M.leave), icon: "close", onClick: () => this.remove() })}
    </div>`;
  }
}

define("lince-presenter", Presenter);
