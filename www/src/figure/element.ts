/** `<lince-figure>`: draws a `Figure` with crates/plot, and puts a legend, values, zoom, a table and export around it. */

import { html, nothing, type PropertyValues } from "lit";
import { define, LinceElement } from "../controls/element";
import { noticeBox } from "../controls/feedback";
import { fileStem, saveFile } from "../controls/files";
import { button } from "../controls/inputs";
import { COMMON } from "../controls/messages";
import { call } from "../engine";
import { figurePng, figureSvg } from "./export";
import { markFirstPlot } from "./first-plot";
import { type Drawn, Frame } from "./frame";
import { pressKey } from "./keys";
import { valueLayers, withoutHidden } from "./layers";
import { legend } from "./legend";
import { lookRequest, paletteOf } from "./look";
import { M } from "./messages";
import { Overlay } from "./overlay";
import { followPointers, type Stage } from "./pointer";
import { figureRequest } from "./request";
import type { Figure, FigureElement, FigureEvents, Viewport } from "./spec";
import { styles } from "./styles";
import { summarize } from "./summary";
import { ScreenWatcher, translatorAt } from "./surroundings";
import { tools } from "./tools";

/** At this font size, in pixels, lines and marks have the sizes that a figure gives. */
const NORMAL_FONT_SIZE = 15;
const NARROW_EMS = 34;
const SUMMARY_DELAY_MILLISECONDS = 250;

/** When this changes the figure is of something else, and the reader's zoom means nothing in it. */
const subjectOf = (figure: Figure | undefined) =>
  JSON.stringify([figure?.title, figure?.x.label, figure?.y.label, !figure?.x.log, !figure?.y.log]);

export class LinceFigure extends LinceElement implements FigureElement {
  static override styles = styles;
  static override properties = {
    figure: { attribute: false },
    viewport: { attribute: false },
    hiddenLayers: { attribute: false },
    plain: { type: Boolean, reflect: true },
    pickable: { type: Boolean, reflect: true },
    dragPoints: { type: Boolean, attribute: "drag-points" },
    showsTable: { state: true },
    trouble: { state: true },
  };

  figure: Figure | undefined;
  viewport: Viewport | null = null;
  hiddenLayers: readonly string[] = [];
  caption = "";
  plain = false;
  pickable = false;
  dragPoints = false;
  private showsTable = false;
  private trouble: unknown;

  #t = translatorAt(this);
  #frame: Frame | undefined;
  #size = { width: 0, height: 0, fontSize: NORMAL_FONT_SIZE };
  #overlay = new Overlay();
  #resizing = new ResizeObserver(([entry]) => entry && this.#resize(entry.contentRect));
  #summaryTimer: ReturnType<typeof setTimeout> | undefined;
  #zoomReport: number | undefined;

  #stage: Stage = {
    frame: () => (this.plain ? undefined : this.#frame),
    canZoom: () => this.figure?.zoom !== "none",
    isZoomed: () => this.viewport !== null,
    dragsPoints: () => this.dragPoints,
    zoomTo: (viewport) => this.#zoomTo(viewport),
    pointAt: (cursor, byKey = false) => {
      const words = Object.assign(this.#overlay, { cursor, byKey }).show(this.#stage.frame(), this.#t);
      if (byKey) this.#part(".spoken").textContent = words;
      this.#part(".keys").classList.toggle("shown", !cursor);
    },
    outline: (box) => Object.assign(this.#overlay, { box }).show(this.#frame, this.#t),
    emit: (name, detail) => this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true })),
  };

  constructor() {
    super();
    new ScreenWatcher(this, () => this.#draw());
  }

  get drawn(): Drawn | undefined {
    return this.#frame?.drawn;
  }

  toSvg(): Promise<string> {
    return figureSvg(this.#forExport(), this.viewport, this.#t.decimal);
  }

  toPng(): Promise<Blob> {
    return figurePng(this.#forExport(), this.viewport, this.#t.decimal);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.#resizing.observe(this.#part(".plot"));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizing.disconnect();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    this.#t = translatorAt(this);
    if (!changed.has("figure") || !this.hasUpdated) return;
    this.trouble = undefined;
    const before = changed.get("figure");
    const isNewSubject = before && this.figure && subjectOf(before) !== subjectOf(this.figure);
    if (isNewSubject && this.viewport && !changed.has("viewport")) this.#zoomTo(null);
  }

  protected override render() {
    const [t, { figure, plain }] = [this.#t, this];
    const name = figure?.title || t(M.figure);
    const shown = figure && withoutHidden(figure, this.hiddenLayers);
    const hasValues = shown !== undefined && valueLayers(shown).length > 0;
    const showsTable = this.showsTable && hasValues;
    const whole = button({ label: t(M.resetZoom), icon: "reset", onClick: () => this.#showWhole() });
    return html`${figure && !plain ? this.#header(figure, hasValues) : nothing}
      <div class="body">
        <div class="plot ${showsTable ? "covered" : ""}" role=${plain ? nothing : "application"} tabindex=${plain ? nothing : 0}
          aria-label=${plain ? nothing : name} aria-describedby=${plain ? nothing : "summary keys"}
          @keydown=${this.#onKey} @blur=${() => this.#stage.pointAt(undefined)}>
          <canvas role="img" aria-label=${name} aria-describedby="summary"></canvas>${this.#overlay.element}
        </div>
        <p class="keys shown" id="keys">${plain ? nothing : this.#keyHelp()}</p>
        ${this.viewport && !plain && !showsTable ? html`<div class="whole">${whole}</div>` : nothing}
        ${
          showsTable
            ? html`<lince-figure-table .figure=${shown} .t=${t} .room=${this.#size.height / this.#size.fontSize}></lince-figure-table>`
            : nothing
        }
        ${this.trouble ? noticeBox(t, this.trouble, "error") : nothing}
      </div>
      <p class="visually-hidden" id="summary" ?hidden=${plain}></p>
      <p class="visually-hidden spoken" aria-live="polite"></p>
      <i class="probe" @transitionend=${() => this.#draw()}></i>`;
  }

  protected override firstUpdated(): void {
    const plot = this.#part(".plot");
    followPointers(plot, this.#stage);
    if (this.isConnected) this.#resizing.observe(plot);
  }

  protected override updated(): void {
    this.#draw();
  }

  #part<Part extends HTMLElement>(selector: string): Part {
    return this.renderRoot.querySelector(selector) as Part;
  }

  #header(figure: Figure, hasValues: boolean) {
    return html`<div class="head ${this.#isNarrow() ? "narrow" : ""}">
      ${legend(figure, this.hiddenLayers, this.#t, (id) => this.#toggle(id))}
      ${tools({
        t: this.#t,
        narrow: this.#isNarrow(),
        zoom: this.#stage.canZoom() ? (magnification) => this.#magnify(magnification) : undefined,
        toggleTable: hasValues ? () => this.#toggleTable() : undefined,
        showsTable: this.showsTable && hasValues,
        save: (format) => this.#save(format),
      })}
    </div>`;
  }

  #keyHelp(): string {
    const hasMarkers = this.figure?.layers.some((layer) => layer.type === "points");
    return [M.cursorKeys, hasMarkers && M.pointKeys, this.pickable && M.pickKeys, this.#stage.canZoom() && M.zoomKeys]
      .map((message) => (message ? this.#t(message) : ""))
      .join(" ");
  }

  #isNarrow(): boolean {
    return this.#size.width < NARROW_EMS * this.#size.fontSize;
  }

  #resize({ width, height }: DOMRectReadOnly): void {
    const wasNarrow = this.#isNarrow();
    this.#size = { ...this.#size, width, height };
    this.#draw();
    // Changing the header here would resize the plot from within its own observer.
    if (this.showsTable || wasNarrow !== this.#isNarrow()) requestAnimationFrame(() => this.requestUpdate());
  }

  #draw(): void {
    const { width, height } = this.#size;
    if (width < 1 || height < 1 || !this.isConnected) return;
    const canvas = this.#part<HTMLCanvasElement>("canvas");
    this.#frame = undefined;
    try {
      if (this.figure) this.#paint(withoutHidden(this.figure, this.hiddenLayers), canvas);
    } catch (error) {
      this.trouble ??= error;
    }
    // An older picture must not pass for this one.
    canvas.hidden = !this.#frame;
    this.#overlay.show(this.#stage.frame(), this.#t);
    if (!this.#frame) return;
    if (!this.plain) markFirstPlot();
    this.#summarizeSoon();
    this.#stage.emit("figure-drawn", null);
  }

  #paint(figure: Figure, canvas: HTMLCanvasElement): void {
    const style = getComputedStyle(this);
    const { width, height } = this.#size;
    this.#size.fontSize = Number.parseFloat(style.fontSize) || NORMAL_FONT_SIZE;
    const type = this.#size.fontSize * (Number(style.getPropertyValue("--figure-scale")) || 1);
    const fontSize = Math.round(type * (width < NARROW_EMS * type ? 0.8 : 0.88));
    const [palette, ratio, scale] = [paletteOf(style), devicePixelRatio, type / NORMAL_FONT_SIZE];
    const metrics = { width, height, ratio, scale, fontSize, font: style.fontFamily, decimal: this.#t.decimal };
    const request = { figure: figureRequest(figure, this.viewport, palette), look: lookRequest(metrics, palette) };
    this.#frame = new Frame(call<Drawn>("draw_figure", request, canvas), figure);
    // Exactly one canvas pixel to a device pixel, or the browser would resample it.
    canvas.style.width = `${canvas.width / ratio}px`;
  }

  /** The first summary comes at once; later ones wait for a slider to rest. */
  #summarizeSoon(): void {
    const summary = this.#part("#summary");
    const write = () => {
      summary.textContent = this.#frame ? summarize(this.#frame, this.#t) : "";
    };
    clearTimeout(this.#summaryTimer);
    if (summary.textContent) this.#summaryTimer = setTimeout(write, SUMMARY_DELAY_MILLISECONDS);
    else write();
  }

  #onKey(event: KeyboardEvent): void {
    if (!pressKey(event, this.#stage, this.#overlay.cursor)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #toggle(id: string): void {
    const others = this.hiddenLayers.filter((hidden) => hidden !== id);
    this.hiddenLayers = others.length < this.hiddenLayers.length ? others : [...others, id];
    this.#stage.emit("figure-toggle", [...this.hiddenLayers]);
  }

  async #toggleTable(): Promise<void> {
    try {
      await import("./table");
      this.showsTable = !this.showsTable;
    } catch {
      this.trouble = { code: "not-loaded", message: this.#t(COMMON.notLoaded) };
    }
  }

  #magnify(magnification: number): void {
    const frame = this.#frame;
    if (frame) this.#zoomTo(frame.moved(frame.center, frame.center, magnification));
  }

  #showWhole(): void {
    this.#zoomTo(null);
    this.#part(".plot").focus();
  }

  #zoomTo(viewport: Viewport | null): void {
    this.viewport = viewport;
    if (this.#zoomReport !== undefined) cancelAnimationFrame(this.#zoomReport);
    this.#zoomReport = requestAnimationFrame(() => this.#stage.emit("figure-zoom", viewport));
  }

  #forExport(): Figure {
    const figure = this.figure ?? { x: {}, y: {}, layers: [] };
    return { ...withoutHidden(figure, this.hiddenLayers), caption: figure.caption ?? this.caption };
  }

  async #save(format: "png" | "svg"): Promise<void> {
    try {
      const name = `${fileStem(this.figure?.title ?? "")}.${format}`;
      if (format === "png") saveFile(name, await this.toPng(), "image/png");
      else saveFile(name, await this.toSvg(), "image/svg+xml");
    } catch (error) {
      this.trouble = error;
    }
  }
}

define("lince-figure", LinceFigure);

declare global {
  interface HTMLElementTagNameMap {
    "lince-figure": LinceFigure;
  }
  interface HTMLElementEventMap extends FigureEventMap {}
}

type FigureEventMap = { [Name in keyof FigureEvents]: CustomEvent<FigureEvents[Name]> };
