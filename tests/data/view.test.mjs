import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { accessibilityFaults, PHONE, useSite } from "../support/browser.mjs";
import { assertClose, eventually, figureOf, linkFields, press, setValue } from "../support/workbench.mjs";
import { logisticTable, PUBLISHED } from "./published.mjs";

const site = await useSite();
const SAVED = readFileSync(new URL("fixtures/first-release.lincework", import.meta.url));

const stateOf = (page) => page.locator("lince-workbench").evaluate(({ store }) => store.state);
const shownError = async (page) => Number((await page.locator(".error-bar dd").first().innerText()).replace(/\s/g, ""));
const errorIs = (page, sse) => eventually(async () => assertClose(await shownError(page), sse));

async function openEmpty(t, hash) {
  const page = await site.blank(t);
  await page.goto(`${site.url}index.html#view=data&${hash}`);
  await page.getByRole("button", { name: "Paste cells…" }).waitFor();
  return page;
}

async function openFile(page, name, content) {
  await press(page, "File");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: /^Open/ }).first().click(),
  ]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await file.path(), "utf8");
}

test("each example opens with its credit, and Fit moves the sliders to the published values", async (t) => {
  const page = await openEmpty(t, "");
  const titles = { yeast: /^Yeast/, census: /census$/, flu: /^Flu/, eyam: /Eyam$/, pelts: /pelts$/ };
  for (const [id, name] of Object.entries(titles)) {
    if (id !== "yeast") await press(page, "Other data");
    await page.getByRole("button", { name }).click();
    await page.getByText("as commonly reproduced").waitFor();
    await press(page, "Fit");
    await errorIs(page, PUBLISHED[id].sse);
    const { params } = await stateOf(page);
    for (const [name, value] of Object.entries(PUBLISHED[id].best)) assertClose(params[name], value, 1e-4);
  }
  assert.deepEqual(await accessibilityFaults(page), []);
  const svg = await figureOf(page).evaluate((figure) => figure.toSvg());
  for (const words of [/lynx \(thousands\)/, /P\(1900\)\s=\s34\.91/, /Hudson/]) assert.match(svg, words);
});

test("the error follows a value that is changed by hand", async (t) => {
  const page = await site.open(t, "model=malthus&view=data&a.table=t,P%0A0,1%0A1,4%0A2,7&p.b=0.1&p.P=4");
  await errorIs(page, 9 + 0 + 9);
  await setValue(page, "P(0)", "5");
  await errorIs(page, 16 + 1 + 4);
});

test("years move the start of any model, and b and m are said to be inseparable", async (t) => {
  const page = await site.open(t, "model=malthus&view=data&data.example=census&data.auto=1&lang=pt-PT", PHONE);
  await page.getByText("só a diferença é determinada, b − m = 0,016089").waitFor();
  await eventually(() => assert.equal(linkFields(page).start, "1790"));
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("a bound that is typed holds the fit, which says so", async (t) => {
  const page = await site.open(t, "model=verhulst&view=data&data.example=yeast");
  await page.getByText("Bounds and scale").click();
  await page.getByLabel("Upper bound of a").fill("1/2");
  await page.getByLabel("Upper bound of a").press("Tab");
  await press(page, "Fit");
  await page.getByText("a sits on its bound, 0.5").waitFor();
});

test("three growth laws are ranked on the census by AIC", async (t) => {
  const page = await site.open(t, "model=verhulst&view=data&data.example=census&data.show=compare");
  await page.getByText("has the lowest AIC").waitFor();
  const rows = await page.locator(".ranking tbody tr").allInnerTexts();
  const expected = [/Gompertz.*\s3\s146\.54\s/s, /Verhulst\s3\s276\.77\s/, /Malthus\s2\s1087\.4\s/];
  for (const [index, row] of expected.entries()) assert.match(rows[index], row);
  assert.deepEqual(await accessibilityFaults(page), []);
  await page.getByRole("button", { name: /^Open.*Gompertz/ }).click();
  await errorIs(page, 146.537);
});

test("pasted cells that can be read two ways are asked about, previewed and matched", async (t) => {
  const page = await openEmpty(t, "model=sir");
  await press(page, "Paste cells…");
  await page.getByLabel("The table's cells").fill("Data\tinfetados\tx\n03/04/2020\t1.234\t1\n05/04/2020\t2.345\t2\n");
  await press(page, "Day/month/year");
  await press(page, "Decimal comma: 1.234,5");
  await page.getByText("days since 3 April 2020").waitFor();
  await page.getByLabel("What the column “x” is").selectOption({ label: "R, recovered" });
  assert.deepEqual(await accessibilityFaults(page), []);
  await press(page, "Use these data");
  await page.locator(".error-bar").waitFor();
  const layers = await figureOf(page).evaluate(({ figure }) =>
    figure.layers.filter(({ type }) => type === "points").map(({ x, y, color }) => [[...x], [...y], color]),
  );
  assert.deepEqual(layers, [
    [[0, 2], [1234, 2345], 1],
    [[0, 2], [1, 2], 2],
  ]);
});

test("cells pasted onto the view fit a recurrence, and a file can be dropped", async (t) => {
  const page = await openEmpty(t, "model=interest");
  const send = (type, text) =>
    page.locator("lince-data-view").evaluate(
      (view, [type, text]) => {
        const data = new DataTransfer();
        data.items.add(...(type === "drop" ? [new File([text], "juros.tsv")] : [text, "text/plain"]));
        const init = { bubbles: true, composed: true, cancelable: true, clipboardData: data, dataTransfer: data };
        view.dispatchEvent(new (type === "drop" ? DragEvent : ClipboardEvent)(type, init));
      },
      [type, text],
    );
  await send("paste", "ano\tsaldo\n2020\t200\n2021\t220\n2022\t242\n2023\t266,2\n");
  await press(page, "Use these data");
  await press(page, "Fit");
  await eventually(async () => assertClose((await stateOf(page)).params.r, 0.1));
  assert.equal((await stateOf(page)).start, 2020);
  await send("drop", "n\tu\n0\t1\n1\t2\n");
  await page.getByRole("heading", { name: "juros.tsv" }).waitFor();
});

test("a gallery card opens its example", async (t) => {
  const page = await site.blank(t);
  await page.goto(`${site.url}index.html#page=models`);
  await page.getByText("The plague in Eyam").click();
  await press(page, "Fit");
  await errorIs(page, PUBLISHED.eyam.sse);
});

test("a large file is read and fitted in the worker, and a fit can be cancelled", async (t) => {
  const page = await site.open(t, "model=verhulst");
  await openFile(page, "crescimento.csv", logisticTable(1e5));
  await press(page, "Use these data");
  await page.getByRole("button", { name: "Fit", exact: true }).evaluate(async (fit) => {
    const root = fit.getRootNode();
    fit.click();
    await root.host.updateComplete;
    root.querySelector(".progress button").click();
  });
  await page.getByRole("button", { name: "Fit", exact: true }).waitFor();
  assert.deepEqual((await stateOf(page)).params, {});
  await press(page, "Fit");
  await page.locator(".estimates").waitFor();
  assertClose((await stateOf(page)).params.a, 0.4);
});

test("a bad file gets a message and leaves the work as it was", async (t) => {
  const page = await site.open(t, "model=verhulst&view=data&data.example=yeast&p.a=0.7");
  const before = await stateOf(page);
  for (const [name, content, message] of [
    ["dados.xlsx", "PK\x03\x04\x14\0", /Copy the cells/],
    ["grande.csv", Buffer.alloc(20 * 2 ** 20 + 1, "1\n"), /at most 20 MB/],
    ["texto.csv", "só,palavras", /No column of numbers/],
    ["cortado.lincework", SAVED.subarray(0, 300), /incomplete/],
  ]) {
    await openFile(page, name, content);
    await page.getByRole("alert").getByText(message).waitFor();
    await page.keyboard.press("Escape");
    assert.deepEqual(await stateOf(page), before);
  }
});

test("work from the first release opens whole, and saved again it opens identically", async (t) => {
  const page = await site.open(t);
  await openFile(page, "antigo.lincework", SAVED);
  await page.locator(".error-bar").waitFor();
  const opened = await stateOf(page);
  assert.deepEqual([opened.params, opened.end, opened.pins[0].params], [{ a: 0.55 }, 18, { K: 660 }]);
  assert.equal(await page.getByLabel("P(0)", { exact: true }).and(page.getByRole("checkbox")).isChecked(), false);
  await press(page, "File");
  const saved = await download(page, "Save the work");
  const other = await site.open(t);
  await openFile(other, "novo.lincework", saved);
  await eventually(async () => assert.deepEqual(await stateOf(other), opened));
});

test("results and scripts are exported with the values on screen", async (t) => {
  const page = await site.open(t, "model=interest&p.r=0.5&end=2");
  await press(page, "File");
  await press(page, "Export CSV, code or diagram…");
  assert.match(await download(page, "Portuguese: 0,5;1,25"), /^\ufeffn;u\r\n0;100\r\n1;150\r\n2;225\r\n$/);
  assert.match(await download(page, "Download lince_model.py"), /^r = 0\.5$/m);
  await press(page, "MATLAB / Octave");
  assert.match(await download(page, "Download lince_model.m"), /^finish = 2;$/m);
  assert.deepEqual(await accessibilityFaults(page), []);
});

test("the flow diagram is exported with its legend and values, and a title stays text", async (t) => {
  const text = "S -> I : beta*S*I/9\nbeta = 0.25\nS(0) = 8\nI(0) = 1\n@title <b>R&D</b>\n@label S: healthy";
  const page = await site.open(t, `text=${encodeURIComponent(text)}`);
  await press(page, "File");
  await press(page, "Export CSV, code or diagram…");
  const words = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map((one) => one.textContent),
    await download(page, "SVG"),
  );
  for (const expected of [/^<b>R&D<\/b>$/, /^S, healthy$/, /β\s=\s0\.25/, /^9$/])
    assert.ok(
      words.some((word) => expected.test(word)),
      `${expected}`,
    );
  assert.match(await download(page, "PNG"), /^.PNG/);
});

test("one day's counts show their working and start the school outbreak", async (t) => {
  const page = await openEmpty(t, "level=school");
  await press(page, "Estimate β and γ from one day's counts");
  assert.match(await page.locator(".working").first().textContent(), /1040×8×24.*0\.001302/);
  await page.getByLabel("New cases a day later").fill("20");
  await page.getByLabel("New cases a day later").press("Enter");
  await press(page, "Run the school outbreak with these rates");
  const { preset, params } = await stateOf(page);
  assert.deepEqual([preset, params], ["school", { beta: 1 / 384, gamma: 1 / 120 }]);
});

test("the months of the Eyam data are not called days in other views", async (t) => {
  const page = await site.open(t, "model=sir&data.example=eyam&start=0&end=4");
  const unit = () => figureOf(page).evaluate(({ figure }) => figure.x.unit);
  assert.equal(await unit(), undefined);
  await press(page, "Reset");
  await eventually(async () => assert.equal(await unit(), "days"));
});
