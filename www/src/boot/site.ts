/** The one script that index.html names. It is a classic script, since only those load from every kind of frame. */

import { afterFirstPlot } from "../figure/first-plot";
import { showFailure } from "./failure";

/** Filled in by the bundler. */
declare const FILES: { main: string; chunks: string[]; wasm: string; whole: string; serviceWorker?: string };

/** How long to wait for a first plot, on a page that may have none. */
const PATIENCE_MILLISECONDS = 10_000;

function add<Tag extends "script" | "link">(tag: Tag, properties: Partial<HTMLElementTagNameMap[Tag]>): void {
  document.head.append(Object.assign(document.createElement(tag), properties));
}

const onerror = () => showFailure("notLoaded");

if (window.origin === "null" || location.protocol === "file:") {
  // Without an origin, modules and the wasm would need CORS headers that a plain web folder does not send.
  add("script", { src: FILES.whole, onerror });
} else {
  add("link", { rel: "preload", as: "fetch", crossOrigin: "anonymous", href: FILES.wasm });
  for (const href of FILES.chunks) add("link", { rel: "modulepreload", href });
  add("script", { type: "module", src: FILES.main, onerror });
  // The copy for offline use must not compete with the first plot. Plain http has none, and the site works without.
  const { serviceWorker } = FILES;
  const keepOffline = () => serviceWorker && navigator.serviceWorker?.register(serviceWorker).catch(() => {});
  afterFirstPlot(keepOffline, PATIENCE_MILLISECONDS);
}
