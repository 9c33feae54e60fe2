/** A copy of lince.html that opens at a given state. */

import { writeLink } from "../state/link";
import type { State } from "../state/state";
import { escapeHtml } from "./links";

const PACKED = 'id="lince-packed"';
const START = /<meta name="lince-link"[^>]*>\s*/;

/** This page where it is lince.html, and else the one beside it. */
async function original(): Promise<string | undefined> {
  if (document.getElementById("lince-packed")) {
    const page = document.documentElement.cloneNode(true) as HTMLElement;
    // All else in the body was put there by this visit, or by the browser's extensions.
    for (const added of page.querySelectorAll("body > *")) added.remove();
    page.querySelector("body")?.append(Object.assign(document.createElement("div"), { id: "splash" }));
    return `<!doctype html>\n${page.outerHTML}`;
  }
  const text = await fetch("lince.html").then(
    (response) => response.text(),
    () => "",
  );
  return text.includes(PACKED) ? text : undefined;
}

/** Undefined where lince.html can't be had, as on a site while offline. Throws where the state is too large. */
export async function oneFile(state: State, title: string): Promise<string | undefined> {
  const start = `<meta name="lince-link" content="${escapeHtml(writeLink(state, { whole: true }))}">`;
  const page = await original();
  return page?.replace(START, "").replace(/<title>[^<]*<\/title>/, () => `${start}<title>${escapeHtml(title)}</title>`);
}
