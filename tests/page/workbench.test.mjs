import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { accessibilityFaults, DESKTOP, firstPlot, PHONE, useSite } from "../support/browser.mjs";
import {
  assertClose,
  curve,
  endsAt,
  eventually,
  figureOf,
  linkFields,
  press,
  setValue,
  valueBox,
} from "../support/workbench.mjs";

const site = await useSite();
const heading = (page, name) => page.getByRole("heading", { level: 1, name }).waitFor();

test("the first screen is a running SIR epidemic whose curves follow β", async (t) => {
  const page = await site.open(t);
  await heading(page, "SIR epidemic");
  await page.getByText("Mass action:").waitFor();
  await page.getByRole("img", { name: /from S to I/ }).waitFor();
  assertClose(Math.max(...(await curve(page, "I")).y), 670.04194, 1e-4);

  await page.getByRole("slider", { name: /^β/ }).fill("0");
  await endsAt(page, "I", 3 * Math.exp(-4));
  await eventually(() => assert.equal(linkFields(page)["p.beta"], "0"));
});

test("a number box takes 0,5 and 1/14, refuses nonsense, and stretches its slider", async (t) => {
  const page = await site.open(t, "model=malthus&p.m=0");
  await setValue(page, "b", "0,5");
  await endsAt(page, "P", 100 * Math.exp(10));
  await setValue(page, "b", "1/14");
  await endsAt(page, "P", 100 * Math.exp(20 / 14));
  await setValue(page, "b", "lots");
  await page.getByRole("alert").getByText("Write a number").waitFor();
  await endsAt(page, "P", 100 * Math.exp(20 / 14));
  await setValue(page, "P(0)", "1e6");
  assert.equal(await page.getByRole("slider", { name: /^P\(0\)/ }).inputValue(), "1000000");
});

test("a preset brings its values, range and units; reset and undo go back", async (t) => {
  const page = await site.open(t);
  await page.getByLabel("Scenario").selectOption({ label: "Outbreak in a school" });
  await endsAt(page, "I", 0.23632931);
  assert.equal(await figureOf(page).evaluate(({ figure }) => figure.x.unit), "hours");

  await setValue(page, "β", "0");
  await endsAt(page, "S", 50);
  await press(page, "Reset");
  await endsAt(page, "S", 0.01800714);
  await press(page, "Undo");
  await endsAt(page, "S", 50);
  await page.keyboard.press("Control+Shift+Z");
  await endsAt(page, "S", 0.01800714);
});

test("a preset may switch to other equations, and back", async (t) => {
  const page = await site.open(t, "model=sir-vital&preset=mickens");
  await endsAt(page, "I", 0.47002713);
  await page.getByLabel("Scenario").selectOption({ label: "Standard values" });
  await endsAt(page, "I", 0.46923578);
});

test("the time range can be changed, but not turned round", async (t) => {
  const page = await site.open(t, "model=malthus");
  const end = page.getByRole("textbox", { name: "End" });
  await end.fill("5");
  await end.press("Enter");
  await endsAt(page, "P", 100 * Math.E);
  await end.fill("-1");
  await end.press("Enter");
  await page.getByText("The end must come after the start.").waitFor();
});

test("the gallery finds models without accents, draws them and opens them", async (t) => {
  const page = await site.open(t, "lang=pt-PT");
  await press(page, "Modelos");
  await page.getByRole("searchbox").fill("MALARIA");
  await eventually(async () => assert.match(await page.locator("a.card").first().getAttribute("href"), /model=ross/));
  await page.getByRole("searchbox").fill("zzz");
  await page.getByText("Nenhum modelo corresponde").waitFor();
  await page.getByRole("searchbox").fill("lince coelho");
  const card = page.locator("a.card[href*='model=lotka-volterra&view=time']").first();
  await card.locator("canvas").first().waitFor();
  await card.click();
  await endsAt(page, "Q", 17.166588);
});

test("the language follows the browser, can be changed, and is remembered", async (t) => {
  const page = await site.open(t, "", { locale: "pt-BR" });
  await page.getByRole("button", { name: "Desfazer" }).waitFor();
  assert.equal(await page.getByRole("textbox", { name: "Valor de β" }).inputValue(), "0,0004");
  await press(page, "Idioma e cores");
  await page.getByRole("combobox", { name: "Idioma" }).selectOption("English");
  await page.goto("about:blank");
  await page.goto(site.url);
  assert.equal(await valueBox(page, "β").inputValue(), "0.0004");
  assert.equal(await page.locator("html").getAttribute("lang"), "en");
});

test("school level writes a recurrence as next = now + gains − losses", async (t) => {
  const page = await site.open(t, "model=sir-map&lang=pt-PT&level=school");
  const group = page.getByRole("group", { name: "Sucessão definida por recorrência" });
  assert.match(await group.locator(".balance").first().innerText(), /a seguir.*=.*agora.*\+.*−.*passam a infetados/s);
});

test("at school level each rate is of the present term, and R₀ is never an initial value", async (t) => {
  const page = await site.open(t, "model=sir-map&level=school");
  assert.equal(await page.locator(".balance").first().locator("msub .s1").count(), 1);
  await valueBox(page, "R(0)").waitFor();
});

test("on a phone the figure stays in sight while the last slider moves", async (t) => {
  const page = await site.open(t, "model=sir-vital", PHONE);
  await page.getByRole("slider", { name: /^R\(0\)/ }).scrollIntoViewIfNeeded();
  const { y, height, width } = await figureOf(page).boundingBox();
  assert.ok(y >= 0 && height >= 200 && y + height <= 740 && width <= 360);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("the tabs work by arrow keys, and on a phone a menu lists those that don't fit", async (t) => {
  const page = await site.open(t, "model=sir", PHONE);
  await page.getByRole("tab", { name: "Over time" }).press("ArrowRight");
  await eventually(() => assert.equal(linkFields(page).view, "phase"));
  await press(page, "All views");
  await press(page, "Methods");
  await page.getByRole("tab", { name: "Methods", selected: true }).waitFor();
});

test("an embed shows one view and the chosen sliders, with no header", async (t) => {
  const page = await site.open(t, "model=sir&embed=1&sliders=gamma,I");
  assert.deepEqual(
    await page.getByRole("slider").evaluateAll((all) => all.map((each) => each.ariaLabel.split(",")[0])),
    ["γ", "I(0)"],
  );
  assert.equal(await page.getByRole("banner").or(page.getByRole("tab")).count(), 0);
});

test("markup in a model's title and labels stays text", async (t) => {
  const markup = "<img src=x onerror=alert(1)>";
  const text = `x' = -k*x\nk = 1\nx(0) = 1\nt in 0..1\n@title ${markup}\n@label k: ${markup}\n@unit x: ${markup}`;
  const page = await site.open(t, `text=${encodeURIComponent(text)}`);
  await heading(page, markup);
  assert.equal(await page.locator("img").count(), 0);
});

test("lince.html works from a file with the network off", async (t) => {
  const page = await site.blank(t, { offline: true });
  await page.goto(`${pathToFileURL("dist/lince.html")}#model=verhulst`);
  await firstPlot(page);
  await endsAt(page, "P", 995.52552);
  await press(page, "Edit");
  await page.getByRole("textbox", { name: "The model's text" }).waitFor();
});

for (const [size, screen] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  for (const colorScheme of ["light", "dark"]) {
    test(`axe finds nothing on a ${size} in ${colorScheme}`, async (t) => {
      const page = await site.open(t, "model=seir&pin1.model=seir&pin1.p.beta=1", { ...screen, colorScheme });
      assert.deepEqual(await accessibilityFaults(page), []);
      const places = {
        "text=x'%3Dk*x&edit=1": ".copy mark",
        "model=sir-map&level=school&oops": ".balance",
        "page=models": "a.card",
      };
      for (const [hash, landmark] of Object.entries(places)) {
        await page.goto(`${site.url}index.html#${hash}`);
        await page.locator(landmark).first().waitFor();
        assert.deepEqual(await accessibilityFaults(page), [], hash);
      }
    });
  }
}
