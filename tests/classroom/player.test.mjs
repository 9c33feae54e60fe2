/** What surrounds the lessons' content: predictions, hints, progress, lessons of one's own, and presenting. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PHONE, useSite } from "../support/browser.mjs";
import { eventually, linkFields, press, valueBox } from "../support/workbench.mjs";
import { LESSONS, lessonLink, openPage, wordsOf } from "./library.mjs";

const site = await useSite();
const SAMPLE = readFileSync("crates/core/tests/fixtures/format-1.lesson", "utf8");

const heading = (page, name) => page.getByRole("heading", { name, exact: true }).waitFor();

async function chooseLesson(page, buffer) {
  const chooser = page.waitForEvent("filechooser");
  await press(page, "Open a lesson…");
  await (await chooser).setFiles({ name: "aula.lesson", mimeType: "text/plain", buffer });
}

test("the first plot waits for no lesson", async (t) => {
  const page = await site.blank(t);
  const scripts = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text().catch(() => "")));
  await page.goto(site.url);
  await page.locator("canvas").first().waitFor();
  assert.ok(!/@title\.en The rice|An outreach session/.test((await Promise.all(scripts)).join()));
});

test("the figure and the sliders wait for the prediction, by touch", async (t) => {
  const page = await openPage(site, t, lessonLink("rice", 3), PHONE);
  assert.equal(await page.getByRole("slider").isDisabled(), true);
  await page.getByRole("button", { name: "That is my prediction" }).tap();
  await page.getByText("Choose one of the answers first").waitFor();
  assert.equal(await page.locator("canvas").count(), 0);
  await page.getByText("Exactly 160").tap();
  await page.getByRole("button", { name: "That is my prediction" }).tap();
  await page.locator("canvas").first().waitFor();
  assert.equal(await page.getByRole("slider").isDisabled(), false);
});

test("a challenge shows its goals live, gives hints one by one, and then its solution", async (t) => {
  const page = await openPage(site, t, lessonLink("outbreak", 2));
  assert.match(await page.locator(".goals li").first().innerText(), /404\.2/);
  await press(page, "Give me a hint");
  assert.equal(await page.locator(".clue").count(), 1);
  await press(page, "Another hint");
  assert.equal(await page.getByRole("button", { name: "Show the solution" }).isDisabled(), true);
  await valueBox(page, "v").fill("0,9");
  await press(page, "Check");
  await page.getByText("That works, but you can do better").waitFor();
  await press(page, "Show the solution");
  await eventually(async () => assert.equal(await valueBox(page, "v").inputValue(), "0.3"));
  assert.equal(await page.getByRole("button", { name: /^Step 2.*done$/ }).count(), 0);
});

test("progress outlives a reload, the list resumes it, and Back returns to the list", async (t) => {
  const page = await openPage(site, t, lessonLink("epidemic"));
  await page.getByLabel("Your answer").fill("280");
  await page.keyboard.press("Enter");
  await page.locator(".result.right").waitFor();
  await press(page, "All lessons");
  await page.reload();
  await page.getByRole("link", { name: /An epidemic.*1 of 5 steps done/ }).click();
  await heading(page, "Counting heads");
  await page.goBack();
  await heading(page, "Lessons");
  assert.deepEqual(await page.evaluate(() => JSON.parse(localStorage.getItem("lince.lessons.v1"))), {
    epidemic: ["day"],
  });
});

test("damaged progress and a link to no lesson do no harm", async (t) => {
  const page = await site.blank(t);
  await page.addInitScript(() => localStorage.setItem("lince.lessons.v1", '{"rice":7,"chaos":["two",{}]}'));
  await page.goto(`${site.url}#${lessonLink("constructor")}`);
  await page.getByText("There is no lesson “constructor”").waitFor();
  await page.getByRole("link", { name: /chaos.*1 of 4/ }).waitFor();
  await page.goto(`${site.url}#${lessonLink("chaos", 99)}`);
  await heading(page, "The map of all futures");
});

test("Explore takes a step's figure to the workbench", async (t) => {
  const page = await openPage(site, t, lessonLink("chaos", 3));
  await press(page, "Explore");
  await heading(page, "Logistic map");
  assert.equal(await valueBox(page, "ρ").inputValue(), "3.9");
});

test("Brazilian readers get their own words", async (t) => {
  const page = await openPage(site, t, lessonLink("epidemic"), { locale: "pt-BR" });
  const story = await page.locator(".story").innerText();
  assert.match(story, /camping.*infectados/s);
  assert.doesNotMatch(story, /campismo|infetados|contactos/);
});

test("a lesson of one's own opens from a file in any encoding, and travels in its link", async (t) => {
  for (const buffer of [
    Buffer.from(SAMPLE, "latin1"),
    Buffer.concat([Buffer.from(`${SAMPLE}# `), Buffer.of(0xe9)]),
    Buffer.from(`\ufeff${SAMPLE.replaceAll("\n", "\r\n")}`, "utf16le"),
  ]) {
    const page = await openPage(site, t, "page=lessons&lang=en");
    await chooseLesson(page, buffer);
    await heading(page, "A bath and a fever");
    const other = await openPage(site, t, `${new URL(page.url()).hash.slice(1)}&lang=pt-PT`);
    await heading(other, "Um banho e uma infeção");
  }
});

test("a faulty lesson names its line, in the reader's language, and opens nothing", async (t) => {
  const text = "@lesson 1\n@title X\n@modelo sir\n";
  const page = await openPage(site, t, "page=lessons");
  await chooseLesson(page, Buffer.from(text));
  assert.match(await page.getByRole("alert").innerText(), /^Line 3.*Did you mean @model\?/);
  assert.equal(linkFields(page)["lessons.id"], undefined);
  const linked = await openPage(site, t, `${lessonLink("own")}&lang=pt-PT&a.lesson=${encodeURIComponent(text)}`);
  assert.match(await linked.getByRole("alert").innerText(), /^Linha 3.*Queria escrever @model\?/);
});

test("the teacher's editor checks a lesson as it is typed, and plays it", async (t) => {
  const portuguese = await openPage(site, t, "page=teachers&teachers.id=writing&lang=pt-PT");
  await portuguese.getByText("A lição está pronta").waitFor();

  const page = await openPage(site, t, "page=teachers&teachers.id=writing");
  const area = page.getByRole("textbox");
  const text = await area.inputValue();
  await area.fill(text.replace("max(I) < 200", "max(I) < 1"));
  await page.getByText(/Line 27.*No position of the sliders/).waitFor();
  await area.fill(text.replace("@sliders beta\n", "@view nowhere\n"));
  await page.getByText(/Line 5.*view=nowhere/).waitFor();
  await area.fill(text.replace("Flatten the curve", "Mine"));
  await page.reload();
  await press(page, "Play it");
  await heading(page, "Mine");
});

test("the example in the documentation is a sound lesson", async (t) => {
  const [, example] = readFileSync("docs/lessons.md", "utf8").match(/```\n(@lesson 1.*?)```/s);
  const page = await openPage(site, t, "page=teachers&teachers.id=writing");
  await page.getByRole("textbox").fill(example);
  await page.getByText("The lesson is ready. Steps: 2.").waitFor();
});

test("the session plan fills 90 minutes with no gap", async (t) => {
  const page = await openPage(site, t, "page=teachers");
  const slots = await page.locator(".plan").first().locator("td:first-child").allInnerTexts();
  const ends = slots.map((slot) => slot.split("–").map(Number));
  assert.deepEqual([ends.length, ends[0][0], ends.at(-1)[1]], [9, 0, 90]);
  assert.ok(ends.every(([from, to], index) => to - from >= 4 && from === (ends[index - 1]?.[1] ?? 0)));
});

test("a worksheet gives nothing away before its page of answers", async (t) => {
  const page = await openPage(site, t, "page=teachers&teachers.id=worksheets&teachers.lesson=rice");
  const [sheet, answers] = [0, 1].map((index) => page.locator(".sheet").nth(index));
  await answers.getByText("For example, r = 0.072").waitFor();
  assert.match(await answers.innerText(), /C\.\s+More than the whole world.*255 grains/s);
  assert.equal(await sheet.locator("section").count(), Object.keys(LESSONS.rice).length);
  assert.ok(wordsOf(LESSONS.rice.interest, "en").includes("181.14"));
  assert.doesNotMatch(await sheet.innerText(), /181\.14|255/);
  // The figure of the fourth step is the curve that the third asks to predict.
  assert.equal(await sheet.locator("section").nth(3).locator("lince-figure").count(), 0);
  await page.getByLabel("With the answers").uncheck();
  assert.equal(await page.locator(".sheet").count(), 1);
});

test("a clicker uncovers, solves and moves on, even with a slider in focus", async (t) => {
  const page = await openPage(site, t, lessonLink("rice", 3));
  const size = () => page.locator(".story").evaluate((story) => Number.parseFloat(getComputedStyle(story).fontSize));
  const usual = await size();
  await press(page, "Present");
  await page.getByRole("group", { name: "Presenting" }).waitFor();
  await eventually(async () => assert.ok((await size()) > 1.25 * usual));
  await page.keyboard.press("ArrowRight");
  await page.locator("canvas").first().waitFor();
  await page.getByRole("slider").focus();
  await page.keyboard.press("PageDown");
  await page.getByText("181.14").first().waitFor();
  assert.equal(await valueBox(page, "r").inputValue(), "0.02");
  await page.keyboard.press("PageDown");
  await heading(page, "A head start");
  await page.keyboard.press("ArrowLeft");
  await heading(page, "Money that breeds");
  await press(page, "QR code");
  await page.getByRole("img", { name: "QR code of the link" }).waitFor();
  await press(page, "Close");
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Share" }).waitFor();
});

test("on the workbench the arrows go through the views", async (t) => {
  const page = await site.open(t, "model=sir");
  const second = await page.getByRole("tab").nth(1).innerText();
  await press(page, "Present");
  await page.getByRole("group", { name: "Presenting" }).waitFor();
  await page.getByRole("slider").first().click();
  await eventually(async () => assert.equal(await page.locator("input:focus").count(), 0));
  await page.keyboard.press("ArrowRight");
  await page.getByRole("tab", { name: second, selected: true }).waitFor();
});
