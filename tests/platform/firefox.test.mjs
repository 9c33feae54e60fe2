import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { firstPlot, serve } from "../support/browser.mjs";
import { findBrowser } from "../support/find-browser.mjs";

const PATIENCE_MILLISECONDS = 120_000;

const server = await serve({ types: { ".wasm": "application/octet-stream" } });
after(server.close);
const executablePath = findBrowser("firefox");
const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: PATIENCE_MILLISECONDS });
after(() => browser.close());

/** How many of the canvas's pixels have the first series' colour. */
function countCurvePixels(canvas) {
  const color = getComputedStyle(canvas).getPropertyValue("--s0").trim();
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const bytes = new DataView(data.buffer);
  const wanted = Number.parseInt(`${color.slice(1)}ff`, 16);
  return new Uint32Array(data.buffer).filter((_, index) => bytes.getUint32(4 * index) === wanted).length;
}

for (const [name, address] of [
  ["the site", server.url],
  ["lince.html", pathToFileURL("dist/lince.html").href],
]) {
  test(`Firefox runs ${name}: it draws, follows a slider and exports`, async (t) => {
    const page = await browser.newPage();
    t.after(() => page.close());
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.setViewport({ width: 1280, height: 800 });
    await page.goto(`${address}#model=sir`);
    await firstPlot(page);

    const canvas = await page.$("body >>> canvas");
    assert.ok((await canvas.evaluate(countCurvePixels)) > 300);
    const before = await canvas.evaluate((canvas) => canvas.toDataURL());
    await (await page.$("body >>> lince-slider input[type=range]")).focus();
    await page.keyboard.press("End");
    await page.waitForFunction((canvas, before) => canvas.toDataURL() !== before, {}, canvas, before);
    assert.match(await canvas.evaluate((canvas) => canvas.getRootNode().host.toSvg()), /<path/);
    assert.deepEqual(errors, []);
  });
}
