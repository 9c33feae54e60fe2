import { css, html, nothing } from "lit";
import { button, define, LinceElement, menu } from "../controls";
import type { Translator } from "../i18n";
import type { ViewEntry } from "../views/view";
import { M } from "./messages";

/** One line of tabs. Where they don't all fit it scrolls, and a menu at its end lists them. Sends `tab-choose`. */
class Tabs extends LinceElement {
  static override properties = {
    t: { attribute: false },
    views: { attribute: false },
    chosen: {},
    crowded: { state: true },
  };
  static override styles = css`
    :host { display: flex; align-items: center; }
    [role="tablist"] { position: relative; display: flex; flex: 1; min-width: 0; overflow-x: auto; scrollbar-width: none; }
    .crowded { padding-right: 1.5em; mask-image: linear-gradient(to left, transparent, #000 1.5em); }
    [role="tab"] { flex: none; min-height: 2.75em; padding: 0 0.75em; border: 0; border-radius: 0; background: none; color: var(--muted); white-space: nowrap; outline-offset: -3px; }
    [role="tab"]:hover { color: var(--ink); }
    [aria-selected="true"] { box-shadow: inset 0 -0.17em var(--accent); color: var(--ink); }
    @media (forced-colors: active) { [aria-selected="true"] { text-decoration: underline; } }
  `;

  declare t: Translator;
  declare views: readonly ViewEntry[];
  declare chosen: string;
  declare crowded: boolean | undefined;
  readonly #observer = new ResizeObserver(() => this.#fit());

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  /** Measuring forces a layout, which a slider's move can't afford. */
  override shouldUpdate(changed: Map<string, unknown>): boolean {
    const before = changed.get("views") as ViewEntry[] | undefined;
    return (
      changed.size > 1 ||
      !before ||
      before.length !== this.views.length ||
      before.some((view, i) => view !== this.views[i])
    );
  }

  override updated(): void {
    requestAnimationFrame(() => this.#fit());
  }

  #tabs(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>("[role=tab]")];
  }

  #fit(): void {
    const tabs = this.#tabs();
    this.crowded = tabs.reduce((width, tab) => width + tab.offsetWidth, 0) > this.clientWidth;
    const tab = tabs.find((each) => each.ariaSelected === "true");
    const list = tab?.parentElement;
    list?.scrollTo({ left: (tab?.offsetLeft ?? 0) - (list.clientWidth - (tab?.offsetWidth ?? 0)) / 2 });
  }

  #choose(id: string): void {
    this.dispatchEvent(new CustomEvent("tab-choose", { detail: id }));
  }

  #onKey(event: KeyboardEvent): void {
    const tabs = this.#tabs();
    const at = tabs.indexOf(event.target as HTMLElement);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    tabs.at(to)?.focus();
    tabs.at(to)?.click();
  }

  override render() {
    const { t, views, chosen, crowded } = this;
    const tab = ({ id, title }: ViewEntry) =>
      html`<button type="button" role="tab" aria-selected=${id === chosen} tabindex=${id === chosen ? 0 : -1}
        @click=${() => this.#choose(id)}>${t(title)}</button>`;
    const items = () =>
      views.map(({ id, title }) =>
        button({ label: t(title), look: "quiet", pressed: id === chosen, onClick: () => this.#choose(id) }),
      );
    return html`<div role="tablist" class=${crowded ? "crowded" : ""} aria-label=${t(M.views)} @keydown=${this.#onKey}>${views.map(tab)}</div>
      ${crowded ? menu({ label: t(M.allViews), icon: "down", iconOnly: true, items }) : nothing}`;
  }
}

define("lince-tabs", Tabs);
