/** What an element takes from the page around it. */

import type { ReactiveController, ReactiveControllerHost } from "lit";
import { detectLang, type Translator, translator } from "../i18n";

/** For the nearest `lang` attribute, through any shadow roots. */
export function translatorAt(element: Element): Translator {
  for (let at: Element | undefined = element; at; at = (at.getRootNode() as ShadowRoot).host) {
    const lang = at.closest("[lang]")?.getAttribute("lang");
    if (lang) return translator(detectLang([lang]));
  }
  return translator(detectLang());
}

/** Calls back when the pixel ratio changes, as on zooming or moving to another screen, and before and after printing. */
export class ScreenWatcher implements ReactiveController {
  #listening: AbortController | undefined;

  constructor(
    host: ReactiveControllerHost,
    private readonly onChange: () => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const changed = () => {
      this.hostDisconnected();
      this.hostConnected();
      this.onChange();
    };
    for (const query of [`(resolution: ${devicePixelRatio}dppx)`, "print"]) {
      matchMedia(query).addEventListener("change", changed, { signal: this.#listening.signal });
    }
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }
}
