import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { inflateSync } from "node:zlib";
import { accessibilityFaults, PHONE } from "../support/browser.mjs";
import { useHarness } from "../support/harness.mjs";

const openHarness = await useHarness();

const x = Array.from({ length: 101 }, (_, index) => index / 10);
const CURVES = {
  title: "Two curves",
  caption: "k = 0.5",
  x: { label: "t", unit: "days" },
  y: { range: [0, 100] },
  layers: [
    { type: "line", label: "A", color: 0, x, y: x.map((t) => t * t), width: 4 },
    { type: "line", label: "B", color: 1, x, y: x.map(() => 12.5), width: 4 },
  ],
};
const NODES = {
  x: { label: "x", range: [0, 10] },
  y: { label: "y", range: [0, 10] },
  readout: "nearest",
  layers: [{ type: "points", label: "nodes", x: [2, 8], y: [3, 6], names: ["Ana", "Rui"] }],
};
const [BLUE, DARK_BLUE, ORANGE] = ["10,102,179,255", "98,180,245,255", "191,65,10,255"];

/** Shows a figure inside a shadow root, on a page long enough to scroll. `window.heard` collects its events. */
async function show(t, figure, { properties, lang = "en", hidden = false, ...options } = {}) {
  const page = await openHarness(t, options);
  await page.evaluate(
    ({ figure, properties, lang, hidden }) => {
      const host = Object.assign(document.createElement("div"), { lang, hidden });
      window.figure = Object.assign(document.createElement("lince-figure"), { figure, ...properties });
      host.attachShadow({ mode: "open" }).append(window.figure);
      document.querySelector("main").append(host);
      document.body.style.height = "3000px";
      window.heard = {};
      for (const name of ["zoom", "pick", "drag", "toggle"]) {
        window.figure.addEventListener(`figure-${name}`, ({ detail }) =>
          Object.assign(window.heard, { [name]: detail }),
        );
      }
      window.canvasSpot = (x, y) => {
        const { left, top, width, height, ...ranges } = window.figure.drawn;
        const along = (value, [min, max]) => (value - min) / (max - min);
        return [left + width * along(x, ranges.x), top + height * (1 - along(y, ranges.y))];
      };
      window.colorAt = (x, y) => {
        const [column, row] = window.canvasSpot(x, y).map((at) => Math.floor(at * devicePixelRatio));
        const copy = new OffscreenCanvas(1, 1).getContext("2d");
        copy.drawImage(window.figure.shadowRoot.querySelector("canvas"), -column, -row);
        return copy.getImageData(0, 0, 1, 1).data.join();
      };
    },
    { figure, properties, lang, hidden },
  );
  if (!hidden) await page.waitForFunction(() => window.figure.drawn);
  return page;
}

async function spot(page, x, y) {
  const box = await page.locator("canvas").boundingBox();
  const [left, top] = await page.evaluate(([x, y]) => window.canvasSpot(x, y), [x, y]);
  return [box.x + left, box.y + top];
}

const colorBecomes = (page, x, y, color) =>
  page.waitForFunction(([x, y, c]) => window.colorAt(x, y) === c, [x, y, color]);
const heard = async (page, name) => (await page.waitForFunction((name) => window.heard[name], name)).jsonValue();
const words = async (locator) => (await locator.innerText()).replace(/\s+/g, " ");

function assertNear(found, expected, tolerance = 0.05) {
  assert.ok(
    expected.every((value, index) => Math.abs(found[index] - value) <= tolerance),
    `${found} is not ${expected}`,
  );
}

/** Moves fingers in a straight line, each from one spot to another. */
async function swipe(page, ...fingers) {
  const input = await page.context().newCDPSession(page);
  for (let step = 0; step <= 10; step++) {
    const at = (from, to) => from + ((to - from) * step) / 10;
    const touchPoints = fingers.map(([from, to], id) => ({ id, x: at(from[0], to[0]), y: at(from[1], to[1]) }));
    await input.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints });
  }
  await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

test("curves are where their numbers say, on a canvas with one pixel to each of the screen's", async (t) => {
  for (const deviceScaleFactor of [1, 2.625]) {
    const page = await show(t, CURVES, { deviceScaleFactor });
    await colorBecomes(page, 7.5, 56.25, BLUE);
    await colorBecomes(page, 7, 12.5, ORANGE);
    const canvas = page.locator("canvas");
    const { width, height } = await canvas.boundingBox();
    const pixels = await canvas.evaluate(({ width, height }) => [width, height]);
    assertNear(pixels, [width * deviceScaleFactor, height * deviceScaleFactor], 0.1);
  }
});

test("it draws when first shown, and again for a new size, theme or type size", async (t) => {
  const page = await show(t, CURVES, { hidden: true, reducedMotion: "reduce" });
  await page.evaluate(() => document.querySelector("main > div").removeAttribute("hidden"));
  await page.waitForFunction(() => window.figure.drawn?.width > 1000);
  await page.setViewportSize({ width: 320, height: 600 });
  await page.waitForFunction(() => window.figure.drawn.width < 320);
  await page.emulateMedia({ colorScheme: "dark" });
  await colorBecomes(page, 7.5, 56.25, DARK_BLUE);
  await page.evaluate(() => document.querySelector("main").setAttribute("data-theme", "light"));
  await colorBecomes(page, 7.5, 56.25, BLUE);
  const { left } = await page.evaluate(() => window.figure.drawn);
  await page.evaluate(() => document.body.style.setProperty("--figure-scale", "2"));
  await page.waitForFunction((left) => window.figure.drawn.left > 1.5 * left, left);
});

test("the legend switches a curve off and on", async (t) => {
  const page = await show(t, CURVES);
  await page.getByRole("button", { name: "A", exact: true, pressed: true }).click();
  assert.deepEqual(await heard(page, "toggle"), ["A"]);
  await colorBecomes(page, 7.5, 56.25, "0,0,0,0");
  await page.getByRole("button", { name: "A", exact: true, pressed: false }).click();
  await colorBecomes(page, 7.5, 56.25, BLUE);
});

test("the pointer reads the values in the reader's notation, and marks any that it interpolates", async (t) => {
  const coarse = { type: "line", label: "C", x: [0, 10], y: [0, 50] };
  const page = await show(t, { ...CURVES, layers: [...CURVES.layers, coarse] }, { lang: "pt-PT" });
  await page.mouse.move(...(await spot(page, 2.51, 50)));
  assert.equal(await words(page.locator(".readout")), "t = 2,5 days A 6,25 B 12,5 C ≈ 12,5");
});

test("the keyboard reads values, zooms and resets", async (t) => {
  const page = await show(t, CURVES);
  const plot = page.getByRole("application");
  await plot.press("End");
  await plot.press("ArrowDown");
  assert.equal(await page.locator(".spoken").textContent(), "t = 9.9 days; A: 98.01; B: 12.5");
  await plot.press("Home");
  await plot.press("+");
  assertNear((await heard(page, "zoom")).x, [0, 5]);
  await plot.press("0");
  await page.waitForFunction(() => window.heard.zoom === null && window.figure.drawn.x[1] === 10);
});

test("a wheel scrolls the page, and zooms about the pointer only with Ctrl", async (t) => {
  const page = await show(t, CURVES);
  await page.mouse.move(...(await spot(page, 8, 50)));
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  const [min, max] = (await heard(page, "zoom")).x;
  assert.ok(max - min < 10);
  assertNear([(8 - min) / (max - min)], [0.8], 0.01);
  await page.mouse.wheel(0, 100);
  await page.waitForFunction(() => scrollY > 0);
  assert.deepEqual(await page.evaluate(() => window.figure.drawn.x), [min, max]);
});

test("dragging pans, Shift and a drag zooms to a box, and neither is a click", async (t) => {
  const page = await show(t, NODES);
  const drag = async (from, to) => {
    const ends = [await spot(page, ...from), await spot(page, ...to)];
    await page.mouse.move(...ends[0]);
    await page.mouse.down();
    await page.mouse.move(...ends[1], { steps: 4 });
    await page.mouse.up();
    return page.evaluate(() => [...window.figure.drawn.x, ...window.figure.drawn.y]);
  };
  assertNear(await drag([5, 5], [4, 7]), [1, 11, -2, 8]);
  await page.keyboard.down("Shift");
  assertNear(await drag([3, 1], [6, 5]), [3, 6, 1, 5]);
  assert.equal(await page.evaluate(() => window.heard.pick), undefined);
  await page.getByRole("button", { name: "Whole figure" }).click();
  await page.waitForFunction(() => window.figure.drawn.x.join() === "0,10");
});

test("a finger scrolls the page, two fingers zoom, and a tap picks", async (t) => {
  const page = await show(t, NODES, PHONE);
  await page.touchscreen.tap(...(await spot(page, 8, 6)));
  const { layer, index } = await heard(page, "pick");
  assert.deepEqual([layer, index], ["nodes", 1]);
  assert.equal(await words(page.locator(".readout")), "Rui · nodes x 8 y 6");
  const spots = await Promise.all([4, 3, 6, 7].map((y) => spot(page, 5, y)));
  await swipe(page, spots.slice(0, 2), spots.slice(2));
  await page.waitForFunction(() => Math.abs(window.figure.drawn.x[0] - 2.5) < 0.1);
  await swipe(page, [spots[0], spots[3]]);
  await page.waitForFunction(() => scrollY > 0);
});

test("a point can be picked by key and dragged by mouse", async (t) => {
  const page = await show(t, NODES, { properties: { dragPoints: true } });
  for (const key of [".", ".", "Enter"]) await page.getByRole("application").press(key);
  assert.equal((await heard(page, "pick")).index, 1);
  await page.mouse.move(...(await spot(page, 2, 3)));
  await page.mouse.down();
  await page.mouse.move(...(await spot(page, 5, 9)), { steps: 3 });
  await page.mouse.up();
  const { x, y, from, done } = await heard(page, "drag");
  assertNear([x, y], [5, 9]);
  assert.deepEqual([from.index, done], [0, true]);
});

test("it has a summary and a paged table, and axe finds nothing in either theme", async (t) => {
  for (const colorScheme of ["light", "dark"]) {
    const page = await show(t, CURVES, { colorScheme });
    assert.match(
      await page.locator("#summary").textContent(),
      /t \(days\) runs from 0 to 10\. A starts at 0 and ends at 100\./,
    );
    assert.deepEqual(await accessibilityFaults(page), []);
    await page.getByRole("button", { name: "Table of values" }).click();
    assert.equal(await words(page.getByRole("row").first()), "t (days) A B");
    await page.getByRole("slider").press("End");
    assert.equal(await words(page.getByRole("row").last()), "10 100 12.5");
    assert.ok(await page.locator(".scroll").evaluate((box) => box.scrollHeight <= box.clientHeight));
    assert.deepEqual(await accessibilityFaults(page), []);
  }
});

test("exports are complete and light, even from a dark page, and markup stays text", async (t) => {
  const title = "<img src=x> & two curves";
  const page = await show(t, { ...CURVES, title }, { colorScheme: "dark" });
  const save = async (name) => {
    await page.getByRole("button", { name: "Save the figure" }).click();
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
    return readFileSync(await download.path());
  };
  const svg = String(await save("SVG"));
  const texts = await page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
    return [...parsed.querySelectorAll("text")].map((text) => text.textContent.replace(/\s/g, " "));
  }, svg);
  for (const text of [title, "A", "B", "k = 0.5", "t (days)"]) assert.ok(texts.includes(text), text);
  assert.ok(svg.includes('stroke="#0a66b3"'));
  const png = await save("PNG");
  assert.equal(png.toString("latin1", 1, 4), "PNG");
  assert.ok(png.readUInt32BE(16) >= 2000);
});

test("a heat map reads its cells, and goes into an SVG as a valid PNG", async (t) => {
  const map = { type: "heatmap", label: "R", x: [0, 1], y: [0, 10], columns: 2, z: [1, 2, 3, 4] };
  const page = await show(t, { x: { label: "a" }, y: { label: "b" }, layers: [map] });
  await page.mouse.move(...(await spot(page, 0.2, 12)));
  assert.equal(await words(page.locator(".readout")), "a 0 b 10 R 3");
  const [address, base64] = (await page.evaluate(() => window.figure.toSvg())).match(/data:image\/png;base64,([^"]+)/);
  await page.evaluate((src) => Object.assign(new Image(), { src }).decode(), address);
  // The first image is the colour bar, whose top is the last colour of viridis.
  assert.equal(inflateSync(Buffer.from(base64, "base64").subarray(41, -16)).toString("hex", 1, 4), "fde725");
});

test("zooming without end, in or out, leaves a usable figure", async (t) => {
  const page = await show(t, CURVES);
  const ranges = await page.evaluate(async () => {
    const press = async (key, times) => {
      for (let count = 0; count < times; count++) {
        window.figure.shadowRoot.querySelector(".plot").dispatchEvent(new KeyboardEvent("keydown", { key }));
        await window.figure.updateComplete;
      }
      return window.figure.drawn.x;
    };
    return [await press("+", 80), await press("-", 1100)];
  });
  for (const [min, max] of ranges)
    assert.ok(Number.isFinite(min) && Number.isFinite(max) && min < 5 && 5 < max, `${min} to ${max}`);
});
