/** Share, iframes and `<lince-model>`, on a course site with an origin of its own. */

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { firstPlot, PHONE, serve, useSite } from "../support/browser.mjs";
import { endsAt, eventually, press, setValue, valueBox } from "../support/workbench.mjs";
import { lessonLink, openPage } from "./library.mjs";
import { VIEWS, viewLink } from "./views.mjs";

const site = await useSite();
const SCRIPT = `<script src="${site.url}lince-element.js"></script>`;
const LISTENER = `<script>heights = []; addEventListener("message", ({ data }) => data.type === "lince:height" && heights.push(data.height))</script>`;

async function course(t, body, options, before) {
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <link rel="icon" href="data:,"><title>Course</title><body style="margin: 0">${body}`;
  const server = await serve({ pages: { "index.html": html } });
  t.after(server.close);
  const page = await site.blank(t, options);
  if (before) await page.addInitScript(before);
  await page.goto(server.url);
  return page;
}

const iframe = (hash, attributes = "") =>
  `<iframe src="${site.url}#${hash}&embed=1" width="100%" height="640" style="border: 0" ${attributes}></iframe>`;

async function frameOf(page) {
  const frame = await (await page.locator("iframe").elementHandle()).contentFrame();
  await frame.getByRole("link", { name: "Open in Lince" }).waitFor();
  return frame;
}

const overflow = (frame) =>
  frame.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [scrollWidth - innerWidth, scrollHeight - innerHeight].map((excess) => Math.max(0, excess));
  });

async function share(page, tab) {
  await press(page, "Share");
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("button", { name: tab, exact: true }).click();
  return dialog;
}

async function saved(t, page) {
  const folder = mkdtempSync(join(tmpdir(), "lince-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const download = page.waitForEvent("download");
  await press(page, "Save the file");
  const path = join(folder, (await download).suggestedFilename());
  await (await download).saveAs(path);
  const opened = await site.blank(t, { offline: true });
  await opened.goto(pathToFileURL(path).href);
  return opened;
}

test("the QR code reads back as the link, which opens the same state", async (t) => {
  const page = await site.open(t, "model=malthus&theme=dark", { permissions: ["clipboard-read", "clipboard-write"] });
  await setValue(page, "b", "0.2");
  const dialog = await share(page, "Link");
  await press(page, "Copy");
  await dialog.getByText("Copied.").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const pixels = await dialog.getByRole("img").evaluate(async (svg) => {
    const image = new Image(300, 300);
    image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
    await image.decode();
    const context = new OffscreenCanvas(300, 300).getContext("2d");
    context.drawImage(image, 0, 0, 300, 300);
    return context.getImageData(0, 0, 300, 300).data.join();
  });
  assert.equal(jsQR(Uint8ClampedArray.from(pixels.split(",")), 300, 300).data, link);
  assert.doesNotMatch(link, /theme/);
  await endsAt(await site.open(t, new URL(link).hash.slice(1), PHONE), "P", 100 * Math.exp(2));
});

test("a copy that no one else can reach says so, and links to a published one", async (t) => {
  const dialog = await share(await site.open(t, "model=bass"), "Link");
  await dialog.getByLabel("Address of a published Lince").fill("javascript:void 0");
  assert.ok((await dialog.getByLabel("Link", { exact: true }).inputValue()).startsWith(site.url));
  await dialog.getByLabel("Address of a published Lince").fill("https://example.org/lince/#old");
  assert.match(
    await dialog.getByLabel("Link", { exact: true }).inputValue(),
    /^https:\/\/example\.org\/lince\/#v=1&model=bass/,
  );
});

for (const view of ["time", "phase"]) {
  test(`the snippet shows the ${view} view and the chosen sliders, with no scrollbar from 320 px up`, async (t) => {
    const dialog = await share(await site.open(t, `model=sir&view=${view}`), "Embed");
    await dialog.getByLabel("γ").uncheck();
    await dialog.getByLabel("I(0)").check();
    const code = dialog.getByLabel("HTML to paste");
    await dialog.frameLocator("iframe").locator("canvas").first().waitFor();
    await dialog.locator(".preview[aria-busy=false]").waitFor();
    const page = await course(t, await code.inputValue(), { viewport: { width: 320, height: 900 } });
    assert.equal(await page.locator("iframe").getAttribute("title"), "SIR epidemic");
    assert.doesNotMatch(
      await page.getByRole("link", { name: "SIR epidemic: open in Lince" }).getAttribute("href"),
      /embed/,
    );
    const frame = await frameOf(page);
    await firstPlot(frame);
    assert.equal(await frame.locator(".sliders").getByRole("slider").count(), 2);
    await setValue(frame, "I(0)", "50");
    for (const width of [320, 600, 1200]) {
      await page.setViewportSize({ width, height: 900 });
      await eventually(async () => assert.deepEqual(await overflow(frame), [0, 0], `at ${width}`));
    }
  });
}

test("an embed reports a height that holds it, and that does not follow the frame's", async (t) => {
  const page = await course(t, LISTENER + iframe("model=seir", 'id="f"').replace("640", "2000"), PHONE);
  const frame = await frameOf(page);
  await firstPlot(frame);
  await eventually(async () => {
    const height = await page.evaluate(() => (window.f.height = window.heights.at(-1)));
    assert.ok(height > 400 && height < 1000, `${height}`);
    assert.deepEqual(await overflow(frame), [0, 0]);
  });
});

test("the height that any view reports at 320 px holds it at greater widths", async (t) => {
  const faults = [];
  for (const view of Object.keys(VIEWS)) {
    const page = await course(t, LISTENER + iframe(viewLink(view), 'id="f"'), {
      viewport: { width: 320, height: 900 },
    });
    const frame = await frameOf(page);
    await firstPlot(frame);
    await eventually(async () => {
      assert.equal(await frame.locator(".waiting, .progress").count(), 0);
      await page.evaluate(() => window.f.setAttribute("height", window.heights.at(-1) + 1));
      assert.deepEqual(await overflow(frame), [0, 0], view);
    });
    await page.evaluate((slack) => window.f.setAttribute("height", window.heights.at(-1) + slack), 60);
    for (const width of [480, 700, 1200]) {
      await page.setViewportSize({ width, height: 900 });
      await frame.waitForFunction((width) => innerWidth === width, width);
      await eventually(async () => assert.deepEqual(await overflow(frame), [0, 0])).catch(({ actual }) =>
        faults.push(`${view} at ${width}: ${actual}`),
      );
    }
    await page.close();
  }
  assert.deepEqual(faults, []);
});

test("an embed that starts hidden draws at full width when it is shown", async (t) => {
  const page = await course(t, `<div hidden>${iframe("model=malthus")}</div>`);
  await page.frames()[1].locator("lince-figure").waitFor({ state: "attached" });
  await page.evaluate(() => document.querySelector("div").removeAttribute("hidden"));
  const figure = (await frameOf(page)).locator("lince-figure");
  await eventually(async () => assert.ok((await figure.evaluate(({ drawn }) => drawn?.width)) > 1200));
});

test("a sandbox with no storage runs a model, and a lesson with its challenge", async (t) => {
  const frame = await frameOf(await course(t, iframe("model=malthus", 'sandbox="allow-scripts"')));
  assert.equal(await frame.evaluate(() => window.origin), "null");
  await setValue(frame, "b", "0.2");
  await endsAt(frame, "P", 100 * Math.exp(2));

  const lesson = await frameOf(await course(t, iframe(lessonLink("rice", 5), 'sandbox="allow-scripts"')));
  await setValue(lesson, "r", "0.072");
  await press(lesson, "Check");
  await lesson.getByRole("button", { name: /^Step 5.*done$/ }).waitFor();
});

test("the wheel and a swipe over a figure scroll the course's page", async (t) => {
  for (const body of [iframe("model=sir&view=phase"), `${SCRIPT}<lince-model model="sir"></lince-model>`]) {
    const page = await course(t, `${body}<div style="height: 3000px"></div>`, PHONE);
    await firstPlot(page.frames().at(-1));
    assert.equal(await page.evaluate(() => scrollY), 0);
    await page.mouse.move(180, 200);
    // A page takes no wheel until its first frame is on screen.
    await eventually(async () => {
      await page.mouse.wheel(0, 10);
      assert.ok(await page.evaluate(() => scrollY > 0));
    });
    const scrolled = await page.evaluate(() => scrollY);
    const touch = await page.context().newCDPSession(page);
    for (const [type, y] of [
      ["touchStart", 220],
      ["touchMove", 180],
      ["touchMove", 120],
      ["touchMove", 60],
      ["touchEnd"],
    ]) {
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x: 180, y }] : [] });
    }
    await page.waitForFunction((before) => scrollY > before + 80, scrolled);
  }
});

test("the saved file opens offline at the shared state, and can itself be shared", async (t) => {
  const page = await site.open(t, "model=malthus&p.b=0.2");
  await share(page, "File");
  const first = await saved(t, page);
  await endsAt(first, "P", 100 * Math.exp(2));

  await setValue(first, "b", "0.15");
  const dialog = await share(first, "File");
  await dialog.getByLabel("Only one figure").check();
  await dialog.getByLabel("m", { exact: true }).uncheck();
  const second = await saved(t, first);
  await endsAt(second, "P", 100 * Math.E);
  assert.deepEqual([await valueBox(second, "b").count(), await valueBox(second, "m").count()], [1, 0]);
});

test("the saved file carries a lesson of one's own", async (t) => {
  const text = encodeURIComponent("@lesson 1\n@title Mine\n@step\n@model sir\n");
  const page = await openPage(site, t, `${lessonLink("own")}&a.lesson=${text}`);
  await share(page, "File");
  const opened = await saved(t, page);
  await opened.getByRole("heading", { name: "Mine" }).waitFor();
  assert.match(opened.url(), /\/mine\.html/);
});

test("ten elements share one wasm module, and each starts when it is scrolled to", async (t) => {
  const countCompiles = () => {
    const { compile } = WebAssembly;
    window.compiles = 0;
    WebAssembly.compile = (bytes) => {
      window.compiles++;
      return compile(bytes);
    };
  };
  const elements = Array.from(
    { length: 10 },
    (_, i) => `<lince-model model="malthus" params="b = 0.1; P = ${i + 1}" style="margin-bottom: 900px"></lince-model>`,
  );
  const page = await course(t, SCRIPT + elements.join(""), {}, countCompiles);
  await firstPlot(page);
  assert.equal(await page.locator("lince-workbench").count(), 1);
  for (const [index, element] of (await page.locator("lince-model").all()).entries()) {
    await element.evaluate((element) => element.scrollIntoView());
    await endsAt(element, "P", index + 1);
  }
  assert.equal(await page.evaluate(() => window.compiles), 1);
});

test("an element takes a model's text, follows its attributes, and says what it could not use", async (t) => {
  const text = "x' = -k*x\n k = 1 in 0..2\n x(0) = 1\n t in 0..2";
  const page = await course(t, `${SCRIPT}<div lang="pt"><lince-model sliders="x">${text}</lince-model></div>`);
  const element = page.locator("lince-model");
  await endsAt(element, "x", Math.exp(-2));
  await element.getByRole("textbox", { name: "Valor de x(0)" }).waitFor();
  await element.evaluate((element) => Object.assign(element, { params: "k = 0,5; zeta = 1", lang: "en" }));
  await endsAt(element, "x", Math.exp(-1));
  await element.getByText("could not be used: p.zeta").waitFor();
  await element.evaluate((element) => element.replaceChildren("x' = ("));
  assert.match(await element.getByRole("alert").innerText(), /^Line 1/);
  assert.equal(new URL(page.url()).hash, "");
  assert.equal(await page.evaluate(() => localStorage.length), 0);
});

test("the documented elements all draw", async (t) => {
  const [, example] = readFileSync("docs/embedding.md", "utf8").match(/```html\n(<script src="lince-element.*?)```/s);
  const page = await course(t, example.replace("lince-element.js", `${site.url}lince-element.js`));
  for (const element of await page.locator("lince-model").all()) {
    await element.scrollIntoViewIfNeeded();
    await element.locator("canvas").first().waitFor();
    assert.deepEqual(await element.locator(".notice").allInnerTexts(), []);
  }
});

test("an element neither suffers the page's CSS nor changes it", async (t) => {
  const hostile = `<style>* { color: red !important; font: italic 40px/3 cursive !important; letter-spacing: 5px; text-align: right; text-transform: uppercase; direction: rtl }
    :root { --ink: lime; --s0: lime; --figure-scale: 3; --figure-height: 900px; --slider-color: lime } button, canvas, input, .lince { display: none }</style>`;
  const element = `${SCRIPT}<lince-model model="malthus"></lince-model>`;
  const pictures = [];
  for (const body of [element, hostile + element]) {
    const page = await course(t, body);
    await firstPlot(page);
    await page.evaluate(() => document.fonts.ready);
    pictures.push(page.locator("lince-model"));
  }
  await eventually(async () => assert.ok((await pictures[0].screenshot()).equals(await pictures[1].screenshot())));
  const sheets = await pictures[0].evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length);
  assert.equal(sheets, 0);
});
