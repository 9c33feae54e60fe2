import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { accessibilityFaults, PHONE, useSite } from "../support/browser.mjs";
import { eventually, linkFields, press, setValue } from "../support/workbench.mjs";

const site = await useSite();

async function open(t, hash, options) {
  const page = await site.blank(t, options);
  await page.goto(`${site.url}index.html#view=study&${hash}`);
  await page.locator(".step").first().waitFor();
  return page;
}

const typed = (text) => `text=${encodeURIComponent(text)}`;
const plain = (text) => text.normalize("NFKC").replace(/[\s\u2062]+/g, "");
const says = (locator, ...phrases) =>
  eventually(async () => {
    const text = plain(await locator.textContent());
    for (const phrase of phrases) assert.ok(text.includes(plain(phrase)), `“${phrase}” is not in ${text}`);
  });
const titles = (page) => page.locator(".step h2").allTextContents();

async function exported(page, format, menu = "Export") {
  await press(page, menu);
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, format)]);
  return readFileSync(await download.path(), "utf8");
}

test("the study of SIR has every step, and follows the sliders", async (t) => {
  const page = await open(t, "model=sir");
  assert.deepEqual(await titles(page), [
    "Flow diagram",
    "Equations",
    "Total population",
    "Equilibria",
    "Jacobian",
    "Eigenvalues",
    "Stability",
    "R₀ and the outbreak",
  ]);
  await says(page.locator("#equilibria"), "A whole line of equilibria: one for each 0 < S < 100");
  await says(page.locator("#stability"), "stable, but not asymptotically", "unstable");
  await says(page.locator("#epidemic"), "= 10", "670.04", "22.75", "0.045284", "90 %");
  await setValue(page, "β", "0.0002");
  await says(page.locator("#equilibria"), "0 < S < 200");
  await says(page.locator("#epidemic"), "= 5", "80 %");
});

test("where linearising does not decide, the verdict says so", async (t) => {
  await says((await open(t, "model=lotka-volterra")).locator("#stability"), "undetermined by linearisation", "saddle");
  const page = await open(t, typed("x' = x*(1 - x) - 0.25\nx(0) = 1"));
  assert.equal(await page.locator("#equilibria .card").count(), 1);
  await says(page.locator("#stability"), "x = 0.5", "undetermined by linearisation", "so it is not stable");
});

test("school level has the same facts and no matrices", async (t) => {
  const page = await open(t, "model=sir-map&level=school&lang=pt-PT");
  await says(page.locator("#equilibria"), "Estados de equilíbrio", "1,125");
  await says(page.locator("#stability"), "atrai", "0,7");
  await says(page.locator("#epidemic"), "= 4");
  assert.equal(await page.locator(".step .matrix, #jacobian, #eigenvalues").count(), 0);
});

test("a forced recurrence shows its cycle, and that a theorem does not apply", async (t) => {
  const page = await open(t, "model=si-periodic");
  await says(page.locator("#cycles"), "Period 2", "8.836", "9.2446", "0.53685 ± 0.41797");
  await says(page.locator("#theorems"), "does not apply", "may still be true");
});

test("steps are hidden, revealed one by one and kept in the link", async (t) => {
  const page = await open(t, "model=verhulst");
  await press(page, "Let me try first");
  await eventually(async () => assert.equal(await page.locator(".task").count(), (await titles(page)).length));
  await press(page, "Show the next step");
  await press(page, "Show: Equilibria");
  await eventually(() => assert.equal(linkFields(page)["study.hidden"], "equations,jacobian,eigenvalues,stability"));
  await says(page.locator("#equilibria"), "1000");
  assert.equal(await page.locator("#stability .card").count(), 0);
});

test("the exports stand alone and keep a title as text", async (t) => {
  const title = "<img src=x onerror=alert(1)> \\input{secret} 100% $x$";
  const page = await open(
    t,
    typed(`S -> I : b*S*I\nI -> R : g*I\nb = 0.002; g = 0.5; S0 = 999; I0 = 1; R0 = 0\n@title ${title}`),
  );
  const latex = await exported(page, "LaTeX document");
  assert.ok(latex.includes("\\textbackslash{}input\\{secret\\} 100\\% \\$x\\$") && !latex.includes("\\input"));
  assert.ok(latex.includes("\\frac{b N}{g}") && latex.includes("\\begin{tikzpicture}"));
  assert.deepEqual(
    [...latex.matchAll(/\\begin(\{\w+\})/g)].map(([, name]) => name).sort(),
    [...latex.matchAll(/\\end(\{\w+\})/g)].map(([, name]) => name).sort(),
  );

  const file = await site.blank(t);
  const requests = [];
  file.on("request", (request) => requests.push(request.url()));
  await file.setContent(await exported(page, "Web page (HTML)"));
  assert.equal(await file.locator("h1").textContent(), title);
  assert.deepEqual(await titles(file), await titles(page));
  assert.deepEqual(await file.locator("img").evaluateAll((all) => all.map((img) => img.naturalWidth > 0)), [
    true,
    true,
  ]);
  assert.deepEqual(
    requests.filter((url) => !url.startsWith("data:")),
    [],
  );
});

test("LaTeX in Portuguese has decimal commas in its numbers, and none in its lengths", async (t) => {
  const page = await open(t, "model=sir&lang=pt-PT");
  const latex = await exported(page, "Documento LaTeX", "Exportar");
  assert.ok(latex.includes("670{,}04") && latex.includes("\\begin{array}"));
  assert.doesNotMatch(latex, /\{,\}\d+(em|ex|pt|cm)/);
});

test("it fits a phone, and axe-core finds nothing", async (t) => {
  const page = await open(t, "model=sis-mickens&lang=pt-PT", PHONE);
  await page.locator("#eigenvalues canvas").first().waitFor();
  const widest = await page
    .locator(".step, .step .card")
    .evaluateAll((all) => Math.max(...all.map((part) => part.scrollWidth - part.clientWidth)));
  assert.ok(widest <= 1, `${widest}`);
  await eventually(async () => assert.deepEqual(await accessibilityFaults(page), []));
});

test("the sentence under the figure comes from the analysis", async (t) => {
  const page = await site.open(t, "model=sir");
  const sentence = page.locator("lince-sentence p");
  await says(sentence, "= 10: an outbreak", "t ≈ 22.8 days", "I ≈ 670");
  for (const [hash, phrase] of [
    ["model=sir&p.beta=0.00002", "no outbreak"],
    ["model=sis", "the infection stays, and tends to I = 0.6"],
    ["model=lotka-volterra", "a period of 5.48"],
    ["model=logistic-map", "repeats every 2 steps"],
    ["model=hyperexponential", "infinite at t = 10"],
  ]) {
    await page.goto(`${site.url}index.html#${hash}`);
    await says(sentence, phrase);
  }
});
