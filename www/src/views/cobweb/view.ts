import { html, nothing } from "lit";
import { type Cobweb, portraitRequest } from "../../api/portraits";
import { button, define, noticeBox, Player, slider } from "../../controls";
import type { Pick, Viewport } from "../../figure/spec";
import { Task } from "../../workbench/task";
import { keepZoom, picked, zoomOf } from "../axes";
import { ViewElement } from "../view";
import { cobwebFigure, cobwebSentence, type Scene } from "./figure";
import { M } from "./messages";

const HIGHEST_ITERATE = 8;
const SECONDS = { eachStep: 0.6, most: 30 };

export default class CobwebView extends ViewElement {
  readonly #task = new Task<Cobweb>(this);
  readonly #player = new Player(this);
  #scene: Scene | undefined;

  /** A presenter's clicker takes a step, once stepping has begun and while there are steps left. */
  readonly #onAdvance = (event: Event) => {
    const steps = (this.#scene?.steps ?? 0) + (event as CustomEvent<number>).detail;
    if (this.#player.position === 1 || steps < 0) return;
    event.preventDefault();
    this.#seek(steps);
  };

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("lince-advance", this.#onAdvance);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("lince-advance", this.#onAdvance);
  }

  get #iterate(): number {
    return Math.round(this.context.settings.number("iterate", 1, 1, HIGHEST_ITERATE));
  }

  #seek(steps: number): void {
    this.#player.seek(Math.min(1, steps / Math.max(1, (this.#scene?.web.terms.length ?? 0) - 1)));
  }

  protected override willUpdate(): void {
    const { t, model, params, options, description, settings } = this.context;
    const [[variable], iterate] = [description.variables, this.#iterate];
    const own = { start: options.start, end: options.end, iterate, range: zoomOf(settings)?.x };
    const request = portraitRequest(model, params, own);
    const web = this.#task.get({ name: "cobweb", request, subject: model, here: { request, isWhole: () => true } });
    const all = (web?.terms.length ?? 1) - 1;
    this.#player.seconds = Math.min(SECONDS.most, SECONDS.eachStep * Math.max(1, all));
    this.#scene = web &&
      variable && { t, variable, web, iterate, steps: Math.floor(this.#player.position * all + 1e-9) };
  }

  #onPick({ detail }: CustomEvent<Pick>): void {
    if (this.#scene) this.context.store.setParam(this.#scene.variable.name, picked(detail.x, this.#scene.web.range));
  }

  override render() {
    const { t, settings, title, caption, description } = this.context;
    const scene = this.#scene;
    const steps = scene?.steps ?? 0;
    const reading = `${description.time.glyph} = ${t.number(description.start + steps * this.#iterate)}`;
    const step = () => this.#seek(this.#player.position === 1 ? 1 : steps + 1);
    const told = new Set(description.warnings.map(({ message }) => message));
    return html`<lince-figure class="fill" pickable .figure=${scene && { ...cobwebFigure(scene), title }} .caption=${caption}
        .viewport=${zoomOf(settings)} @figure-pick=${this.#onPick}
        @figure-zoom=${({ detail }: CustomEvent<Viewport | null>) => keepZoom(settings, detail)}></lince-figure>
      ${this.#task.report(t)}
      ${scene?.web.warnings.filter(({ message }) => !told.has(message)).map((warning) => noticeBox(t, warning))}
      <div class="toolbar">
        ${button({ label: t(M.step), icon: "step", iconOnly: true, onClick: step })} ${this.#player.controls(t, reading)}
      </div>`;
  }

  protected override controls() {
    const { t, settings, compact } = this.context;
    const onInput = (iterate: number) => settings.set({ iterate });
    return compact
      ? nothing
      : slider({ t, label: t(M.iterate), value: this.#iterate, min: 1, max: HIGHEST_ITERATE, integer: true, onInput });
  }

  protected override sentence() {
    return this.#scene ? cobwebSentence(this.#scene) : nothing;
  }
}

define("lince-cobweb-view", CobwebView);
