/** What a view is. Its folder has a small `entry.ts`, listed in `registry.ts`; the rest loads when its tab opens. */

import { type CSSResultGroup, css, nothing, type PropertyDeclarations, type PropertyValues, render } from "lit";
import type { Description, Params, Run, SimulateOptions } from "../api/types";
import { LinceElement } from "../controls/element";
import type { Figure } from "../figure/spec";
import type { Level, Message, Translator } from "../i18n";
import type { Settings } from "../state/settings";
import type { State } from "../state/state";
import type { Store } from "../state/store";
import type { Outcome } from "../workbench/runner";

/** A scenario made ready for the API: its preset is applied, and names that the model lacks are left out. */
export interface Setup {
  readonly model: string;
  readonly params: Params;
  /** The range, and the state's method and step where they are set. */
  readonly options: SimulateOptions & { start: number; end: number };
  /** With the values, range and units in force. */
  readonly description: Description;
  /** Changes just when one of the above does: a key for caches. */
  readonly key: string;
}

/** Made anew on every change. While the text in the editor is wrong, it holds the last model that was right. */
export interface ViewContext extends Setup {
  readonly store: Store;
  readonly state: State;
  readonly t: Translator;
  readonly level: Level;
  /** In a lesson or an embed: show the figure and little else. */
  readonly compact: boolean;
  /** Whether the state's model or values have an error, so that this holds earlier ones. */
  readonly stale: boolean;
  /** This view's settings, which links hold as `view.key=value`. */
  readonly settings: Settings;
  /** The model's name, and its values in one line, for the title and caption of a figure. */
  readonly title: string;
  readonly caption: string;
  /**
   * The run over the whole range, as for drawing: its times are uneven and may repeat. It is made when first read,
   * and is undefined while the worker is at it, or if it failed; `outcome` says which.
   */
  readonly run: Run | undefined;
  readonly outcome: Outcome;
}

/** A gallery card that opens a view. */
export interface Card {
  readonly id: string;
  readonly title: Message;
  readonly about: Message;
  /** More words that the search should match. */
  readonly keywords?: Message;
  /** Applied over a fresh state, with the view set. */
  readonly state?: Partial<State>;
  /** A small real plot, asked for when the card comes into sight. Import what it needs here. */
  figure(t: Translator): Promise<Figure>;
}

export interface ViewEntry {
  /** As in links, where it also prefixes the view's settings. */
  readonly id: string;
  /** One or two words. */
  readonly title: Message;
  /** Tabs are sorted by this: time 10, phase 20, cobweb 25, study 30, chance 40, bifurcation 50, sweep 60, and on. */
  readonly order: number;
  applies(description: Description, level: Level): boolean;
  load(): Promise<{ default: new () => ViewElement }>;
  /** True where it calls only `models`, `describe` and `simulate`, and so need not wait for the full engine. */
  readonly starter?: boolean;
  /** For a view that carries its own model: the side panel then shows this heading and the view's `controls` alone. */
  readonly ownModel?: { readonly title: Message; readonly about: Message };
  /** Whether its settings outlive a change of model. Attachments always do. */
  readonly keepsSettings?: boolean;
  /** Whether the model loses its units, in every view, as beside data that have units of their own. */
  hidesUnits?(state: State): boolean;
  readonly cards?: readonly Card[];
}

const layout = css`
  :host { display: flex; flex: 1 0 auto; flex-direction: column; gap: 0.6em; }
  /* The main figure takes the height that is left. */
  .fill { flex: 1 0 var(--figure-height, 16em); height: auto; min-height: 0; }
  :host(.panel) { flex: none; gap: 0.5em; }
  :host(.panel) .field select { flex: 1; }
`;

/**
 * The base of every view: a column that fills the workbench and scrolls when it is taller. `context` is set before
 * the first render. Register the subclass with `define` and export it as the module's default.
 */
export class ViewElement extends LinceElement {
  static override properties: PropertyDeclarations = { context: { attribute: false } };
  declare context: ViewContext;

  /** Holds `controls()`. The workbench puts it with the model's sliders, where on a phone it never hides the figure. */
  readonly panel = Object.assign(document.createElement("div"), { className: "panel", hidden: true });

  /** True where it has a `<slot>` under its first figure, which on a phone takes the sentence. */
  readonly holdsSentence: boolean = false;

  protected static override finalizeStyles(styles?: CSSResultGroup) {
    return LinceElement.finalizeStyles([layout, styles ?? []]);
  }

  /** The view's own sliders and choices. */
  protected controls(): unknown {
    return nothing;
  }

  /** Words for under the figure, in place of the sentence about the model; `nothing` leaves the place empty. */
  protected sentence(): unknown {
    return undefined;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const controls = this.controls();
    const root = this.panel.shadowRoot ?? this.panel.attachShadow({ mode: "open" });
    if (!root.adoptedStyleSheets.length) root.adoptedStyleSheets = [...(this.shadowRoot?.adoptedStyleSheets ?? [])];
    render(controls, root, { host: this });
    this.panel.hidden = controls === nothing;
    this.dispatchEvent(new CustomEvent("view-sentence", { detail: this.sentence() }));
  }
}
