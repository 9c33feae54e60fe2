import { css, html, nothing } from "lit";
import { type PhaseLine, type PhasePlane, portraitRequest } from "../../api/portraits";
import { button, define, noticeBox, toggle } from "../../controls";
import type { FigureElement, Pick, Viewport } from "../../figure/spec";
import { Task } from "../../workbench/task";
import { keepZoom, picked, planeChoosers, planeOf, zoomOf } from "../axes";
import { ViewElement } from "../view";
import { type LineScene, lineFigure, lineSentence } from "./line";
import { M } from "./messages";
import { planeFigure, planeSentence, type Scene, sectionNote } from "./plane";

const MOST_STARTS = 24;
/** Larger models are worked out in the worker. */
const MOST_VARIABLES_HERE = 6;
const PIXELS_BETWEEN_ARROWS = 42;
const COLUMNS_WITH_ROOM = 13;

export default class PhaseView extends ViewElement {
  static override styles = css`
    @media (max-width: 30em) {
      .fill { flex-basis: 19em; }
      .toolbar .hint { flex: 1 1 10em; font-size: 0.8em; line-height: 1.2; }
    }
  `;

  readonly #planeTask = new Task<PhasePlane>(this);
  readonly #lineTask = new Task<PhaseLine>(this);
  #plane: Scene | undefined;
  #line: LineScene | undefined;
  #grid = { columns: 20, rows: 14 };

  /** Stored as `x_y,x_y`. */
  get #starts(): [number, number][] {
    const pairs = (this.context.settings.list("starts") ?? []).map((pair) => pair.split("_").map(Number));
    return pairs
      .filter((pair): pair is [number, number] => pair.length === 2 && pair.every(Number.isFinite))
      .slice(-MOST_STARTS);
  }

  protected override willUpdate(): void {
    const { t, model, params, options, description, settings } = this.context;
    const [variable, another] = description.variables;
    const [zoom, roomy] = [zoomOf(settings), this.#grid.columns >= COLUMNS_WITH_ROOM];
    const order = (name: string, own: object, subject: string) => {
      const request = portraitRequest(model, params, { start: options.start, end: options.end, ...own });
      const isSmall = description.variables.length <= MOST_VARIABLES_HERE;
      return { name, request, subject, here: isSmall ? { request, isWhole: () => true } : undefined };
    };
    this.#plane = this.#line = undefined;
    if (another) {
      const { x, y } = planeOf(this.context);
      const own = {
        x: x.name,
        y: y.name,
        xRange: zoom?.x,
        yRange: zoom?.y,
        starts: this.#starts,
        fill: settings.flag("fill"),
      };
      const plane = this.#planeTask.get(order("phase_plane", { ...own, ...this.#grid }, x.name + y.name + model));
      this.#plane = plane && { t, description, plane, roomy };
    } else if (variable) {
      const line = this.#lineTask.get(order("phase_line", { range: zoom?.x }, model));
      this.#line = line && { t, variable, line, roomy };
    }
  }

  #onDrawn(event: Event): void {
    const { width = 0, height = 0 } = (event.target as FigureElement).drawn ?? {};
    const count = (pixels: number) => Math.max(8, Math.min(40, Math.round(pixels / PIXELS_BETWEEN_ARROWS)));
    const [columns, rows] = [count(width), count(height)];
    // A change of one may come from the labels of the ticks, and is not worth a second drawing.
    if (Math.abs(columns - this.#grid.columns) < 2 && Math.abs(rows - this.#grid.rows) < 2) return;
    this.#grid = { columns, rows };
    this.requestUpdate();
  }

  #onPick({ detail: { x, y } }: CustomEvent<Pick>): void {
    const { settings, store } = this.context;
    if (this.#line) store.setParam(this.#line.variable.name, picked(x, this.#line.line.range));
    if (!this.#plane) return;
    const { xRange, yRange } = this.#plane.plane;
    const starts = [...this.#starts, [picked(x, xRange), picked(y, yRange)]].slice(-MOST_STARTS);
    settings.set({ starts: starts.map((start) => start.join("_")) });
  }

  #toolbar({ plane, description }: Scene) {
    const { t, settings, compact } = this.context;
    const canFill =
      description.kind === "continuous" && description.autonomous && plane.section !== "slice" && !compact;
    const onChange = (fill: boolean) => settings.set({ fill: fill || null });
    const clear = button({ label: t(M.clear), icon: "trash", onClick: () => settings.set({ starts: null }) });
    return html`<div class="toolbar">
      ${canFill ? toggle({ label: t(M.fill), checked: settings.flag("fill"), onChange }) : nothing}
      ${this.#starts.length ? clear : html`<span class="hint">${t(M.clickForOrbit)}</span>`}
    </div>`;
  }

  override render() {
    const { t, settings, title, caption, description } = this.context;
    const [plane, line] = [this.#plane, this.#line];
    const figure = plane ? planeFigure(plane) : line && lineFigure(line);
    // In a slice the field says little of the orbit, and would seem to contradict it.
    const hidden = settings.list("hide") ?? (plane?.plane.section === "slice" ? ["field", "x", "y"] : []);
    const note = plane && sectionNote(plane);
    const told = new Set(description.warnings.map(({ message }) => message));
    return html`<lince-figure class="fill" pickable .figure=${figure && { ...figure, title }} .caption=${caption}
        .hiddenLayers=${hidden} .viewport=${zoomOf(settings)} @figure-pick=${this.#onPick} @figure-drawn=${this.#onDrawn}
        @figure-zoom=${({ detail }: CustomEvent<Viewport | null>) => keepZoom(settings, detail)}
        @figure-toggle=${({ detail }: CustomEvent<string[]>) => settings.set({ hide: detail })}></lince-figure>
      ${(description.variables.length > 1 ? this.#planeTask : this.#lineTask).report(t)}
      ${plane?.plane.warnings.filter(({ message }) => !told.has(message)).map((warning) => noticeBox(t, warning))}
      ${plane ? this.#toolbar(plane) : html`<p class="hint">${t(M.clickForStart)}</p>`}
      ${note ? html`<p class="hint">${note}</p>` : nothing}`;
  }

  protected override controls() {
    const { description, compact } = this.context;
    return description.variables.length > 2 && !compact ? planeChoosers(this.context, { starts: null }) : nothing;
  }

  protected override sentence() {
    return this.#plane ? planeSentence(this.#plane) : this.#line ? lineSentence(this.#line) : nothing;
  }
}

define("lince-phase-view", PhaseView);
