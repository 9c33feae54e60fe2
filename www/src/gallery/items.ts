/** What the gallery lists: every catalogue model, and the cards that views offer. */

import { simulate } from "../api/model";
import type { CatalogueEntry, Family } from "../api/types";
import { withoutAccents } from "../controls/files";
import { fullEngine } from "../engine";
import type { Figure } from "../figure/spec";
import type { Translator } from "../i18n";
import { INITIAL_STATE, type State } from "../state/state";
import { VIEWS } from "../views/registry";
import type { Card } from "../views/view";
import { withModel } from "../workbench/open-model";
import { catalogue, describeOnce } from "../workbench/setup";

export type Group = Family | "more";

export interface Item {
  key: string;
  group: Group;
  title: string;
  about: string;
  /** Everything that a search looks through, in lower case and without accents. */
  words: string;
  open(state: State): State;
  figure(): Promise<Figure>;
}

function sketch(id: string): Figure {
  const { variables, kind } = describeOnce(id);
  const { t: x, series } = simulate(id, {}, kind === "discrete" ? {} : { points: 160 });
  const style = kind === "discrete" ? { dots: 2, width: 1 } : { width: 2 };
  return {
    x: { hidden: true },
    y: { hidden: true, include: [0] },
    layers: [
      { type: "rule", y: 0, color: "grid" },
      ...variables.map(({ name }, color) => ({ type: "line" as const, x, y: series[name] ?? [], color, ...style })),
    ],
  };
}

function fromModel(t: Translator, { id, family, title, about, keywords }: CatalogueEntry): Item {
  return {
    key: id,
    group: family,
    title: t.pick(title),
    about: t.pick(about),
    words: withoutAccents([id, ...Object.values(title), t.pick(about), ...Object.values(keywords)].join(" ")),
    open: (state) => withModel(state, id, { view: INITIAL_STATE.view }),
    figure: async () => sketch(id),
  };
}

function fromCard(t: Translator, view: string, card: Card): Item {
  const { id, title, about, keywords } = card;
  return {
    key: `${view}/${id}`,
    group: "more",
    title: t(title),
    about: t(about),
    words: withoutAccents([title.en, t(title), t(about), keywords ? t(keywords) : ""].join(" ")),
    open: (state) => withModel(state, INITIAL_STATE.model, { view, ...card.state }),
    figure: () => fullEngine().then(() => card.figure(t)),
  };
}

export function items(t: Translator): Item[] {
  const cards = VIEWS.flatMap(({ id, cards = [] }) => cards.map((card) => fromCard(t, id, card)));
  return [...catalogue().map((entry) => fromModel(t, entry)), ...cards];
}

/** The items in which every word of the query starts a word, those with it in the title first. */
export function search(all: readonly Item[], query: string): Item[] {
  const split = (text: string) => text.split(/[^\p{L}\p{N}]+/u).filter(Boolean);
  const wanted = split(withoutAccents(query));
  const matches = (text: string) => wanted.every((start) => split(text).some((word) => word.startsWith(start)));
  const inTitle = ({ title }: Item) => Number(matches(withoutAccents(title)));
  return all.filter(({ words }) => matches(words)).sort((a, b) => inTitle(b) - inTitle(a));
}
