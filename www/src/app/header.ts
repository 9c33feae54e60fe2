/** The bar across the top. A narrow screen keeps the first pages and the last button in it, and the rest in a menu. */

import { css, html, nothing } from "lit";
import { button, chooseFile, menu, segmented, select } from "../controls";
import { draft } from "../editor/draft";
import { LYNX } from "../styles/lynx";
import { withModel } from "../workbench/open-model";
import { FILE_ACTIONS, HEADER_ACTIONS, OPENERS, PAGES } from "./extensions";
import { openModelFile } from "./files";
import { M } from "./messages";
import { prefer } from "./preferences";
import type { Action, Shell } from "./shell";

const LANGUAGES = [
  { value: "pt-PT", label: "Português (Portugal)" },
  { value: "pt-BR", label: "Português (Brasil)" },
  { value: "en", label: "English" },
] as const;

export const headerStyles = css`
  .bar { display: flex; flex: none; align-items: center; gap: 0.3em; min-height: 3.6em; padding: 0 1em 0 0.75em; white-space: nowrap; }
  .bar nav, .bar .wide { display: flex; align-items: center; gap: 0.2em; }
  .bar .wide .segmented { flex-wrap: nowrap; margin-right: 0.5em; font-size: 0.93em; }
  .bar .items { white-space: normal; }
  .bar .items :is(.field, .segmented) { flex: none; justify-content: space-between; margin: 0.25em 0.55em; }
  .bar [aria-current="page"] { background: var(--wash); }
  .brand { margin-right: 0.8em; }
  .brand svg { width: 1.75em; fill: #c26a1b; fill-rule: evenodd; }
  .brand span { font: 1.6em / 1 var(--font-serif); padding-top: 0.15em; }
  .bar .narrow { display: none; }
  @media (max-width: 1179px) {
    .bar .wide { display: none; }
    .bar .narrow { display: flex; }
  }
  @media (max-width: 639px), (max-height: 500px) {
    .bar { min-height: 2.9em; gap: 0.1em; padding: 0 0.4em 0 0.2em; }
    .brand { margin-right: 0; font-size: 0.87em; }
  }
  @media (max-width: 639px) {
    .bar nav > :nth-child(n + 3) { display: none; }
  }
  @media (max-width: 349px) {
    .bar nav > :nth-child(2) { display: none; }
  }
  @media print { .bar { display: none; } }
`;

export async function openFile(file: File | undefined, shell: Shell): Promise<void> {
  if (!file) return;
  const opener = OPENERS.find(({ extensions }) =>
    extensions.some((ending) => file.name.toLowerCase().endsWith(ending)),
  );
  await (opener?.open ?? openModelFile)(file, shell);
}

const open: Action = {
  title: M.open,
  icon: "open",
  order: 0,
  async run(shell) {
    const endings = [".lince", ".txt", ...OPENERS.flatMap(({ extensions }) => extensions)];
    await openFile(await chooseFile(endings.join()), shell);
  },
};

function actionButtons(shell: Shell, actions: readonly Action[], iconOnly = false) {
  const perform = async (action: Action) => {
    try {
      await action.run(shell);
    } catch (error) {
      shell.notify(error, "error");
    }
  };
  return actions.map((action) =>
    button({
      label: shell.t(action.title),
      icon: action.icon,
      iconOnly: iconOnly && Boolean(action.icon),
      look: "quiet",
      onClick: () => perform(action),
    }),
  );
}

function pageButtons({ store, t }: Shell) {
  const { state } = store;
  const link = (label: string, current: boolean, go: () => void) =>
    html`<button type="button" class="quiet" aria-current=${current ? "page" : nothing} @click=${go}>${label}</button>`;
  return [
    ...PAGES.toSorted((a, b) => a.order - b.order).map(({ id, title }) =>
      link(t(title), state.page === id, () => store.set({ page: id })),
    ),
    link(t(M.write), false, () => store.set(withModel(state, draft(t), { editing: true }))),
  ];
}

function levelChoice({ store, t }: Shell) {
  const options = (["school", "university"] as const).map((value) => ({ value, label: t(M[value]) }));
  return segmented({ label: t(M.level), value: t.level, options, onChange: (level) => prefer(store, { level }) });
}

function appearance({ store, t }: Shell) {
  const themes = ([null, "light", "dark"] as const).map((value) => ({ value, label: t(M[value ?? "system"]) }));
  return [
    select({ label: t(M.language), value: t.lang, options: LANGUAGES, onChange: (lang) => prefer(store, { lang }) }),
    select({
      label: t(M.colours),
      value: store.state.theme,
      options: themes,
      onChange: (theme) => prefer(store, { theme }),
    }),
  ];
}

export function header(shell: Shell) {
  const { store, t } = shell;
  const usable = (actions: readonly Action[]) =>
    actions.filter((action) => action.applies?.(shell) ?? true).sort((a, b) => a.order - b.order);
  const buttons = usable(HEADER_ACTIONS);
  const fileItems = () => actionButtons(shell, usable([open, ...FILE_ACTIONS]));
  const everything = () =>
    html`${pageButtons(shell)}<hr />${actionButtons(shell, buttons.slice(0, -1))}${fileItems()}<hr />${levelChoice(shell)}${appearance(shell)}`;
  return html`<header class="bar">
    <button type="button" class="quiet brand" aria-label=${t(M.home)} @click=${() => store.set({ page: null })}>
      <svg viewBox="0 0 32 32" aria-hidden="true"><path d=${LYNX} /></svg><span>Lince</span>
    </button>
    <nav aria-label=${t(M.site)}>${pageButtons(shell)}</nav>
    <span class="spacer"></span>
    <div class="wide">
      ${levelChoice(shell)} ${menu({ label: t(M.options), icon: "globe", iconOnly: true, items: () => appearance(shell) })}
      ${menu({ label: t(M.file), items: fileItems })} ${actionButtons(shell, buttons)}
    </div>
    <div class="narrow">
      ${actionButtons(shell, buttons.slice(-1), true)} ${menu({ label: t(M.menu), icon: "menu", iconOnly: true, items: everything })}
    </div>
  </header>`;
}
