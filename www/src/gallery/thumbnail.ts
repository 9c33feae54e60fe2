import { css, html, nothing } from "lit";
import { define, LinceElement } from "../controls";
import type { Figure } from "../figure/spec";
import type { Item } from "./items";

/** An item's small plot, computed when it comes near the screen. */
class Thumbnail extends LinceElement {
  static override properties = { item: { attribute: false }, figure: { state: true } };
  static override styles = css`lince-figure { height: 100%; min-height: 0; pointer-events: none; }`;

  declare item: Item;
  declare figure: Figure | undefined;
  readonly #observer = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#draw(),
  );

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  async #draw(): Promise<void> {
    this.#observer.disconnect();
    // A card without its picture still opens, and its view then says what is wrong.
    this.figure = await this.item.figure().catch(() => undefined);
  }

  override render() {
    return this.figure ? html`<lince-figure plain .figure=${this.figure}></lince-figure>` : nothing;
  }
}

define("lince-thumbnail", Thumbnail);
