import { css, html, nothing, type PropertyValues } from "lit";
import { guard } from "lit/directives/guard.js";
import { button, callout, define, noticeBox, noticeText, Player, segmented } from "../../controls";
import type { Figure, FigureElement, FigureEvents, Pick } from "../../figure/spec";
import { pairStyles, rollButton } from "../pair";
import { ViewElement } from "../view";
import { ONE_NODE, withNodeAt } from "./drawing";
import {
  curvesFigure,
  earlyFigure,
  MOST_IN_MATRIX,
  MOST_IN_TABLE,
  matrixFigure,
  matrixTable,
  vaccinationFigure,
} from "./figures";
import { M } from "./messages";
import { NO_NODES, panel } from "./panel";
import "./paste";
import { layoutOf, Picture } from "./picture";
import { MOST_SHOWN, Results, type Scene } from "./results";
import { networkSetup, PASTED, SAMPLE_TEXT } from "./setup";
import { draw, limitOf, removeNode, tapNode, tapToDraw } from "./taps";
import { curvesSentence, earlySentence, matrixSentence, networkFacts, vaccinationSentence } from "./words";

const SHOWS = ["curves", "vaccination", "early", "matrix"] as const;
const SENTENCES = {
  curves: curvesSentence,
  vaccination: vaccinationSentence,
  early: earlySentence,
  matrix: matrixSentence,
};
const TAPS = ["infect", "vaccinate", "draw"] as const;

export default class NetworkView extends ViewElement {
  static override styles = [
    pairStyles,
    css`
      .pair { --first: 2.5fr; }
      .group { gap: 0.45em; margin-bottom: 0.6em; }
      .group > .segmented { align-self: start; }
      .kind { flex-wrap: nowrap; }
      .kind :is(.field, select) { flex: 1; min-width: 0; }
      .matrix { display: flex; align-items: safe center; justify-content: safe center; overflow: auto; }
      .matrix :is(th, td) { padding: 0.25em 0.55em; text-align: center; }
      .matrix td:last-child { border-left: 1px solid var(--edge); text-align: start; }
      .one { color: var(--accent); }
      .taps { flex: 1 0 100%; }
      .taps .hint { flex: 1 1 10em; }
      @container (max-width: 44em) {
        .taps .hint { font-size: 0.8em; line-height: 1.2; }
      }
    `,
  ];

  override readonly holdsSentence = true;
  readonly #results = new Results(this);
  readonly #player = new Player(this, 10);
  readonly #picture = new Picture();
  #scene: Scene | undefined;
  /** Until the reader moves it, the time rests where there is most to see. */
  #restingAt: number | undefined = this.#player.position;
  #pixelsPerUnit = 200;
  #chosen: number | undefined;
  #isPasting = false;
  #wasRefused = false;

  get #shows() {
    return SHOWS.filter((_, index) => index < 2 || this.context.level === "university");
  }

  get #show() {
    return this.context.settings.choice("show", this.#shows, "curves");
  }

  get #taps() {
    if (Number.isFinite(limitOf(this.context))) return ["vaccinate"] as const;
    return TAPS.filter((tap) => tap !== "draw" || this.#scene?.setup.drawing);
  }

  get #tap() {
    const taps = this.#taps;
    return this.context.settings.choice("tap", taps, taps.at(taps.length === 2 ? 0 : -1) ?? "infect");
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#scene = this.#results.get(this.context, this.#show === "vaccination");
    const { outbreak, setup } = this.#scene ?? {};
    if (this.#tap !== "draw" || (this.#chosen ?? 0) >= (setup?.drawing?.places.length ?? 0)) this.#chosen = undefined;
    if (changed.has("context")) this.#wasRefused = false;
    if (this.#player.playing || this.#player.position !== this.#restingAt) this.#restingAt = undefined;
    if (!outbreak || this.#restingAt === undefined) return;
    const ill = outbreak.first.I;
    const telling = (setup?.options.disease === "sir" ? 0.9 : 0.6) * Math.max(...ill);
    const isSettingUp = this.#tap !== "infect";
    this.#restingAt = isSettingUp
      ? 0
      : Math.max(
          0,
          ill.findIndex((count) => count >= telling),
        ) / Math.max(1, ill.length - 1);
    this.#player.position = this.#restingAt;
  }

  #nodeAt({ layer = "", index = -1 }: Pick): number | undefined {
    return this.#picture.groups[layer]?.[index];
  }

  #rewind(): void {
    this.#restingAt = undefined;
    this.#player.seek(0);
  }

  #onPick({ detail }: CustomEvent<Pick>): void {
    const [scene, tap, node] = [this.#scene, this.#tap, this.#nodeAt(detail)];
    if (!scene || (tap !== "draw" && node === undefined)) return;
    if (tap === "draw" && scene.setup.drawing) {
      this.#chosen = tapToDraw(this.context, scene.setup.drawing, [detail.x, detail.y], node, this.#chosen);
    } else if (tap !== "draw" && node !== undefined) this.#wasRefused = !tapNode(this.context, scene, tap, node);
    this.#rewind();
  }

  #onDrag({ detail }: CustomEvent<FigureEvents["figure-drag"]>): void {
    const [drawing, node] = [this.#scene?.setup.drawing, this.#nodeAt(detail.from)];
    if (drawing && node !== undefined)
      draw(this.context, withNodeAt(drawing, node, [detail.x, detail.y]), "network-node");
    if (detail.done) this.context.store.settle();
  }

  /** Nodes are sized to the room between them. */
  #onDrawn({ target }: Event): void {
    const { drawn } = target as FigureElement;
    const measured = drawn ? drawn.width / (drawn.x[1] - drawn.x[0]) : 0;
    if (!(measured > 0) || Math.abs(measured / this.#pixelsPerUnit - 1) < 0.08) return;
    this.#pixelsPerUnit = measured;
    requestAnimationFrame(() => this.requestUpdate());
  }

  #openPaste(isOpen: boolean): void {
    this.#isPasting = isOpen;
    this.requestUpdate();
  }

  #onText({ detail }: CustomEvent<string>): void {
    const { store, settings } = this.context;
    store.attach(PASTED, detail);
    settings.set(NO_NODES);
  }

  #caption({ t, setup: { kind, options } }: Scene): string {
    const rates = `β = ${t.number(options.beta)}${options.disease === "si" ? "" : `; γ = ${t.number(options.gamma)}`}`;
    return `${t(M[kind === "random" ? "randomGraph" : kind])}; ${options.disease.toUpperCase()}; ${rates}; ${t(M.seed)} ${options.seed}`;
  }

  #tapTools(scene: Scene) {
    const { t, settings, compact } = this.context;
    const [tap, chosen, limit] = [this.#tap, this.#chosen, limitOf(this.context)];
    const options = this.#taps.map((value) => ({ value, label: t(M[value]) }));
    const erase = () => {
      if (chosen === undefined) draw(this.context, ONE_NODE);
      else removeNode(this.context, scene, chosen);
      this.#chosen = undefined;
    };
    const left = Math.max(0, limit - scene.setup.options.vaccinated.length);
    const help =
      chosen !== undefined ? M.joinHelp : { infect: M.infectHelp, vaccinate: M.vaccinateHelp, draw: M.drawHelp }[tap];
    const words = this.#wasRefused ? t(left ? M.noCure : M.noDoses) : t(help);
    return html`<div class="row taps">
      ${options.length > 1 && !compact ? segmented({ label: t(M.tap), value: tap, options, onChange: (tap) => settings.set({ tap }) }) : nothing}
      ${tap === "draw" ? button({ label: t(chosen === undefined ? M.eraseAll : M.erase), icon: "trash", iconOnly: true, onClick: erase }) : nothing}
      <span class="hint" role="status">${words} ${Number.isFinite(limit) ? t(M.dosesLeft, { count: left }) : nothing}</span>
    </div>`;
  }

  #beside(scene: Scene | undefined, time: number, place: "first" | "second") {
    const { t, title } = this.context;
    const show = this.#show;
    const nodes = scene?.network.nodes ?? 0;
    if (scene && show === "matrix" && nodes <= MOST_IN_TABLE)
      return html`<div class="${place} matrix">${matrixTable(scene)}</div>`;
    if (scene && show === "matrix" && scene.network.from.length > MOST_IN_MATRIX)
      return html`<p class="${place} matrix hint">${t(M.hugeMatrix)}</p>`;
    const make = (): Figure | undefined => {
      const makers = { curves: curvesFigure, vaccination: vaccinationFigure, early: earlyFigure, matrix: matrixFigure };
      const figure = scene && makers[show](scene, time);
      return figure && { ...figure, title: `${title}: ${t(M[show])}` };
    };
    const inputs = [
      this.context,
      scene?.network,
      scene?.outbreak,
      scene?.equations,
      scene?.comparison,
      show === "curves" && time,
    ];
    return html`<lince-figure class=${place} .figure=${guard(inputs, make)} .caption=${scene ? this.#caption(scene) : ""}></lince-figure>`;
  }

  #notes({ t, network, outbreak, equations, comparison, setup }: Scene) {
    const read = new Set(network.warnings.map(({ code }) => code));
    const stepped = t.level === "university" && this.#show === "curves" ? equations?.stepped.warning : null;
    const all = [outbreak, equations, comparison].flatMap((result) => result?.warnings ?? []).concat(stepped ?? []);
    const troubles = new Map(all.filter(({ code }) => !read.has(code)).map((warning) => [warning.code, warning]));
    const history = outbreak?.history;
    return html`${setup.isDamaged ? callout("warning", t(M.damaged)) : nothing}
      ${read.size ? callout("info", network.warnings.map((warning) => noticeText(t, warning)).join(" ")) : nothing}
      ${[...troubles.values()].map((warning) => noticeBox(t, warning))}
      ${history && history.end < setup.options.end ? callout("warning", t(M.shortHistory, { time: t.number(history.end, 3) })) : nothing}
      ${network.nodes > MOST_SHOWN.nodes ? html`<p class="hint">${t(M.tooLarge, { limit: MOST_SHOWN.nodes })}</p>` : nothing}
      ${network.nodes <= MOST_SHOWN.nodes && network.from.length > MOST_SHOWN.edges ? html`<p class="hint">${t(M.tooDense)}</p>` : nothing}`;
  }

  override render() {
    const { t, settings, title, compact, state, level } = this.context;
    const scene = this.#scene;
    const layout = scene && layoutOf(scene);
    const time = this.#player.position * (scene?.setup.options.end ?? 0);
    const byEquations = level === "university" && settings.flag("chances");
    const moment = {
      time,
      playing: this.#player.playing,
      byEquations,
      chosen: this.#chosen,
      pixelsPerUnit: this.#pixelsPerUnit,
    };
    const figure = scene && layout && { ...this.#picture.figure(scene, layout, moment), title };
    const [isHuge, isAlone] = [scene && !layout, compact && settings.text("show") === undefined];
    const now = `t = ${t.number(time, 3)}`;
    const shows = this.#shows.map((value) => ({ value, label: t(M[value]) }));
    const choices = compact
      ? nothing
      : segmented({ label: t(M.show), value: this.#show, options: shows, onChange: (show) => settings.set({ show }) });
    const whole = html`<lince-figure class="first" pickable ?drag-points=${this.#tap === "draw"} .figure=${figure}
        .caption=${scene ? `${this.#caption(scene)}; ${now}` : ""}
        @figure-pick=${this.#onPick} @figure-drag=${this.#onDrag} @figure-drawn=${this.#onDrawn}></lince-figure>
      <div class="toolbar">${this.#player.controls(t, now)} ${rollButton(this.context)} ${scene && this.#tapTools(scene)}</div>
      ${isAlone ? nothing : html`${this.#beside(scene, time, "second")}<div class="choices">${choices}</div>`}`;
    return html`${scene ? nothing : this.#results.report(t)}
      <div class="pair ${isHuge || isAlone ? "alone" : ""}">
        ${isHuge ? html`${this.#beside(scene, Infinity, "first")}<div class="toolbar">${choices}${rollButton(this.context)}</div>` : whole}
        <slot></slot>
      </div>
      ${scene && [this.#results.report(t), this.#notes(scene), compact ? nothing : networkFacts(scene)]}
      <lince-network-paste .t=${t} .text=${state.attachments[PASTED] ?? SAMPLE_TEXT} .open=${this.#isPasting}
        @network-text=${this.#onText} @close=${() => this.#openPaste(false)}></lince-network-paste>`;
  }

  protected override controls() {
    const { context } = this;
    if (context.compact) return nothing;
    const scene = this.#scene;
    const make = () => panel(context, scene?.setup ?? networkSetup(context.store), scene, () => this.#openPaste(true));
    return html`${guard([context, scene?.network, scene?.equations], make)}`;
  }

  protected override sentence() {
    return (this.#scene && SENTENCES[this.#show](this.#scene)) ?? "";
  }
}

define("lince-network-view", NetworkView);
