/** What is shared, and the address and snippet that carry it. */

import { ATTACHMENT, lessonState, OWN } from "../lessons/address";
import { writeLink } from "../state/link";
import { INITIAL_STATE, type State } from "../state/state";
import { recall, remember } from "../state/storage";

const SITE_KEY = "site.v1";

/** The state without what belongs to the sharer alone: their colours, and the pages that are not on screen. */
export function shareable(state: State): State {
  const isOf =
    (page: string) =>
    ([key]: [string, string]) =>
      key.startsWith(`${page}.`);
  const settings = Object.entries(state.settings);
  if (state.page === null) {
    const { [ATTACHMENT]: _, ...attachments } = state.attachments;
    const kept = settings.filter((entry) => !isOf("lessons")(entry) && !isOf("teachers")(entry));
    return { ...state, theme: null, embed: false, attachments, settings: Object.fromEntries(kept) };
  }
  const own =
    state.page === "lessons" && state.settings["lessons.id"] === OWN ? state.attachments[ATTACHMENT] : undefined;
  const { theme } = INITIAL_STATE;
  return {
    ...lessonState(state, undefined, own),
    theme,
    embed: false,
    page: state.page,
    settings: Object.fromEntries(settings.filter(isOf(state.page))),
  };
}

/** This page's address. A course site's query, which may hold a session, stays out of it. */
export const ownAddress = () => location.href.replace(/[?#].*/, "");

/** Whether other devices can't reach this page at its address. */
export function isLocal(): boolean {
  return !/^https?:$/.test(location.protocol) || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(location.hostname);
}

/** Where a page that runs locally was told that Lince is published, or "". */
export function publishedAddress(): string {
  const stored = recall(SITE_KEY);
  return typeof stored === "string" ? stored : "";
}

export function setPublishedAddress(address: string): void {
  remember(SITE_KEY, address);
}

/** A web address without its fragment, or undefined. */
export function webAddress(typed: string): string | undefined {
  try {
    const url = new URL(typed.trim());
    return /^https?:$/.test(url.protocol) ? url.href.replace(/#.*/, "") : undefined;
  } catch {
    return undefined;
  }
}

/** Throws where the state is too large for a link. */
export function linkTo(state: State, published = publishedAddress()): string {
  return `${(isLocal() && webAddress(published)) || ownAddress()}#${writeLink(state)}`;
}

export const escapeHtml = (text: string) =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`).replaceAll("&#38;", "&amp;");

/** Course sites often strip scripts, and sometimes iframes: the plain link is what is left then. */
export function snippet(parts: { frame: string; link: string; title: string; words: string; height: number }): string {
  const { frame, link, title, words, height } = parts;
  return `<iframe src="${escapeHtml(frame)}" title="${escapeHtml(title)}" width="100%" height="${height}" loading="lazy" style="border: 0"></iframe>
<p><a href="${escapeHtml(link)}" target="_blank" rel="noopener">${escapeHtml(words)}</a></p>`;
}
