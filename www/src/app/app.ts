/** The site: a header over the workbench, or over one of the other pages. */

import { css, html, nothing } from "lit";
import { button, COMMON, callout, define, LinceElement, noticeText } from "../controls";
import type { Severity } from "../controls/feedback";
import { detectLang, type Translator, translator } from "../i18n";
import { Store } from "../state/store";
import { theme } from "../styles/theme";
import type { ViewContext } from "../views/view";
import { Lazy, loadWithEngine } from "../workbench/lazy";
import { Workbench } from "../workbench/workbench";
import { followAddress } from "./address";
import { PAGES } from "./extensions";
import { header, headerStyles, openFile } from "./header";
import { M } from "./messages";
import type { PageElement, Shell } from "./shell";

/** Put into words when shown, so that it follows a change of language. */
interface Note {
  severity: Severity;
  words(t: Translator): string;
}

export class App extends LinceElement implements Shell {
  static override properties = { presenting: { type: Boolean }, notes: { state: true } };
  static override styles = [
    theme,
    headerStyles,
    css`
      .lince { display: flex; flex-direction: column; height: 100dvh; font-size: clamp(0.9375rem, 0.96vw, 1.25rem); }
      main { position: relative; display: flex; flex: 1; flex-direction: column; min-height: 0; overflow-y: auto; }
      main > lince-workbench { flex: 1; }
      .notes { display: grid; flex: none; gap: 0.4em; margin: 0 1em 0.6em; }
      .presenting { padding-top: 0.7em; font-size: max(1rem, min(1.45vw, 2.6vh)); --figure-scale: 1.15; --asides: none; }
      .embed { height: auto; min-height: 100dvh; padding: 0.7em; background: var(--paper); }
      .embed main { flex: 1 0 auto; overflow: visible; }
      /* The figure asks the page around it for its full height, but makes do with less before it scrolls. */
      .embed main > lince-workbench { display: grid; --figure-height: 14em; }
      .embed.measuring { min-height: 0; }
      .embed.measuring main > lince-workbench { --figure-height: 20em; }
      @media print { .lince, main { display: block; height: auto; overflow: visible; } }
    `,
  ];

  readonly store = new Store();
  declare presenting: boolean;
  declare notes: Note[];
  readonly #workbench = Object.assign(new Workbench(), { store: this.store });
  readonly #page = new Lazy<PageElement>(this);
  readonly #footer = new Lazy<PageElement>(this);
  #shown: HTMLElement | undefined;

  constructor() {
    super();
    this.presenting = false;
    followAddress(this.store, ({ warnings, dropped }) => {
      this.notes = [];
      for (const warning of warnings) this.notify(warning, "warning");
      if (dropped.length)
        this.notes.push({ severity: "warning", words: (t) => t(M.unusable, { parts: dropped.join(", ") }) });
    });
    this.store.subscribe((state, previous) => {
      if (state.model !== previous.model || state.page !== previous.page) this.notes = [];
      this.requestUpdate();
    });
    addEventListener("keydown", (event) => this.#onKey(event));
    addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
    addEventListener("drop", (event) => this.#onDrop(event));
  }

  get t(): Translator {
    const { lang, level } = this.store.state;
    return translator(lang ?? detectLang(), level);
  }

  get context(): ViewContext | undefined {
    return this.store.state.page === null ? this.#workbench.context : undefined;
  }

  notify = (message: unknown, severity: Severity = "info"): void => {
    const words = (t: Translator) => (typeof message === "string" ? message : noticeText(t, message));
    this.notes = [...this.notes.filter((note) => note.words(this.t) !== words(this.t)).slice(-2), { severity, words }];
  };

  mount = (element: HTMLElement): void => {
    this.renderRoot.querySelector(".mounted")?.append(element);
  };

  #onKey(event: KeyboardEvent): void {
    const [target] = event.composedPath();
    const typing = target instanceof Element && target.matches("textarea, input:not([type=range], [type=checkbox])");
    const key = event.key?.toLowerCase();
    if (typing || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || this.store.state.page !== null)
      return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) this.store.redo();
    else this.store.undo();
  }

  #onDrop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file || event.defaultPrevented) return;
    event.preventDefault();
    openFile(file, this).catch((error) => this.notify(error, "error"));
  }

  #content(): HTMLElement | undefined {
    const { state } = this.store;
    const entry = PAGES.find(({ id }) => id === state.page);
    if (!entry) {
      this.#page.clear();
      return Object.assign(this.#workbench, { compact: state.embed });
    }
    const page = this.#page.get(entry.id, () => loadWithEngine(entry));
    return page && Object.assign(page, { shell: this, state });
  }

  override async updated(): Promise<void> {
    const { t } = this;
    if (document.documentElement.lang !== t.lang) document.documentElement.lang = t.lang;
    const entry = PAGES.find(({ id }) => id === this.store.state.page);
    if (!entry) await this.#workbench.updateComplete;
    const title = [entry ? t(entry.title) : this.context?.title, "Lince"].filter(Boolean).join(" · ");
    if (document.title !== title) document.title = title;
  }

  /** A new page starts at its top, and the keyboard's place moves into it. */
  #arriveAt(content: HTMLElement | undefined): void {
    if (!content || content === this.#shown) return;
    const main = this.#shown && this.renderRoot.querySelector("main");
    this.#shown = content;
    main?.scrollTo(0, 0);
    main?.focus({ preventScroll: true });
  }

  override render() {
    const { t, notes, presenting } = this;
    const { embed, theme } = this.store.state;
    const content = this.#content();
    this.#arriveAt(content);
    const footer = embed && this.#footer.get("footer", () => import("../embed/footer"));
    const dismiss = (note: Note) => () => {
      this.notes = notes.filter((other) => other !== note);
    };
    const shown = (note: Note) =>
      callout(
        note.severity,
        note.words(t),
        button({ label: t(COMMON.close), icon: "close", iconOnly: true, look: "quiet", onClick: dismiss(note) }),
      );
    return html`<div class="lince ${embed ? "embed" : ""} ${presenting ? "presenting" : ""}" lang=${t.lang} data-theme=${theme ?? nothing}>
      ${embed || presenting ? nothing : header(this)}
      ${notes.length ? html`<div class="notes">${notes.map(shown)}</div>` : nothing}
      <main tabindex="-1">${content ?? this.#page.placeholder(t)}</main>
      ${footer ? Object.assign(footer, { shell: this, state: this.store.state }) : nothing}
      <div class="mounted"></div>
    </div>`;
  }
}

define("lince-app", App);
