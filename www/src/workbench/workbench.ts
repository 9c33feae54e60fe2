/** `<lince-workbench .store=…>`: a model's panel beside its views. With `compact`, one view and a few sliders. */

import { html, nothing, type PropertyValues } from "lit";
import { button, callout, define, LinceElement, noticeBox } from "../controls";
import type Editor from "../editor/editor";
import "../figure/element";
import { detectLang, type Translator, translator } from "../i18n";
import { Settings } from "../state/settings";
import { scenarioOf } from "../state/state";
import type { Store } from "../state/store";
import { VIEWS } from "../views/registry";
import type { ViewContext, ViewElement, ViewEntry } from "../views/view";
import { equationStyles } from "./equations";
import { Lazy, loadWithEngine } from "./lazy";
import { M } from "./messages";
import { Runner } from "./runner";
import "./sentence";
import { adjustables, type Resolved, resolve, withoutUnits } from "./setup";
import { about, actions, theory, values } from "./side";
import { workbenchStyles } from "./styles";
import "./tabs";
import { type Bench, sliders } from "./values";
import { statedValues, titleOf } from "./words";

const PANEL_SIZES = ["folded", "usual", "tall"];
const PHONE = matchMedia("screen and (max-width: 639px)");

export class Workbench extends LinceElement {
  static override properties = {
    store: { attribute: false },
    compact: { type: Boolean, reflect: true },
    panelSize: { state: true },
    aboutOpen: { state: true },
  };
  static override styles = [workbenchStyles, equationStyles];

  declare store: Store;
  declare compact: boolean | undefined;
  /** On a phone, how much of the screen the panel takes: an index into `PANEL_SIZES`. */
  declare panelSize: number | undefined;
  declare aboutOpen: boolean | undefined;
  /** What the view was last given. */
  context: ViewContext | undefined;

  /** The last scenario that resolved, and what is wrong with the present one. */
  #setup: Resolved | undefined;
  #error: unknown;
  #resolvedFrom = "";
  #entry: ViewEntry | undefined;
  #element: ViewElement | undefined;
  #unsubscribe: (() => void) | undefined;
  readonly #redraw = () => this.requestUpdate();
  readonly #runner = new Runner(this.#redraw);
  readonly #view = new Lazy<ViewElement>(this);
  readonly #editor = new Lazy<Editor>(this);
  readonly #sentence = document.createElement("lince-sentence");

  constructor() {
    super();
    this.addEventListener("lince-settle", () => this.store.settle());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    PHONE.addEventListener("change", this.#redraw);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    PHONE.removeEventListener("change", this.#redraw);
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
    this.#runner.stop();
  }

  get #t(): Translator {
    const { lang, level } = this.store.state;
    return translator(lang ?? detectLang(), level);
  }

  get #views(): ViewEntry[] {
    const { view, level } = this.store.state;
    const description = this.#setup?.description;
    return VIEWS.filter(
      (entry) => description && (entry.applies(description, level) || (entry.ownModel && entry.id === view)),
    );
  }

  get #isSentenceInView(): boolean {
    return !this.compact && PHONE.matches && Boolean(this.#element?.holdsSentence);
  }

  override updated(): void {
    if (this.#isSentenceInView && this.#sentence.parentNode !== this.#element) this.#element?.append(this.#sentence);
  }

  override willUpdate(changed: PropertyValues): void {
    if (this.isConnected && (changed.has("store") || !this.#unsubscribe)) {
      this.#unsubscribe?.();
      this.#unsubscribe = this.store.subscribe(this.#redraw);
    }
    this.#resolve();
    const views = this.#views;
    this.#entry = views.find(({ id }) => id === this.store.state.view) ?? views[0];
    this.context = this.#setup && this.#entry && this.#contextFor(this.#setup, this.#entry);
    this.#element = this.#entry && this.#prepareView(this.#entry);
    if (this.lang !== this.#t.lang) this.lang = this.#t.lang;
  }

  #resolve(): void {
    const { state } = this.store;
    const scenario = scenarioOf(state);
    const hidesUnits = VIEWS.some((view) => view.hidesUnits?.(state));
    const key = JSON.stringify([scenario, hidesUnits]);
    if (key === this.#resolvedFrom) return;
    this.#resolvedFrom = key;
    try {
      this.#setup = hidesUnits ? withoutUnits(resolve(scenario)) : resolve(scenario);
      this.#error = undefined;
    } catch (error) {
      this.#error = error;
      // The last good figure helps while typing or sliding; beside a model just opened it would mislead.
      if (this.store.gesture === undefined && this.#setup?.model !== scenario.model) this.#setup = undefined;
    }
  }

  #contextFor(setup: Resolved, entry: ViewEntry): ViewContext {
    const { model, params, options, description, key } = setup;
    const { store } = this;
    const t = this.#t;
    const outcome = () => this.#runner.get(setup);
    return {
      ...{ model, params, options, description, key, store, t },
      state: store.state,
      level: t.level,
      compact: Boolean(this.compact),
      stale: Boolean(this.#error),
      settings: new Settings(store, entry.id),
      title: entry.ownModel ? t(entry.ownModel.title) : titleOf(t, description),
      caption: [...statedValues(t, description).values()].join("; "),
      get outcome() {
        return outcome();
      },
      get run() {
        return outcome().busy ? undefined : outcome().run;
      },
    };
  }

  #prepareView(entry: ViewEntry): ViewElement | undefined {
    const element = this.#view.get(entry.id, () => loadWithEngine(entry));
    if (!element || !this.context) return undefined;
    if (element !== this.#element) {
      element.addEventListener("view-sentence", (event) => {
        const own = (event as CustomEvent).detail ?? (entry.ownModel ? nothing : undefined);
        Object.assign(this.#sentence, { context: element.context, own, hidden: own === nothing });
      });
      Object.assign(this.#sentence, { context: this.context, own: nothing, hidden: true });
    }
    if (element.lang !== this.#t.lang) element.lang = this.#t.lang;
    element.context = this.context;
    return element;
  }

  #stage(showError: boolean) {
    const t = this.#t;
    const error = this.#error && !this.#entry?.ownModel;
    return html`${error && showError ? noticeBox(t, this.#error, "error") : nothing}
      ${this.#setup ? (this.#element ?? this.#view.placeholder(t)) : html`<p class="waiting muted">${t(M.nothingYet)}</p>`}
      ${error && this.#setup ? callout("warning", t(M.lastGood)) : nothing}`;
  }

  #renderCompact(bench: Bench | undefined) {
    const chosen = this.store.state.sliders;
    const description = this.#entry?.ownModel ? undefined : bench?.setup.description;
    const all = description ? adjustables(description) : [];
    const shown = chosen?.flatMap((wanted) => all.filter(({ name, glyph }) => name === wanted || glyph === wanted));
    return html`<div class="compact">
      <div class="stage">${this.#stage(true)}</div>
      ${this.#element ? this.#sentence : nothing}
      <div class="sliders">${bench && sliders(bench, shown ?? description?.parameters ?? [])}</div>
      ${this.#element?.panel}
    </div>`;
  }

  #renderEditor() {
    const editor = this.#editor.get("editor", () => import("../editor/editor"));
    if (!editor) return this.#editor.placeholder(this.#t);
    return Object.assign(editor, {
      t: this.#t,
      store: this.store,
      state: this.store.state,
      setup: this.#setup,
      error: this.#error,
    });
  }

  override render() {
    const { store } = this;
    const t = this.#t;
    const setup = this.#setup;
    const bench = setup && { t, store, setup };
    if (this.compact) return this.#renderCompact(bench);

    const own = this.#entry?.ownModel;
    const editing = !own && (store.state.editing || !bench);
    const size = this.panelSize ?? 1;
    const story = own ? t(own.about) : t.pick(bench?.setup.description.about);
    const toggleAbout = () => Object.assign(this, { aboutOpen: !this.aboutOpen });
    const resize = (icon: "up" | "down", panelSize: number) =>
      button({
        label: t(icon === "up" ? M.raisePanel : M.lowerPanel),
        icon,
        iconOnly: true,
        look: "quiet",
        disabled: !(panelSize in PANEL_SIZES),
        onClick: () => Object.assign(this, { panelSize }),
      });
    if (!editing) this.#editor.clear();
    return html`<div class="bench ${editing ? "editing" : PANEL_SIZES[size]}">
      <section class="side" aria-label=${t(M.panel)}>
        <div class="title">
          ${editing ? nothing : [resize("down", size - 1), resize("up", size + 1)]}
          <h1 tabindex="-1">${this.context?.title ?? t(M.untitled)}</h1>
        </div>
        <div class="body">
          ${editing ? this.#renderEditor() : about(t, story, Boolean(this.aboutOpen), toggleAbout)}
          ${bench && !own && !editing ? bench.setup.description.warnings.map((warning) => noticeBox(t, warning)) : nothing}
          ${bench && !own ? theory(bench) : nothing} ${this.#element?.panel} ${bench && !own ? values(bench) : nothing}
        </div>
        ${actions(t, store, own ? undefined : editing)}
      </section>
      <div class="main">
        <lince-tabs ?hidden=${!bench} .t=${t} .views=${this.#views} .chosen=${this.#entry?.id ?? ""}
          @tab-choose=${({ detail: view }: CustomEvent<string>) => store.set({ view })}></lince-tabs>
        <div class="scroller">
          <div class="stage" role="tabpanel" aria-label=${t(this.#entry?.title ?? M.views)}>${this.#stage(!editing)}</div>
          ${this.#element && !this.#isSentenceInView ? this.#sentence : nothing}
        </div>
      </div>
    </div>`;
  }
}

define("lince-workbench", Workbench);
