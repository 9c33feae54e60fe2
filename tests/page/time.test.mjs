import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../support/browser.mjs";
import {
  assertClose,
  curve,
  endsAt,
  eventually,
  figureOf,
  lines,
  linkFields,
  press,
  setValue,
} from "../support/workbench.mjs";

const site = await useSite();
const typed = (t, text, more = "") => site.open(t, `text=${encodeURIComponent(text)}${more}`);
const drawn = (page) => figureOf(page).evaluate((figure) => figure.drawn);

test("a flat series lies inside a real range", async (t) => {
  const page = await site.open(t, "model=malthus&p.b=0.1");
  assert.deepEqual([...new Set((await curve(page, "P")).y)], [100]);
  const { y } = await drawn(page);
  assert.ok(y[0] < 100 && y[1] >= 100 && y[1] < 1000);
});

test("an overflow draws the true curve as far as it goes, and says why it stops", async (t) => {
  const page = await site.open(t, "model=malthus&p.b=10&end=100");
  const { x, y } = await curve(page, "P");
  assert.ok(x.at(-1) > 10 && x.at(-1) < 72);
  for (const [i, time] of x.entries()) assertClose(y[i], 100 * Math.exp(9.9 * time), 1e-3);
  await page.locator(".notice.warning").waitFor();
});

test("a value that does not exist ends the curve, with its cause in Portuguese", async (t) => {
  const page = await typed(t, "x' = -1\ny' = sqrt(x)\nx(0) = 1\ny(0) = 0\nt in 0..2", "&lang=pt-PT");
  assertClose((await curve(page, "y")).x.at(-1), 1, 1e-3);
  await page.getByText(/raiz quadrada/).waitFor();
});

test("a deep zoom is solved again, so it stays on the true curve", async (t) => {
  const page = await site.open(t, "model=malthus&time.from=10&time.to=10.000001");
  const { x, y } = await curve(page, "P");
  assert.ok(x.filter((time) => time >= 10 && time <= 10.000001).length > 100);
  for (const [i, time] of x.entries()) assertClose(y[i], 100 * Math.exp(0.2 * time));
  const range = (await drawn(page)).y;
  assert.ok(range[1] - range[0] < 1);
});

test("a pinned run stays while the next one moves, and can be removed", async (t) => {
  const page = await site.open(t, "model=malthus");
  await press(page, "Pin");
  await setValue(page, "b", "0.1");
  await endsAt(page, "P", 100);
  assertClose((await lines(page))[0].y.at(-1), 5459.815);
  await page.getByRole("button", { name: /Remove the pinned run: b.=.0\.3/ }).click();
  await eventually(async () => assert.equal((await lines(page)).length, 1));
});

test("the closed form and the log scale switch on, and go into the link", async (t) => {
  const page = await site.open(t, "model=verhulst");
  await page.getByRole("checkbox", { name: "Exact solution" }).check();
  await page.getByRole("checkbox", { name: "Log scale" }).check();
  await endsAt(page, "P exact", 995.52552, 1e-7);
  assert.ok(await figureOf(page).evaluate(({ figure }) => figure.y.log));
  await eventually(() => assert.deepEqual([linkFields(page)["time.log"], linkFields(page)["time.exact"]], ["1", "1"]));
});

test("a recurrence has dots, and a harvest its saw-tooth", async (t) => {
  const page = await site.open(t, "model=harvest");
  assert.ok((await curve(page, "P")).dots);
  const [teeth] = await lines(page);
  assert.deepEqual(teeth.x.slice(0, 3), [0, 0, 1]);
  for (const [i, expected] of [0.5, 0.35, 1.4 / 1.35].entries()) assertClose(teeth.y[i], expected);
});

test("events are marked", async (t) => {
  const page = await typed(t, "x' = 0\nat 3: x = 2*x\nx(0) = 1\nt in 0..5");
  assert.deepEqual(
    await figureOf(page).evaluate(({ figure }) => figure.layers.find(({ type }) => type === "rule").x),
    [3],
  );
});

test("a link's method and step are used, named, and can be given up", async (t) => {
  const page = await site.open(t, "model=sir&preset=school&method=euler&step=0.1");
  await endsAt(page, "I", 0.23600972);
  await page.getByRole("button", { name: "Euler, step 0.1" }).click();
  await endsAt(page, "I", 0.23632931);
});

test("playing draws the curve only up to the present, on axes that hold still", async (t) => {
  const page = await site.open(t, "model=malthus");
  const before = await drawn(page);
  await page.getByRole("slider", { name: "Time" }).fill("0.5");
  await endsAt(page, "P", 100 * Math.exp(2), 0.01);
  assert.deepEqual((await drawn(page)).y, before.y);
  await press(page, "Play");
  await endsAt(page, "P", 5459.815);
});

test("a long run finishes in the worker, and a longer one can be cancelled", async (t) => {
  const oscillator = (end) => `x' = y\ny' = -x\nx(0) = 1\ny(0) = 0\nt in 0..${end}`;
  const page = await typed(t, oscillator(1e5));
  await eventually(async () => assert.equal((await curve(page, "x")).x.at(-1), 1e5));
  await endsAt(page, "x", Math.cos(1e5), 0.01);

  await page.goto(`${site.url}index.html#text=${encodeURIComponent(oscillator(1e12))}`);
  await press(page, "Cancel");
  await page.getByText("Cancelled: the figure shows only the part solved so far.").waitFor();
});

test("the zoom and the legend's switches outlast a slider's move and a reload", async (t) => {
  const page = await site.open(t, "model=sir");
  await press(page, "S, susceptible");
  await press(page, "Zoom in");
  await eventually(() => assert.ok(Number(linkFields(page)["time.from"]) > 0));
  const { x } = await drawn(page);
  await setValue(page, "γ", "0.1");
  await page.reload();
  await page.getByRole("button", { name: "S, susceptible", pressed: false }).waitFor();
  await eventually(async () => assert.deepEqual((await drawn(page)).x, x));
});
