import { css, html, nothing } from "lit";
import { type Bifurcation, type OrbitDiagram, portraitRequest } from "../../api/portraits";
import { define, noticeBox, toggle } from "../../controls";
import type { Pick, Viewport } from "../../figure/spec";
import { Task } from "../../workbench/task";
import {
  AXES,
  chooser,
  chosen,
  keepZoom,
  mainVariable,
  NO_ZOOM,
  paramsWithout,
  picked,
  varied,
  variedControls,
  zoomOf,
} from "../axes";
import { ViewElement } from "../view";
import { diagramFigure, diagramSentence, lyapunovFigure, type Scene } from "./figures";
import { M } from "./messages";

const ORBITS = { count: 1200, keep: 400, skip: 1500 };
/** In a close-up, orbits need longer to settle to within a pixel. */
const SKIP_WHEN_ZOOMED = 8000;

export default class BifurcationView extends ViewElement {
  static override styles = css`
    .exponent { flex: none; height: 12em; }
    @media (max-width: 30em) {
      .fill { flex-basis: 21em; }
    }
  `;

  override readonly holdsSentence = true;
  readonly #branches = new Task<Bifurcation>(this);
  readonly #orbits = new Task<OrbitDiagram>(this);
  #scene: Scene | undefined;

  get #showsExponent(): boolean {
    const { settings, description, level, compact } = this.context;
    return description.kind === "discrete" && settings.flag("lyapunov", level === "university" && !compact);
  }

  protected override willUpdate(): void {
    const { t, model, params, options, description, settings } = this.context;
    const { quantity: parameter, range: whole } = varied(this.context, description.parameters);
    const variable = chosen(settings, "variable", description.variables, mainVariable(description));
    const zoom = zoomOf(settings);
    const range = zoom?.x ?? whole;
    const request = (own: object) =>
      portraitRequest(model, paramsWithout(params, parameter), {
        start: options.start,
        parameter: parameter.name,
        range,
        ...own,
      });
    const subject = parameter.name + model;
    const diagram = description.autonomous
      ? this.#branches.get({ name: "bifurcation", request: request({}), subject })
      : undefined;
    const close = zoom && { within: zoom.y, skip: SKIP_WHEN_ZOOMED };
    const late = request({ ...ORBITS, ...close, variable: variable.name, lyapunov: this.#showsExponent });
    const orbits =
      description.kind === "discrete"
        ? this.#orbits.get({ name: "orbit_diagram", request: late, subject: variable.name + subject })
        : undefined;
    const color = description.variables.indexOf(variable);
    const isReady = description.autonomous ? diagram : orbits;
    this.#scene = isReady && { t, parameter, variable, color, range, diagram, orbits };
  }

  #onPick({ detail }: CustomEvent<Pick>): void {
    const scene = this.#scene;
    if (scene) this.context.store.setParam(scene.parameter.name, picked(detail.x, scene.range));
  }

  override render() {
    const { t, settings, title, caption, description, compact } = this.context;
    const scene = this.#scene;
    const exponent = html`<lince-figure class="exponent" pickable .figure=${scene && lyapunovFigure(scene)}
      .caption=${caption} @figure-pick=${this.#onPick}></lince-figure>`;
    const onChange = (lyapunov: boolean) => settings.set({ lyapunov });
    const hasOrbits = description.kind === "discrete";
    return html`<lince-figure class="fill" pickable .figure=${scene && { ...diagramFigure(scene), title }} .caption=${caption}
        .hiddenLayers=${settings.list("hide") ?? ["unstable-cycles"]} .viewport=${zoomOf(settings)} @figure-pick=${this.#onPick}
        @figure-zoom=${({ detail }: CustomEvent<Viewport | null>) => keepZoom(settings, detail)}
        @figure-toggle=${({ detail }: CustomEvent<string[]>) => settings.set({ hide: detail })}></lince-figure>
      <slot></slot>
      ${this.#showsExponent ? exponent : nothing}
      ${description.autonomous ? this.#branches.report(t) : nothing} ${hasOrbits ? this.#orbits.report(t) : nothing}
      ${scene?.diagram?.warnings.map((warning) => noticeBox(t, warning, "info"))}
      <div class="toolbar">
        ${hasOrbits && !compact ? toggle({ label: t(M.lyapunov), checked: this.#showsExponent, onChange }) : nothing}
        ${scene ? html`<span class="hint">${t(M.click, { name: scene.parameter.glyph })}</span>` : nothing}
      </div>`;
  }

  protected override controls() {
    const { t, description, settings, compact } = this.context;
    if (compact) return nothing;
    const among = description.variables;
    const value = chosen(settings, "variable", among, mainVariable(description));
    return [
      variedControls(this.context, description.parameters),
      among.length > 1
        ? chooser(this.context, { key: "variable", label: t(AXES.variable), among, value, also: NO_ZOOM })
        : nothing,
    ];
  }

  protected override sentence() {
    return this.#scene ? diagramSentence(this.#scene) : nothing;
  }
}

define("lince-bifurcation-view", BifurcationView);
