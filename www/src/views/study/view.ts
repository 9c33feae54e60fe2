/** The guided study. Settings: `hidden` lists the steps left for the reader to try, and `steps` keeps only those listed. */

import { css, html, nothing } from "lit";
import type { Analysis } from "../../api/study";
import { button, COMMON, define, fileStem, menu, noticeBox, saveFile } from "../../controls";
import "../../diagram/element";
import "../../figure/element";
import { messages } from "../../i18n";
import { Task } from "../../workbench/task";
import { type ViewContext, ViewElement } from "../view";
import { compose } from "./compose";
import type { Step } from "./document";
import { htmlFile, type Study } from "./html-file";
import { latexFile } from "./latex-file";
import { block, type Medium, stepHeader, studyStyles } from "./render";

const M = messages({
  tryFirst: { en: "Let me try first", pt: "Tentar primeiro" },
  next: { en: "Show the next step", pt: "Mostrar o passo seguinte" },
  showAll: { en: "Show all", pt: "Mostrar tudo" },
  show: { en: "Show", pt: "Mostrar" },
  hide: { en: "Hide", pt: "Ocultar" },
  print: { en: "Print", pt: "Imprimir" },
  export: { en: "Export", pt: "Exportar" },
  html: { en: "Web page (HTML)", pt: "Página web (HTML)" },
  latex: { en: "LaTeX document", pt: "Documento LaTeX" },
  study: { en: "study", pt: "estudo" },
});

/** Up to this size an analysis takes a few milliseconds, and follows a slider best on this thread. */
const FEW_VARIABLES = 4;
const SHORT_TEXT = 600;

class StudyView extends ViewElement {
  static override properties = { trouble: { state: true } };
  static override styles = [
    studyStyles,
    css`
      :host { gap: 0; }
      .toolbar { padding-bottom: 0.7em; }
      .step:first-child { padding-top: 0; border-top: 0; }
      .task { font-style: italic; }
      lince-figure { height: 21em; }
      lince-diagram { max-width: 52em; font-size: 1.1em; }
      .values { display: none; }
      @media print {
        :host, .step { display: block; }
        .step > * + * { margin-top: 0.7em; }
        .toolbar, button { display: none; }
        .values { display: block; padding-bottom: 0.7em; }
        .task { margin-bottom: 7em; }
      }
    `,
  ];

  declare trouble: unknown;
  readonly #task = new Task<Analysis>(this);
  /** The description goes with the analysis made from it, as the next one may still be on its way. */
  #written: { analysis: Analysis; context: ViewContext; steps: Step[] } | undefined;

  readonly #advance = (event: Event) => {
    if ((event as CustomEvent<number>).detail > 0 && this.#revealNext()) event.preventDefault();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("lince-advance", this.#advance);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("lince-advance", this.#advance);
  }

  /** A formula that is wider than its place scrolls, and then has to be within the keyboard's reach. */
  protected override updated(): void {
    requestAnimationFrame(() => {
      for (const lines of this.renderRoot.querySelectorAll(".lines")) {
        if (lines.scrollWidth > lines.clientWidth) lines.setAttribute("tabindex", "0");
        else lines.removeAttribute("tabindex");
      }
    });
  }

  #steps(): Step[] | undefined {
    const { context } = this;
    const { t, model, params, options, description, settings } = context;
    const request = { model, params, options };
    const isSmall =
      description.variables.length <= FEW_VARIABLES &&
      description.equations.map(({ text }) => text).join().length < SHORT_TEXT;
    const analysis = this.#task.get({
      name: "analyze",
      request,
      subject: model,
      here: isSmall ? { request, isWhole: () => true } : undefined,
    });
    if (!analysis) return undefined;
    if (analysis !== this.#written?.analysis || t !== this.#written.context.t)
      this.#written = { analysis, context, steps: compose(t, description, analysis) };
    const wanted = settings.list("steps");
    return this.#written.steps.filter(({ id }) => !wanted || wanted.includes(id));
  }

  #hidden(): string[] {
    const hidden = this.context.settings.list("hidden") ?? [];
    return (this.#steps() ?? []).map(({ id }) => id).filter((id) => hidden.includes(id));
  }

  #hide(ids: readonly string[]): void {
    this.context.settings.set({ hidden: ids.length ? ids : null });
  }

  #revealNext(): boolean {
    const [next, ...rest] = this.#hidden();
    if (next === undefined) return false;
    this.#hide(rest);
    requestAnimationFrame(() => this.renderRoot.querySelector(`#${next}`)?.scrollIntoView({ block: "nearest" }));
    return true;
  }

  async #save(extension: "html" | "tex", steps: readonly Step[]): Promise<void> {
    const { t, title, caption, description } = this.#written?.context ?? this.context;
    const study: Study = { t, title, caption, description, steps };
    try {
      const [content, type] =
        extension === "html" ? [await htmlFile(study), "text/html"] : [latexFile(study), "application/x-tex"];
      saveFile(`${fileStem(`${t(M.study)} ${title}`)}.${extension}`, content, `${type};charset=utf-8`);
    } catch (error) {
      this.trouble = error;
    }
  }

  #toolbar(steps: readonly Step[], hidden: readonly string[]) {
    const { t } = this.context;
    const save = (label: string, extension: "html" | "tex") =>
      button({ label, look: "quiet", onClick: () => void this.#save(extension, steps) });
    const items = () => [save(t(M.html), "html"), save(t(M.latex), "tex")];
    return html`<div class="toolbar">
      ${hidden.length ? button({ label: t(M.showAll), onClick: () => this.#hide([]) }) : button({ label: t(M.tryFirst), icon: "edit", onClick: () => this.#hide(steps.map(({ id }) => id)) })}
      ${hidden.length ? button({ label: t(M.next), look: "primary", onClick: () => this.#revealNext() }) : nothing}
      <span class="spacer"></span>
      ${button({ label: t(M.print), icon: "print", iconOnly: true, look: "quiet", onClick: () => print() })}
      ${menu({ label: t(M.export), icon: "download", iconOnly: true, items })}
    </div>`;
  }

  override render() {
    const { t, compact, caption, description } = this.context;
    const steps = this.#steps();
    const report = this.#task.report(t);
    if (!steps) return report === nothing ? html`<p class="waiting">${t(COMMON.working)}</p>` : report;
    const hidden = this.#hidden();
    const medium: Medium = {
      t,
      diagram: () => html`<lince-diagram .t=${t} .description=${description}></lince-diagram>`,
      figure: (figure) =>
        html`<figcaption>${figure.title}</figcaption><lince-figure .figure=${figure} .caption=${caption}></lince-figure>`,
    };
    const section = ({ id, title, task, blocks }: Step, index: number) => {
      const isHidden = hidden.includes(id);
      const toggle = () => this.#hide(isHidden ? hidden.filter((other) => other !== id) : [...hidden, id]);
      const label = t(isHidden ? M.show : M.hide);
      const control = html`<button type="button" class=${isHidden ? "" : "quiet"} aria-label="${label}: ${title}" aria-expanded=${!isHidden} @click=${toggle}>${label}</button>`;
      return html`<section class="step" id=${id}>
        ${stepHeader(index + 1, title, control)} ${isHidden ? html`<p class="task">${task}</p>` : blocks.map((part) => block(medium, part))}
      </section>`;
    };
    return html`${compact ? nothing : html`${this.#toolbar(steps, hidden)}<p class="values">${caption}</p>`}${report}${this.trouble ? noticeBox(t, this.trouble, "error") : nothing}${steps.map(section)}`;
  }

  /** It would give the answer away while steps are hidden. */
  protected override sentence(): unknown {
    return this.#hidden().length ? nothing : undefined;
  }
}

define("lince-study-view", StudyView);
export default StudyView;
