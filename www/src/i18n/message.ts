/** The shape of translated text. The types make a missing translation, or a lost placeholder, fail to compile. */

export type Lang = "en" | "pt-PT" | "pt-BR";
export type Level = "school" | "university";

export interface Wording {
  readonly en: string;
  readonly pt: string;
  /** Brazilian Portuguese, only where the words differ. */
  readonly br?: string;
}

export interface Message extends Wording {
  /** The wording at school level, only where it differs. */
  readonly school?: Wording;
}

/** The Portuguese of errors and warnings by code, with the same `{args}` as the English in the Rust source. */
export type NoticeTable = Readonly<Record<string, string | Omit<Wording, "en">>>;

export type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;

type Same<A, B> = [A, B] extends [B, A] ? true : false;
type Matched<M extends Message> =
  Same<Placeholders<M["en"]>, Placeholders<M["pt"]>> extends true ? unknown : "en and pt need the same {placeholders}";

export function messages<const T extends Record<string, Message>>(table: T & { [K in keyof T]: Matched<T[K]> }): T {
  return table;
}

export function wording(message: Message, lang: Lang, level: Level): string {
  const { en, pt, br } = (level === "school" && message.school) || message;
  return lang === "en" ? en : lang === "pt-BR" ? (br ?? pt) : pt;
}

const browserLanguages = globalThis.navigator?.languages ?? [];

/** The first of the reader's languages that Lince speaks. */
export function detectLang(tags: readonly string[] = browserLanguages): Lang {
  for (const tag of tags) {
    if (/^pt-br/i.test(tag)) return "pt-BR";
    if (/^pt\b/i.test(tag)) return "pt-PT";
    if (/^en\b/i.test(tag)) return "en";
  }
  return "en";
}
