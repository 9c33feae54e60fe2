/** Words and numbers in the reader's language. A feature keeps its own `messages({…})` table beside its code. */

import type { Localized, Notice } from "../api/types";
import { type Lang, type Level, type Message, type Placeholders, wording } from "./message";
import { noticesAtHand } from "./notices-at-hand";
import { editableNumber, formatNumber, parseNumber } from "./numbers";

export { detectLang, type Lang, type Level, type Message, messages, type NoticeTable } from "./message";

type Arguments<M extends Message, Value> = [Placeholders<M["en"]>] extends [never]
  ? []
  : [args: Record<Placeholders<M["en"]>, Value>];

export interface Translator {
  /** The message, with each `{name}` filled in. Numbers are formatted; pass a string to choose the digits. */
  <M extends Message>(message: M, ...args: Arguments<M, string | number>): string;
  readonly lang: Lang;
  readonly level: Level;
  readonly decimal: "." | ",";
  /** As a list of pieces for a Lit template, so that an argument may be a formula. */
  rich<M extends Message>(message: M, ...args: Arguments<M, unknown>): unknown[];
  /** To so many significant digits (6), as in −0,5 and 12 345 and 1,9 × 10⁻¹¹. Whole numbers keep every digit. */
  number(value: number, digits?: number): string;
  /** 0.25 as 25 %. */
  percent(fraction: number, digits?: number): string;
  /** As it would be typed in a box. */
  editable(value: number): string;
  /** Reads 0,5, 0.5, 1/14, 2e-3 and 5 %. NaN where the text is no number, or could be two. */
  parse(text: string): number;
  /** "a, b and c". */
  list(items: readonly string[]): string;
  /** The best of a model's own texts, or "" where it has none. */
  pick(text: Localized | undefined): string;
  /** The sentence for a warning, or for anything that was thrown. */
  notice(notice: unknown): string;
}

const PREFERENCE: Record<Lang, (keyof Localized)[]> = {
  en: ["en", "any", "pt", "pt-BR"],
  "pt-PT": ["pt", "any", "pt-BR", "en"],
  "pt-BR": ["pt-BR", "pt", "any", "en"],
};

const UNEXPECTED = {
  en: "Something went wrong: {detail}",
  pt: "Algo correu mal: {detail}",
  br: "Algo deu errado: {detail}",
};

export function isNotice(value: unknown): value is Notice {
  const notice = value as Partial<Notice> | null | undefined;
  return typeof notice?.code === "string" && typeof notice.message === "string";
}

const translators = new Map<string, Translator>();

/** The same language and level always give the same object. */
export function translator(lang: Lang, level: Level = "university"): Translator {
  const key = `${lang} ${level}`;
  const found = translators.get(key) ?? create(lang, level);
  translators.set(key, found);
  return found;
}

function create(lang: Lang, level: Level): Translator {
  const decimal: "." | "," = lang === "en" ? "." : ",";
  const lists = new Intl.ListFormat(lang === "en" ? "en-GB" : lang);
  const number = (value: number, digits = 6) => formatNumber(value, decimal, digits);
  const rich = (message: Message, args: Record<string, unknown> = {}) =>
    wording(message, lang, level)
      .split(/\{(\w+)\}/)
      .map((piece, index) => {
        const value = index % 2 ? (args[piece] ?? "") : piece;
        return typeof value === "number" ? number(value) : value;
      });
  const text = (message: Message, args?: Record<string, unknown>) => rich(message, args).join("");
  const notice = (thrown: unknown) => {
    if (!isNotice(thrown))
      return text(UNEXPECTED, { detail: thrown instanceof Error ? thrown.message : String(thrown) });
    const entry =
      lang === "en" ? undefined : noticesAtHand.find((table) => Object.hasOwn(table, thrown.code))?.[thrown.code];
    if (entry === undefined) return thrown.message;
    return text({ en: "", ...(typeof entry === "string" ? { pt: entry } : entry) }, thrown.args);
  };
  return Object.assign(text, {
    lang,
    level,
    decimal,
    rich,
    number,
    notice,
    percent: (fraction: number, digits = 3) => `${number(100 * fraction, digits)}\u202f%`,
    editable: (value: number) => editableNumber(value, decimal),
    parse: (typed: string) => parseNumber(typed, decimal),
    list: (items: readonly string[]) => lists.format(items),
    pick: (texts: Localized | undefined) => PREFERENCE[lang].map((key) => texts?.[key]).find(Boolean) ?? "",
  }) as Translator;
}
