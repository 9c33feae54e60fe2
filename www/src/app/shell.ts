/** What the site's frame offers to the pages, buttons and menu items listed in `extensions.ts`. */

import type { PropertyDeclarations } from "lit";
import type { IconName } from "../controls";
import { LinceElement } from "../controls/element";
import type { Severity } from "../controls/feedback";
import type { Message, Translator } from "../i18n";
import type { State } from "../state/state";
import type { Store } from "../state/store";
import type { ViewContext } from "../views/view";

export interface Shell {
  readonly store: Store;
  readonly t: Translator;
  /** What the view on screen was given; undefined on another page, or while there is no good model. */
  readonly context: ViewContext | undefined;
  /** Large type and thick lines, with no header. Setting it redraws. */
  presenting: boolean;
  /** Shows a message under the header: translated text, a notice, or anything thrown. */
  notify(message: unknown, severity?: Severity): void;
  /** Puts an element over the page, inside the theme, such as one that renders a `dialog`. It removes itself. */
  mount(element: HTMLElement): void;
}

/** The base of a page shown in place of the workbench. Its settings are `new Settings(store, pageId)`. */
export class PageElement extends LinceElement {
  static override properties: PropertyDeclarations = { shell: { attribute: false }, state: { attribute: false } };
  declare shell: Shell;
  /** Set on every change, so that the page redraws. */
  declare state: State;
}

/** A page with a link in the header; `page=id` in links. */
export interface PageEntry {
  readonly id: string;
  readonly title: Message;
  readonly order: number;
  load(): Promise<{ default: new () => PageElement }>;
  /** True where it calls only `models`, `describe` and `simulate`, and so need not wait for the full engine. */
  readonly starter?: boolean;
}

/** A button in the header, or an item of its File menu. What `run` throws is shown to the reader. */
export interface Action {
  readonly title: Message;
  readonly icon?: IconName;
  readonly order: number;
  applies?(shell: Shell): boolean;
  /** Import what it needs here, so that it loads only when used. */
  run(shell: Shell): unknown;
}

/** Opens one kind of file, chosen from the File menu or dropped on the page. */
export interface Opener {
  /** Such as ".csv". */
  readonly extensions: readonly string[];
  open(file: File, shell: Shell): Promise<unknown>;
}
