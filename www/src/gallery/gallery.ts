import { css, html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { repeat } from "lit/directives/repeat.js";
import { PageElement } from "../app/shell";
import { button, define, icon } from "../controls";
import { messages, type Translator } from "../i18n";
import { writeLink } from "../state/link";
import { INITIAL_STATE } from "../state/state";
import { type Group, type Item, items, search } from "./items";
import "./thumbnail";

const M = messages({
  title: { en: "Models", pt: "Modelos" },
  lead: {
    en: "Pick one, move its sliders and see what changes. Any of them can be edited.",
    pt: "Escolha um, mexa nos cursores e veja o que muda. Qualquer um pode ser editado.",
    br: "Escolha um, mexa nos controles e veja o que muda. Qualquer um pode ser editado.",
  },
  search: { en: "Search the models", pt: "Procurar modelos", br: "Buscar modelos" },
  examples: { en: "Search: flu, lynx, chaos…", pt: "Procurar: gripe, lince, caos…", br: "Buscar: gripe, lince, caos…" },
  family: { en: "Family", pt: "Família" },
  all: { en: "All", pt: "Todos" },
  growth: { en: "One population", pt: "Uma população" },
  species: { en: "Two species", pt: "Duas espécies" },
  epidemics: { en: "Epidemics", pt: "Epidemias" },
  recurrences: {
    en: "Recurrences",
    pt: "Recorrências",
    school: { en: "Sequences", pt: "Sucessões", br: "Sequências" },
  },
  more: { en: "More to explore", pt: "Mais para explorar" },
  found: { en: "Found: {count}", pt: "Encontrados: {count}" },
  none: {
    en: "No model matches “{query}”. Try another word, or write the model yourself.",
    pt: "Nenhum modelo corresponde a «{query}». Experimente outra palavra, ou escreva o seu modelo.",
    br: "Nenhum modelo corresponde a “{query}”. Tente outra palavra, ou escreva seu modelo.",
  },
});

/** Pupils know sequences and not differential equations, so theirs come first. */
const GROUPS = {
  university: ["epidemics", "growth", "species", "recurrences", "more"],
  school: ["recurrences", "epidemics", "species", "growth", "more"],
} as const;

export default class Gallery extends PageElement {
  static override properties = { query: { state: true }, group: { state: true } };
  static override styles = css`
    :host { width: 100%; max-width: 84em; margin-inline: auto; padding: 1.2em clamp(0.8em, 3vw, 2.5em) 3em; }
    h1 { font-size: 2.4em; }
    .filters { margin-top: 1.2em; }
    .filters button { border-radius: 2em; }
    .search { position: relative; flex: 0 1 20em; }
    .search .icon { position: absolute; top: 50%; left: 0.75em; translate: 0 -50%; color: var(--muted); }
    .search input[type="search"] { width: 100%; padding-left: 2.4em; border-radius: 2em; }
    h2, .count { margin: 1.5em 0 0.6em; }
    ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(15em, 1fr)); gap: 1em; margin: 0; padding: 0; list-style: none; }
    a.card { display: flex; flex-direction: column; gap: 0.35em; height: 100%; color: inherit; text-decoration: none; transition: border-color 0.15s, box-shadow 0.15s; }
    a.card:hover { border-color: var(--accent); box-shadow: var(--shadow); }
    lince-thumbnail { flex: none; height: 6.5em; margin-bottom: 0.4em; }
    h3 { font-size: 1.2em; }
    a p { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 3; overflow: hidden; }
    @media (max-width: 559px) {
      :host { padding-top: 0.5em; }
      h1 { font-size: 1.9em; }
      .search { flex-basis: 100%; }
      ul { grid-template-columns: minmax(0, 1fr); gap: 0.6em; }
      a.card { display: grid; grid-template-columns: 6.2em minmax(0, 1fr); gap: 0.2em 0.8em; padding: 0.7em; }
      lince-thumbnail { grid-row: span 2; align-self: center; height: 4.6em; margin: 0; }
      h3 { font-size: 1.12em; }
    }
  `;

  declare query: string | undefined;
  declare group: Group | undefined;
  #listed: { t: Translator; items: Item[] } | undefined;

  #card(item: Item) {
    const { store } = this.shell;
    const { level, lang, theme } = this.state;
    const open = (event: MouseEvent) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      store.set(item.open(store.state));
    };
    return html`<li><a class="card" href="#${writeLink(item.open({ ...INITIAL_STATE, level, lang, theme }))}" @click=${open}>
      ${keyed(this.state.theme, html`<lince-thumbnail aria-hidden="true" .item=${item}></lince-thumbnail>`)}
      <h3>${item.title}</h3><p class="hint">${item.about}</p>
    </a></li>`;
  }

  #list(shown: Item[]) {
    return html`<ul>${repeat(
      shown,
      ({ key }) => key,
      (item) => this.#card(item),
    )}</ul>`;
  }

  override render() {
    const { t } = this.shell;
    if (this.#listed?.t !== t) this.#listed = { t, items: items(t) };
    const all = this.#listed.items;
    const query = this.query?.trim();
    const groups = GROUPS[t.level].filter((group) => all.some((item) => item.group === group));
    const found = search(
      all.filter(({ group }) => group === (this.group ?? group)),
      query ?? "",
    );
    const chip = (group: Group | undefined) =>
      button({
        label: t(M[group ?? "all"]),
        pressed: group === this.group,
        onClick: () => Object.assign(this, { group }),
      });
    const section = (group: Group) => {
      const own = found.filter((item) => item.group === group);
      return own.length ? html`<h2>${t(M[group])}</h2>${this.#list(own)}` : nothing;
    };
    return html`<h1>${t(M.title)}</h1>
      <p class="muted">${t(M.lead)}</p>
      <div class="row filters">
        <span class="search">${icon("search")}<input type="search" aria-label=${t(M.search)} placeholder=${t(M.examples)}
          @input=${(event: Event) => Object.assign(this, { query: (event.target as HTMLInputElement).value })} /></span>
        <div class="row" role="group" aria-label=${t(M.family)}>${[undefined, ...groups].map(chip)}</div>
      </div>
      <p role="status" class=${query ? "count muted" : ""}>${query && (found.length ? t(M.found, { count: found.length }) : t(M.none, { query }))}</p>
      ${query ? this.#list(found) : groups.map(section)}`;
  }
}

define("lince-gallery", Gallery);
