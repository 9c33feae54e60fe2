/** Things that open over the page: dialogs and menus. */

import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Translator } from "../i18n";
import { define, InlineElement } from "./element";
import { type IconName, icon } from "./icons";
import { button } from "./inputs";
import { COMMON } from "./messages";

function openModal(element: Element | undefined): void {
  // The element joins the document only after the template has rendered.
  queueMicrotask(() => element?.isConnected && (element as HTMLDialogElement).showModal());
}

/** A modal dialog, open for as long as it is rendered. Stop rendering it in `onClose`. */
export function dialog(options: {
  t: Translator;
  title: string;
  content: unknown;
  onClose: () => void;
}): TemplateResult {
  const { t, title, content, onClose } = options;
  const close = (event: Event) => (event.target as Element).closest("dialog")?.close();
  return html`<dialog aria-label=${title} closedby="any" @close=${onClose} ${ref(openModal)}>
    <header>
      <h2>${title}</h2>
      ${button({ label: t(COMMON.close), icon: "close", iconOnly: true, look: "quiet", onClick: close })}
    </header>
    ${content}
  </dialog>`;
}

export interface MenuOptions {
  label: string;
  icon?: IconName;
  iconOnly?: boolean;
  /** Quiet buttons, each of which closes the menu, and any other controls, which leave it open. */
  items: () => unknown;
}

class Menu extends InlineElement {
  static override properties = { options: { attribute: false }, open: { state: true } };
  declare options: MenuOptions;
  declare open: boolean | undefined;

  #onOutside = (event: Event) => {
    if (!event.composedPath().includes(this)) this.open = false;
  };

  #close(): void {
    this.open = false;
    this.querySelector("button")?.focus();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener("pointerdown", this.#onOutside);
    this.onkeydown = (event) => void (event.key === "Escape" && this.open && this.#close());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener("pointerdown", this.#onOutside);
  }

  override firstUpdated(): void {
    this.addEventListener("focusout", ({ relatedTarget }) => {
      if (relatedTarget && !this.contains(relatedTarget as Node)) this.open = false;
    });
  }

  override render() {
    const { label, iconOnly, items } = this.options;
    const toggle = () => {
      this.open = !this.open;
    };
    const onItem = (event: Event) => (event.target as Element).closest(".items > button") && this.#close();
    return html`<button type="button" class="quiet ${iconOnly ? "icon-only" : ""}" aria-expanded=${Boolean(this.open)}
        aria-label=${iconOnly ? label : nothing} title=${iconOnly ? label : nothing} @click=${toggle}
        >${this.options.icon && icon(this.options.icon)}${iconOnly ? nothing : [label, icon("down")]}</button>
      ${this.open ? html`<div class="items" @click=${{ handleEvent: onItem, capture: true }}>${items()}</div>` : nothing}`;
  }
}

define("lince-menu", Menu);

/** A button that opens a list under its right edge. */
export function menu(options: MenuOptions): TemplateResult {
  return html`<lince-menu .options=${options}></lince-menu>`;
}
