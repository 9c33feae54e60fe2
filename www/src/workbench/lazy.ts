import { html, type ReactiveControllerHost } from "lit";
import { button, COMMON, callout } from "../controls";
import { fullEngine } from "../engine";
import type { Translator } from "../i18n";

/** A view's or a page's code, and the engine that it needs. */
export async function loadWithEngine<Module>(entry: { load(): Promise<Module>; starter?: boolean }): Promise<Module> {
  const [module] = await Promise.all([entry.load(), entry.starter || fullEngine()]);
  return module;
}

/** An element whose code loads when it is first wanted. It holds one at a time. */
export class Lazy<E extends HTMLElement> {
  readonly #host: ReactiveControllerHost;
  #id: string | undefined;
  #element: E | undefined;
  #failed = false;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** Undefined until it has loaded, when the host is redrawn. */
  get(id: string, load: () => Promise<{ default: new () => E }>): E | undefined {
    if (id === this.#id) return this.#element;
    this.clear();
    this.#id = id;
    const settle = (element?: E) => {
      if (id !== this.#id || this.#element) return;
      this.#element = element;
      this.#failed = !element;
      this.#host.requestUpdate();
    };
    load().then(
      (module) => settle(new module.default()),
      () => settle(),
    );
    return undefined;
  }

  clear(): void {
    this.#id = this.#element = undefined;
    this.#failed = false;
  }

  /** What to show in the element's place. */
  placeholder(t: Translator) {
    if (!this.#failed) return html`<p class="waiting muted">${t(COMMON.loading)}</p>`;
    // Browsers remember a module that failed to load for as long as the page lives; the address holds the work.
    const retry = button({ label: t(COMMON.retry), onClick: () => location.reload() });
    return callout("error", html`${t(COMMON.notLoaded)}<div class="row">${retry}</div>`);
  }
}
