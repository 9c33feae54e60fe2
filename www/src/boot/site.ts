/** The one script that index.html names. It is a classic script, since only those load from every kind of frame. */

import { showFailure } from "./failure";

/** Filled in by the bundler. */
declare const FILES: { main: string; chunks: string[]; wasm: string; whole: string; serviceWorker?: string };

/** How long to wait for a first plot, on a page that may have none. */
const PATIENCE_MILLISECONDS = 10_000;

function add<Tag extends "script" | "link">(tag: Tag, properties: Partial<HTMLElementTagNameMap[Tag]>): void {
  document.head.append(Object.assign(document.createElement(tag), properties));
}

/** The copy for offline use is fetched after the first plot, so as not to compete with it. */
function keepOffline(serviceWorker: string): void {
  const register = () => {
    clearTimeout(timer);
    observer.disconnect();
    // Plain http and private windows have no service workers, and the site works without.
    navigator.serviceWorker?.register(serviceWorker).catch(() => {});
  };
  const timer = setTimeout(register, PATIENCE_MILLISECONDS);
  const observer = new PerformanceObserver((marks) => marks.getEntriesByName("lince:first-plot").length && register());
  observer.observe({ type: "mark" });
}

const onerror = () => showFailure("notLoaded");

if (window.origin === "null" || location.protocol === "file:") {
  // Without an origin, modules and the wasm would need CORS headers that a plain web folder does not send.
  add("script", { src: FILES.whole, onerror });
} else {
  add("link", { rel: "preload", as: "fetch", crossOrigin: "anonymous", href: FILES.wasm });
  for (const href of FILES.chunks) add("link", { rel: "modulepreload", href });
  add("script", { type: "module", src: FILES.main, onerror });
  if (FILES.serviceWorker) keepOffline(FILES.serviceWorker);
}
