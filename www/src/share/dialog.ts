/** Share: a link with its QR code, an iframe for a course site, and a file that holds all of Lince. */

import { css, html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Shell } from "../app/shell";
import {
  button,
  callout,
  define,
  dialog,
  fileStem,
  LinceElement,
  noticeBox,
  saveFile,
  segmented,
  select,
  toggle,
} from "../controls";
import { HEIGHT_MESSAGE } from "../embed/height";
import { leftOutOfLink, writeLink } from "../state/link";
import type { State } from "../state/state";
import { VIEWS } from "../views/registry";
import { adjustables } from "../workbench/setup";
import { initialGlyph } from "../workbench/words";
import {
  isLocal,
  linkTo,
  ownAddress,
  publishedAddress,
  setPublishedAddress,
  shareable,
  snippet,
  webAddress,
} from "./links";
import { M } from "./messages";
import { oneFile } from "./one-file";
import { Projected } from "./projected";
import { LEGIBLE, qrCode } from "./qr";

const TABS = ["link", "embed", "file"] as const;

/** The preview is as narrow as an embed may be, so the height that it reports is enough at any width. */
const NARROWEST = 320;
/** In pixels: room for the sentence to grow as the sliders move, and the height until the preview has reported. */
const SLACK = 60;
const GUESS = 760;
/** A lesson's steps differ in length, and on a narrow screen it scrolls. */
const LESSON_HEIGHT = 820;

class ShareDialog extends LinceElement {
  static override properties = {
    tab: { state: true },
    choices: { state: true },
    bare: { state: true },
    published: { state: true },
    measured: { state: true },
    status: { state: true },
  };
  static override styles = css`
    dialog { width: min(48em, 100vw - 1em); }
    .two { display: flex; flex-wrap: wrap; align-items: flex-start; justify-content: center; gap: 1em 1.5em; }
    .two > .stack { flex: 1 1 16em; }
    textarea { width: 100%; font-size: 0.85em; word-break: break-all; resize: none; }
    .code { display: grid; flex: 0 1 15em; gap: 0.4em; }
    .qr { width: 100%; border: 1px solid var(--rule); border-radius: var(--radius); }
    fieldset { display: flex; flex-wrap: wrap; gap: 0 1em; min-width: 0; margin: 0; padding: 0; border: 0; }
    legend { padding: 0; color: var(--muted); }
    .address { display: grid; gap: 0.2em; margin-top: 0.4em; }
    .preview { flex: none; max-width: 100%; overflow: hidden; }
    iframe { display: block; box-sizing: content-box; border: 1px solid var(--rule); border-radius: var(--radius); }
  `;

  declare tab: (typeof TABS)[number];
  declare choices: Pick<State, "view" | "sliders" | "theme">;
  /** Whether the link and the file show the figure and the chosen sliders alone. */
  declare bare: boolean;
  declare published: string;
  declare measured: number | undefined;
  declare status: unknown;
  readonly #listening = new AbortController();

  constructor(
    private readonly shell: Shell,
    private readonly subject: string,
  ) {
    super();
    const { context, store } = shell;
    const sliders = store.state.sliders ?? context?.description.parameters.slice(0, 4).map(({ name }) => name) ?? null;
    this.tab = "link";
    this.bare = false;
    this.published = publishedAddress();
    this.choices = { view: store.state.view, sliders, theme: "light" };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = this.#listening;
    addEventListener("message", this.#onMessage, { signal });
    // What it shares is no longer on screen after Back.
    addEventListener("popstate", () => this.remove(), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening.abort();
  }

  #onMessage = ({ source, data }: MessageEvent): void => {
    const isPreview = source === this.renderRoot.querySelector("iframe")?.contentWindow;
    if (isPreview && data?.type === HEIGHT_MESSAGE) this.measured = Number(data.height);
  };

  get #whole(): State {
    const state = shareable(this.shell.store.state);
    return this.shell.context ? { ...state, view: this.choices.view } : state;
  }

  get #embedded(): State {
    const choices = this.shell.context ? this.choices : { theme: this.choices.theme };
    return { ...this.#whole, ...choices, lang: this.shell.t.lang, embed: true, editing: false };
  }

  get #chosen(): State {
    return this.bare ? { ...this.#embedded, theme: null } : this.#whole;
  }

  #choose(changes: Partial<ShareDialog["choices"]>): void {
    this.choices = { ...this.choices, ...changes };
    this.status = this.measured = undefined;
  }

  #viewAndSliders() {
    const { t, context } = this.shell;
    if (!context) return nothing;
    const { description, level } = context;
    const { view, sliders } = this.choices;
    const views = VIEWS.filter(
      (entry) => entry.applies(description, level) || (entry.ownModel && entry.id === context.state.view),
    );
    const all = views.find(({ id }) => id === view)?.ownModel ? [] : adjustables(description);
    const box = (quantity: (typeof all)[number]) => {
      const { name, glyph } = quantity;
      const chosen = (on: boolean) =>
        all.map((each) => each.name).filter((other) => (other === name ? on : sliders?.includes(other)));
      return toggle({
        label: description.parameters.includes(quantity) ? glyph : initialGlyph(t, description, quantity),
        checked: Boolean(sliders?.includes(name)),
        onChange: (on) => this.#choose({ sliders: chosen(on) }),
      });
    };
    const options = views.map(({ id, title }) => ({ value: id, label: t(title) }));
    return html`${select({ label: t(M.view), value: view, options, onChange: (id) => this.#choose({ view: id }) })}
      ${all.length ? html`<fieldset><legend>${t(M.sliders)}</legend>${all.map(box)}</fieldset>` : nothing}`;
  }

  #bareChoice() {
    const { t, context } = this.shell;
    const onChange = (bare: boolean) => Object.assign(this, { bare, status: undefined });
    return (
      context &&
      html`${toggle({ label: t(M.bare), checked: this.bare, onChange })}${this.bare ? this.#viewAndSliders() : nothing}`
    );
  }

  #copyable(text: string, label: string, rows: number) {
    const { t } = this.shell;
    const copy = async () => {
      this.renderRoot.querySelector("textarea")?.select();
      // Plain http and some frames have no clipboard, but still copy a selection.
      const copied = await navigator.clipboard?.writeText(text).then(
        () => true,
        () => false,
      );
      this.status = t(copied || document.execCommand("copy") ? M.copied : M.copyByHand);
    };
    return html`<textarea readonly rows=${rows} aria-label=${label} .value=${text}></textarea>
      <div class="row">${button({ label: t(M.copy), icon: "copy", look: "primary", onClick: copy })}<span role="status" class="hint">${this.status}</span></div>`;
  }

  #linkWarnings() {
    const { t } = this.shell;
    const onInput = (event: Event) => {
      this.published = (event.target as HTMLInputElement).value;
      setPublishedAddress(this.published);
    };
    const address = html`${t(M.local)}<label class="address">${t(M.published)}
      <input type="url" placeholder="https://…/lince/" .value=${this.published} @input=${onInput} /></label>`;
    return [
      isLocal() ? callout(webAddress(this.published) ? "info" : "warning", address) : nothing,
      leftOutOfLink(this.#whole).length ? callout("warning", t(M.leftOut)) : nothing,
    ];
  }

  #link() {
    const { shell } = this;
    const { t } = shell;
    const link = linkTo(this.#chosen, this.published);
    const code = qrCode(link, t(M.code));
    const enlarge = button({
      label: t(M.enlarge),
      icon: "zoomIn",
      onClick: () => shell.mount(new Projected(shell, link)),
    });
    return html`<div class="two">
      <div class="stack"><p>${t(M.linkLead)}</p>${this.#copyable(link, t(M.link), 3)}${this.#bareChoice()}${this.#linkWarnings()}</div>
      <div class="code">${code ? [code, enlarge] : nothing}
        ${!code || link.length > LEGIBLE ? html`<p class="hint">${t(code ? M.dense : M.tooLongForCode)}</p>` : nothing}</div>
    </div>`;
  }

  #embed() {
    const { t, context } = this.shell;
    const title = this.subject;
    const fitted = this.measured === undefined ? GUESS : Math.ceil((this.measured + SLACK) / 10) * 10;
    const [frame, link] = [this.#embedded, this.#whole].map((state) => linkTo(state, this.published)) as [
      string,
      string,
    ];
    const code = snippet({
      frame,
      link,
      title,
      words: t(M.openIn, { title }),
      height: context ? fitted : LESSON_HEIGHT,
    });
    const themes = (["light", "dark", null] as const).map((value) => ({ value, label: t(M[value ?? "system"]) }));
    const source = `${ownAddress()}#${writeLink(this.#embedded)}`;
    // A new frame each time, since a new address in the same one would join the page's history.
    const preview = keyed(
      source,
      html`<iframe src=${source} title=${t(M.preview)} width=${NARROWEST} height=${this.measured ?? 440}></iframe>`,
    );
    return html`<div class="two">
      <div class="stack">
        <p>${t(M.embedLead)}</p>
        ${this.#viewAndSliders()}
        ${select({ label: t(M.colours), value: this.choices.theme, options: themes, onChange: (theme) => this.#choose({ theme }) })}
        ${this.#copyable(code, t(M.snippet), 6)} ${this.#linkWarnings()}
      </div>
      ${context ? html`<div class="preview" aria-busy=${this.measured === undefined}><p class="eyebrow">${t(M.preview)}</p>${preview}</div>` : nothing}
    </div>`;
  }

  async #save(): Promise<void> {
    const { t } = this.shell;
    try {
      const page = await oneFile(this.#chosen, this.subject);
      if (page) saveFile(`${fileStem(this.subject)}.html`, page, "text/html;charset=utf-8");
      this.status = page ? undefined : callout("error", t(M.noOneFile));
    } catch (error) {
      this.status = noticeBox(t, error, "error");
    }
  }

  #file() {
    const { t } = this.shell;
    return html`<p>${t(M.fileLead)}</p>${this.#bareChoice()}
      <div class="row">${button({ label: t(M.save), icon: "download", look: "primary", onClick: () => this.#save() })}</div>${this.status}`;
  }

  #panel() {
    try {
      return this.tab === "link" ? this.#link() : this.tab === "embed" ? this.#embed() : this.#file();
    } catch (error) {
      return noticeBox(this.shell.t, error, "error");
    }
  }

  override render() {
    const { t } = this.shell;
    const tabs = segmented({
      label: t(M.how),
      value: this.tab,
      options: TABS.map((value) => ({ value, label: t(M[value]) })),
      onChange: (tab) => Object.assign(this, { tab, status: undefined }),
    });
    return dialog({
      t,
      title: t(M.title),
      content: html`<div class="stack">${tabs}${this.#panel()}</div>`,
      onClose: () => this.remove(),
    });
  }
}

define("lince-share", ShareDialog);

export async function openShare(shell: Shell): Promise<void> {
  const { context, store, t } = shell;
  const lesson =
    store.state.page === "lessons" ? (await import("../lessons/library")).lessonIn(store.state) : undefined;
  shell.mount(new ShareDialog(shell, context?.title ?? (t.pick(lesson?.title) || "Lince")));
}
