import assert from "node:assert/strict";
import { test } from "node:test";
import { firstPlot, useSite } from "../support/browser.mjs";
import { endsAt, eventually, lines, linkFields, press, setValue, valueBox } from "../support/workbench.mjs";

const site = await useSite();

test("Back and Forward move between models, each with its values", async (t) => {
  const page = await site.open(t, "v=1&model=malthus");
  await setValue(page, "b", "0.1");
  await press(page, "Models");
  await page.locator("a.card[href*='model=verhulst&view=time']").first().click();
  await endsAt(page, "P", 995.52552);
  await page.goBack();
  await page.getByRole("searchbox").waitFor();
  await page.goBack();
  await endsAt(page, "P", 100);
  await page.goForward();
  await page.goForward();
  await endsAt(page, "P", 995.52552);
});

test("Back leaves the level as the reader last chose it", async (t) => {
  const page = await site.open(t, "model=rice");
  await press(page, "Edit");
  await press(page, "Done");
  await press(page, "School");
  await page.goBack();
  await page.getByRole("textbox", { name: "The model's text" }).waitFor();
  await page.getByRole("button", { name: "School", pressed: true }).waitFor();
});

test("a slider's moves add nothing to the history, and survive an instant reload", async (t) => {
  const page = await site.open(t, "model=malthus");
  const entries = await page.evaluate(() => history.length);
  for (const value of ["0.2", "0.15", "0.1"]) await setValue(page, "b", value);
  await page.reload();
  await endsAt(page, "P", 100);
  assert.equal(await page.evaluate(() => history.length), entries);
});

test("a reload that set out before the address caught up loses nothing", async (t) => {
  const page = await site.open(t, "model=malthus");
  const before = page.url();
  await setValue(page, "b", "0.1");
  await eventually(() => assert.equal(linkFields(page)["p.b"], "0.1"));
  await page.evaluate((address) => history.replaceState(history.state, "", address), before);
  await page.reload();
  await endsAt(page, "P", 100);
});

test("a link holds a long typed model, its values and its pins", async (t) => {
  const text = `x' = -k*x\nk = 1\nx(0) = 1\nt in 0..1\n${"# a long remark, 100% & more\n".repeat(60)}`;
  const page = await site.open(t, `text=${encodeURIComponent(text)}`);
  await press(page, "Pin");
  await setValue(page, "k", "2");
  await setValue(page, "x(0)", "3");
  await eventually(async () => {
    assert.deepEqual(Object.keys(linkFields(page)), ["v", "z"]);
    const other = await site.open(t, new URL(page.url()).hash.slice(1));
    assert.deepEqual(
      (await lines(other)).map(({ y }) => y.at(-1).toFixed(5)),
      [Math.exp(-1), 3 * Math.exp(-2)].map((y) => y.toFixed(5)),
    );
  });
});

test("a damaged link opens what it can and says what it dropped", async (t) => {
  const page = await site.open(
    t,
    "model=sir&p.%CE%B2=0,001&p.gamma=abc&p.zeta=1&view=nowhere&preset=none&start=9&end=1",
  );
  assert.equal(await valueBox(page, "β").inputValue(), "0.001");
  await page.getByText("could not be read and was left out: p.gamma.").waitFor();
  await page.getByText("left out: view=nowhere, preset=none, p.zeta, start, end.").waitFor();
});

test("an unknown model does not lend its values to the one shown instead", async (t) => {
  const page = await site.open(t, "model=dragons&p.beta=9");
  await page.getByText("model=dragons").waitFor();
  await endsAt(page, "R", 963.95315);
});

test("the page works where storage throws", async (t) => {
  const page = await site.blank(t);
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  );
  await page.goto(site.url);
  await firstPlot(page);
  await press(page, "Write your own");
  await page.getByRole("textbox", { name: "The model's text" }).fill("x' = 1\nx(0) = 0\nt in 0..3");
  await endsAt(page, "x", 3);
  await page.getByText("can't keep a draft").waitFor();
});

test("without WebAssembly the page says so, in the reader's language", async (t) => {
  const page = await site.blank(t, { locale: "pt-PT" });
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site.url);
  assert.match(await page.getByRole("alert").innerText(), /navegador.*WebAssembly|WebAssembly.*navegador/);
});
