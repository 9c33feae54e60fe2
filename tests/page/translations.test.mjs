import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { importSource } from "../support/source.mjs";

const { NOTICES } = await importSource("i18n/notices/index.ts");
const { translator, detectLang } = await importSource("i18n/index.ts");

const sources = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(ending))
    .map((path) => ({ path: join(folder, path), text: readFileSync(join(folder, path), "utf8") }));
const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

const rust = sources("crates", ".rs");
const codes = rust.flatMap(({ path, text }) =>
  [...text.matchAll(/\bCode::new\(\s*"([^"]+)",\s*"((?:[^"\\]|\\.)*)"/gs)].map(([, id, english]) => ({
    path,
    id,
    english,
  })),
);
const translations = NOTICES.flatMap(Object.entries).map(([id, entry]) => ({
  id,
  texts: typeof entry === "string" ? [entry] : Object.values(entry),
}));

test("every code in the Rust source is written so that this test can read it", () => {
  const all = rust.flatMap(({ text }) => text.match(/\bCode::new\(/g) ?? []);
  assert.ok(all.length > 0);
  assert.equal(codes.length, all.length);
});

test("every error and warning has Portuguese with the same placeholders", () => {
  const faults = codes.flatMap(({ path, id, english }) => {
    const texts = translations.filter((each) => each.id === id).flatMap(({ texts }) => texts);
    if (!texts.length) return [`${id} (${path}) has no translation`];
    return texts
      .filter((text) => `${placeholders(text)}` !== `${placeholders(english)}`)
      .map((text) => `${id}: "${text}" for "${english}"`);
  });
  assert.deepEqual(faults, []);
});

test("an id has one meaning and one translation", () => {
  const clashes = codes.filter((code) => codes.some(({ id, english }) => id === code.id && english !== code.english));
  assert.deepEqual(clashes, []);
  assert.deepEqual(
    translations.map(({ id }) => id).filter((id, index, ids) => ids.indexOf(id) !== index),
    [],
  );
});

test("no translation outlives its code", () => {
  const page = sources("www/src", ".ts").filter(({ path }) => !path.includes(join("i18n", "notices")));
  const used = (id) => codes.some((code) => code.id === id) || page.some(({ text }) => text.includes(`"${id}"`));
  assert.deepEqual(
    translations.map(({ id }) => id).filter((id) => !used(id)),
    [],
  );
});

test("the language comes from the first of the browser's that Lince speaks", () => {
  assert.deepEqual(
    [["pt"], ["pt-AO"], ["pt-BR", "en"], ["fr", "pt-PT"], ["en-US", "pt"], ["de"]].map((tags) => detectLang(tags)),
    ["pt-PT", "pt-PT", "pt-BR", "pt-PT", "en", "en"],
  );
});

test("a message follows the language and the level", () => {
  const message = {
    en: "{n} files",
    pt: "{n} ficheiros",
    br: "{n} arquivos",
    school: { en: "{n} things", pt: "{n} coisas" },
  };
  const said = (lang, level) => translator(lang, level)(message, { n: 0.5 });
  assert.deepEqual(
    [said("en"), said("pt-PT"), said("pt-BR"), said("pt-BR", "school")],
    ["0.5 files", "0,5 ficheiros", "0,5 arquivos", "0,5 coisas"],
  );
});

test("numbers are written as in a textbook", () => {
  const cases = [
    [0.0004, "0,0004"],
    [-0.5, "−0,5"],
    [-0, "0"],
    [5459.815003, "5459,82"],
    [1234567, "1 234 567"],
    [1234567.8, "1 234 568"],
    [1.9e-111, "1,9 × 10⁻¹¹¹"],
    [2 ** 63, "9,22337 × 10¹⁸"],
    [Number.MAX_VALUE, "1,79769 × 10³⁰⁸"],
    [NaN, "—"],
  ];
  for (const [value, text] of cases) assert.equal(translator("pt-PT").number(value).replaceAll("\u202f", " "), text);
});

test("numbers are read as people type them, and never guessed", () => {
  const { parse, number, editable } = translator("pt-PT");
  const cases = {
    "0,5": 0.5,
    0.5: 0.5,
    ",5": 0.5,
    "1/14": 1 / 14,
    " −2e-3 ": -0.002,
    "5 %": 0.05,
    "10 000": 1e4,
    "10^-3": 0.001,
    "2×10³": 2000,
    "1,500": 1.5,
    0.125: 0.125,
  };
  for (const [text, value] of Object.entries(cases)) assert.equal(parse(text), value, text);
  for (const text of ["", "abc", "1/0", "1/2/3", "1.500", "1.000,5", "1 2", "1e999", "0x10"])
    assert.equal(parse(text), NaN, text);
  assert.equal(translator("en").parse("1,500"), NaN);
  for (const value of [1.125, 123456789, -3e-9, 4.5e20])
    assert.deepEqual([parse(number(value)), parse(editable(value))], [value, value]);
});
