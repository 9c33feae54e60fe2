/** Every view and page, for readers who use a screen reader, a keyboard or a finger, or who want no motion. */

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { accessibilityFaults, PHONE, useSite } from "../support/browser.mjs";
import { eventually, press } from "../support/workbench.mjs";
import { lessonLink } from "./library.mjs";
import { VIEWS, viewLink } from "./views.mjs";

const site = await useSite();

/** Each is a link, what shows that it has loaded, and buttons to press there. */
const PLACES = [
  ...Object.keys(VIEWS).map((view) => [viewLink(view), "canvas"]),
  ["model=sir-map&view=study&level=school", "math"],
  ["model=sir&edit=1", "textarea"],
  ["model=sir&embed=1", "footer"],
  ["page=models", "canvas"],
  ["page=lessons", "a.card"],
  [lessonLink("rice"), ".choice"],
  [lessonLink("outbreak", 2), "canvas", "Give me a hint", "Check"],
  ["page=teachers", "table"],
  ["page=teachers&teachers.id=worksheets", ".key"],
  ["page=teachers&teachers.id=embedding", "pre"],
  ["page=teachers&teachers.id=writing", ".notice"],
  ["model=bass", "canvas", "Share"],
  ["model=allee", "canvas", "Share", "Embed"],
];

async function visit(page, [hash, ready, ...buttons]) {
  await page.goto("about:blank");
  await page.goto(`${site.url}#${hash}`);
  await page.locator(ready).first().waitFor();
  for (const name of buttons) await press(page, name);
  await eventually(async () => assert.equal(await page.locator(".waiting, .progress, [aria-busy=true]").count(), 0));
}

/** Runs in the page: every element, through shadow roots. */
function everyElement(root = document) {
  return [...root.querySelectorAll("*")].flatMap((element) => [
    element,
    ...(element.shadowRoot ? everyElement(element.shadowRoot) : []),
  ]);
}

async function withHelper(t, options) {
  const page = await site.blank(t, options);
  await page.addInitScript(`window.everyElement = ${everyElement}`);
  return page;
}

test("every view is in these tests", () => {
  const folders = readdirSync("www/src/views", { recursive: true }).filter((path) => path.endsWith("entry.ts"));
  assert.deepEqual(Object.keys(VIEWS).sort(), folders.map((path) => path.split(/[/\\]/)[0]).sort());
});

for (const [name, options] of Object.entries({
  "light, on a desktop": { colorScheme: "light" },
  "dark, on a phone 320 px wide": { ...PHONE, viewport: { width: 320, height: 640 }, colorScheme: "dark" },
})) {
  test(`axe-core finds nothing, and nothing scrolls sideways: ${name}`, async (t) => {
    const page = await site.blank(t, options);
    const faults = [];
    for (const place of PLACES) {
      await visit(page, place);
      const excess = await page
        .locator("main")
        .first()
        .evaluate((main) => main.scrollWidth - main.clientWidth);
      const found = [...(await accessibilityFaults(page)), ...(excess > 1 ? [`${excess} px too wide`] : [])];
      faults.push(...found.map((fault) => `${place}: ${fault}`));
    }
    assert.deepEqual(faults, []);
  });
}

test("Tab reaches every control of every view, shows where it is, and is never trapped", async (t) => {
  const page = await withHelper(t);
  const faults = [];
  for (const place of PLACES.slice(0, Object.keys(VIEWS).length)) {
    await visit(page, place);
    await page.evaluate(() => {
      window.reached = new Set();
      window.unmarked = [];
    });
    const note = () => {
      const element = everyElement().findLast((each) => each.matches(":focus") && !each.shadowRoot?.activeElement);
      if (!element || window.reached.has(element)) return window.reached.size > 0;
      window.reached.add(element);
      if (getComputedStyle(element).outlineStyle === "none") window.unmarked.push(element.outerHTML.slice(0, 80));
      return false;
    };
    for (let presses = 0; presses < 300; presses++) {
      await page.keyboard.press("Tab");
      if (await page.evaluate(note)) break;
    }
    const missed = await page.evaluate(() =>
      everyElement()
        .filter(
          (each) =>
            each.matches("a[href], button, input, select, textarea, summary") &&
            each.checkVisibility({ visibilityProperty: true }),
        )
        .filter((each) => !each.matches(":disabled, [role=tab][aria-selected=false]") && !window.reached.has(each))
        .map((each) => each.outerHTML.slice(0, 80))
        .concat(window.unmarked.map((each) => `no focus ring: ${each}`)),
    );
    faults.push(...missed.map((fault) => `${place[0]}: ${fault}`));
  }
  assert.deepEqual(faults, []);
});

test("each view's figure has a summary, and a table that a finger can open", async (t) => {
  const page = await site.blank(t, PHONE);
  for (const view of Object.keys(VIEWS)) {
    await visit(page, [viewLink(view), "canvas"]);
    const figure = page.locator("lince-workbench lince-figure").first();
    await eventually(async () => assert.match(await figure.locator("#summary").textContent(), /\d/, view));
    const more = figure.locator("lince-menu > button").first();
    const table = figure.getByRole("button", { name: /\btable\b/i });
    if (!(await table.isVisible())) await more.tap();
    await table.tap();
    await figure.getByRole("cell").first().waitFor();
  }
});

test("with reduced motion nothing moves until it is asked to", async (t) => {
  const page = await withHelper(t, { reducedMotion: "reduce" });
  for (const view of Object.keys(VIEWS)) {
    await visit(page, [viewLink(view), "canvas"]);
    assert.equal(await page.getByRole("button", { name: "Pause" }).count(), 0, view);
    const moving = () =>
      everyElement()
        .flatMap((each) => each.getAnimations())
        .filter(({ effect }) => effect.getTiming().duration > 1).length;
    assert.equal(await page.evaluate(moving), 0, view);
  }
});

test("a lesson's step can be done by keyboard alone", async (t) => {
  const page = await site.blank(t);
  await visit(page, [lessonLink("rice"), "h2:focus"]);
  const keys = async (...all) => {
    for (const key of all) await page.keyboard.press(key);
  };
  await keys("Tab", "ArrowDown", "ArrowDown", "Tab", "Enter");
  await page.locator(".experiment:focus").waitFor();
  await keys("Tab", "Enter");
  await page.locator(".result.right").waitFor();
  await keys("Tab", "Tab", "Enter");
  await page.locator("h2:focus", { hasText: "The rule of the game" }).waitFor();
});

const MARKUP = `</title></script>"'><img src=x onerror=alert(1)><b class=injected>`;
const injected = (page) =>
  page.evaluate(() => everyElement().filter((each) => each.matches("img[src=x], .injected")).length);

test("markup in a title, a label, a unit or a link stays text in every view", async (t) => {
  const page = await withHelper(t);
  const notes = ["title", "about", "label x:", "unit x:", "label r:", "unit t:", "unit n:"]
    .map((key) => `@${key} ${MARKUP}`)
    .join("\n");
  const flows = "x -> 2 x : r*x\nx -> : r*x^2/50\nr = 1 in 0..2\nx(0) = 5\n";
  for (const view of Object.keys(VIEWS)) {
    const text = encodeURIComponent(`${flows}${view === "cobweb" ? "n" : "t"} in 0..10\n${notes}\n`);
    const markup = encodeURIComponent(MARKUP);
    const own = {
      data: "data.example=yeast",
      network: `network.kind=pasted&a.network-text=${encodeURIComponent("<b class=injected>,Ana\nAna,Rui")}`,
    };
    await visit(page, [
      `view=${view}&text=${text}&p.${markup}=1&${view}.show=${markup}&${own[view] ?? ""}`,
      "lince-figure, math",
    ]);
    await page.getByText("</title></script>").first().waitFor();
    assert.equal(await injected(page), 0, view);
  }

  await visit(page, [`text=${encodeURIComponent(`${flows}${notes}\n`)}`, "canvas", "Share", "Embed"]);
  const snippet = await page.getByLabel("HTML to paste").inputValue();
  const read = (snippet) => {
    const { body } = new DOMParser().parseFromString(snippet, "text/html");
    return [[...body.querySelectorAll("*")].map(({ localName }) => localName), body.firstChild.title];
  };
  assert.deepEqual(await page.evaluate(read, snippet), [["iframe", "p", "a"], MARKUP]);

  await press(page.getByRole("dialog"), "File");
  const download = page.waitForEvent("download");
  await press(page, "Save the file");
  const file = Buffer.concat(await (await (await download).createReadStream()).toArray()).toString();
  assert.equal(await page.evaluate((file) => new DOMParser().parseFromString(file, "text/html").title, file), MARKUP);
});

test("markup anywhere in a lesson stays text, on screen and on its worksheet", async (t) => {
  const page = await withHelper(t);
  const notes = (keys) => keys.map((key) => `@${key} **${MARKUP}**`).join("\n");
  const text = `@lesson 1\n${notes(["title", "about"])}\n@step\n@model sir\n${notes(["title", "text", "ask", "right", "wrong", "hint", "why"])}`;
  const attached = `a.lesson=${encodeURIComponent(text)}`;
  await visit(page, [`${lessonLink("own")}&${attached}`, "canvas", "Give me a hint"]);
  assert.equal(await page.getByText(MARKUP).count(), 7);
  assert.equal(await injected(page), 0);
  await visit(page, [`page=teachers&teachers.id=worksheets&teachers.lesson=own&${attached}`, ".key"]);
  assert.equal(await injected(page), 0);
});
