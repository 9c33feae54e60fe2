/** Where data come from: a file, the clipboard or an example. */

import { html, nothing } from "lit";
import { button, callout, chooseFile, menu } from "../../controls";
import { tableOpener } from "../../files/entries";
import type { ViewContext } from "../view";
import { withData, withExample } from "./dataset";
import { EXAMPLES, type Example } from "./examples";
import { type Import, sourceOf } from "./importer";
import { M } from "./messages";
import { thumbnail } from "./thumbnail";

type Bring = (source?: Import["source"]) => void;

const THUMBNAILS = EXAMPLES.map(thumbnail);

function ownData({ t }: ViewContext, bring: Bring, look?: "quiet") {
  const open = async () => {
    const file = await chooseFile(tableOpener.extensions.join());
    if (file) bring(await sourceOf(file));
  };
  return [
    button({ label: t(M.open), icon: "open", look: look ?? "primary", onClick: open }),
    button({ label: t(M.paste), icon: "copy", ...(look && { look }), onClick: () => bring() }),
  ];
}

export function welcome(context: ViewContext, bring: Bring) {
  const { t, store, settings } = context;
  const card = (example: Example, index: number) =>
    html`<button type="button" @click=${() => store.set(withExample(store.state, example))}>
      <lince-figure plain aria-hidden="true" .figure=${THUMBNAILS[index]}></lince-figure>${t(example.title)}
    </button>`;
  const wasLeftOut = !context.state.attachments.table && settings.text("match.0") !== undefined;
  return html`<div class="stack welcome">
    ${wasLeftOut ? callout("warning", t(M.notInLink, { name: settings.text("name") ?? t(M.yourData) })) : nothing}
    <div class="card stack drop">
      <h2>${t(M.welcome)}</h2>
      <p class="muted">${t(M.dropHere)}</p>
      <div class="row">${ownData(context, bring)}</div>
    </div>
    <div class="stack"><h3 class="eyebrow">${t(M.examples)}</h3><div class="examples">${EXAMPLES.map(card)}</div></div>
    <div>${button({ label: t(M.orEstimate), icon: "edit", onClick: () => settings.set({ show: "estimate" }) })}</div>
  </div>`;
}

export function sourceMenu(context: ViewContext, bring: Bring) {
  const { t, store } = context;
  const example = (one: Example) =>
    button({ label: t(one.title), look: "quiet", onClick: () => store.set(withExample(store.state, one)) });
  const items = () => html`${ownData(context, bring, "quiet")}<hr />${EXAMPLES.map(example)}<hr />
    ${button({ label: t(M.remove), icon: "trash", look: "quiet", onClick: () => store.set(withData(store.state, {})) })}`;
  const label = t(M.otherData);
  return html`<div class="wide">${menu({ label, items })}</div>
    <div class="narrow">${menu({ label, items, icon: "open", iconOnly: true })}</div>`;
}
