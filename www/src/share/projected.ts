/** The QR code of the present state, as large as the screen allows. */

import { css, html, nothing } from "lit";
import type { Shell } from "../app/shell";
import { callout, define, dialog, LinceElement, noticeBox } from "../controls";
import { isLocal, linkTo, publishedAddress, shareable, webAddress } from "./links";
import { M } from "./messages";
import { LEGIBLE, qrCode } from "./qr";

export class Projected extends LinceElement {
  static override styles = css`
    dialog { width: min(100vw - 1em, 100dvh - 6em); font-size: 1rem; }
    .qr { display: block; width: 100%; }
  `;

  constructor(
    private readonly shell: Shell,
    private readonly link?: string,
  ) {
    super();
  }

  #content() {
    const { t, store } = this.shell;
    try {
      const link = this.link ?? linkTo(shareable(store.state));
      const code = qrCode(link, t(M.code));
      if (!code) return callout("warning", t(M.tooLongForCode));
      const unreachable = !this.link && isLocal() && !webAddress(publishedAddress());
      const warning = unreachable ? M.localCode : link.length > LEGIBLE && M.dense;
      return html`${warning ? callout("warning", t(warning)) : nothing}${code}`;
    } catch (error) {
      return noticeBox(t, error, "error");
    }
  }

  override render() {
    const { t } = this.shell;
    return dialog({ t, title: t(M.scan), content: this.#content(), onClose: () => this.remove() });
  }
}

define("lince-projected-code", Projected);
