/** β and γ from one day's counts, with the working. */

import { html, nothing } from "lit";
import { type Counts, estimateRates, type Rates } from "../../api/fit";
import { button, equation, formula, noticeBox, numberField, segmented } from "../../controls";
import { messages, type Translator } from "../../i18n";
import { withModel } from "../../workbench/open-model";
import type { ViewContext } from "../view";

const M = messages({
  title: { en: "The rates from one day's counts", pt: "As taxas a partir das contagens de um dia" },
  infection: { en: "Infection", pt: "Contágio" },
  recovery: { en: "Recovery", pt: "Recuperação" },
  susceptible: { en: "Susceptible in the morning", pt: "Suscetíveis de manhã" },
  infected: { en: "Infected in the morning", pt: "Infetados de manhã", br: "Infectados de manhã" },
  newCases: { en: "New cases a day later", pt: "Casos novos um dia depois" },
  followed: { en: "Infected people followed", pt: "Infetados acompanhados", br: "Infectados acompanhados" },
  recovered: { en: "Recovered a day later", pt: "Recuperados um dia depois" },
  unit: { en: "Unit of time", pt: "Unidade de tempo" },
  hours: { en: "per hour", pt: "por hora" },
  days: { en: "per day", pt: "por dia" },
  whyBeta: {
    en: "Each of the {pairs} pairs of a susceptible and an infected person gives β infections in a unit of time. So in a time Δt there are about {count} new cases:",
    pt: "Cada um dos {pairs} pares de um suscetível com um infetado dá β contágios por unidade de tempo. Num intervalo Δt há então cerca de {count} casos novos:",
    br: "Cada um dos {pairs} pares de um suscetível com um infectado dá β contágios por unidade de tempo. Em um intervalo Δt há então cerca de {count} casos novos:",
  },
  whyGamma: {
    en: "A fraction γ of the infected recover in a unit of time. So in a time Δt about {count} do:",
    pt: "Por unidade de tempo recupera uma fração γ dos infetados. Num intervalo Δt recuperam então cerca de {count}:",
    br: "Por unidade de tempo, uma fração γ dos infectados se recupera. Em um intervalo Δt são então cerca de {count}:",
  },
  cases: { en: "new cases", pt: "casos novos" },
  recoveries: { en: "recoveries", pt: "recuperações" },
  rough: {
    en: "This is rough: it takes the morning's numbers to hold all day. It is for mass action, without dividing by the population.",
    pt: "É uma estimativa grosseira: supõe que os números da manhã valem para todo o dia. Usa a lei de ação de massas, sem dividir pela população.",
  },
  use: { en: "Run the school outbreak with these rates", pt: "Simular o surto na escola com estas taxas" },
  meaning: {
    en: "With these rates an infection lasts {days} days on average, and the number of infected grows while there are more than γ/β = {threshold} susceptible people.",
    pt: "Com estas taxas, uma infeção dura em média {days} dias, e o número de infetados cresce enquanto houver mais de γ/β = {threshold} suscetíveis.",
    br: "Com estas taxas, uma infecção dura em média {days} dias, e o número de infectados cresce enquanto houver mais de γ/β = {threshold} suscetíveis.",
  },
});

/** The counts behind the school outbreak, and the scenario, in hours, that they lead to. */
const SCHOOL_COUNTS = { susceptible: 40, infected: 8, newCases: 10, followed: 15, recovered: 3 };
const SCHOOL = { model: "sir", preset: "school" };
const HOURS_IN_A_DAY = 24;

type Count = keyof typeof SCHOOL_COUNTS;

function countsOf({ settings }: ViewContext, duration: number): Required<Counts> {
  const entries = Object.entries(SCHOOL_COUNTS).map(([key, usual]) => [key, settings.number(`counts.${key}`, usual)]);
  return { ...Object.fromEntries(entries), duration };
}

function attempt(counts: Counts): { rates?: Rates; error?: unknown } {
  try {
    return { rates: estimateRates(counts) };
  } catch (error) {
    return { error };
  }
}

function timesInterval(letters: string): string {
  const factors = [...letters].map((letter) => `<mi>${letter}</mi>`).join("");
  return `${factors}<mspace width="0.15em"></mspace><mi mathvariant="normal">Δ</mi><mi>t</mi>`;
}

/** symbol ≈ words/letters = count/factors = value. */
function working(
  t: Translator,
  symbol: string,
  words: string,
  letters: string,
  count: number,
  factors: number[],
  value: number,
) {
  const number = (amount: number, digits = 6) => `<mn>${t.number(amount, digits)}</mn>`;
  const over = (top: string, bottom: string) => `<mfrac>${top}<mrow>${bottom}</mrow></mfrac>`;
  const inNumbers = factors.map((factor) => number(factor)).join("<mo>×</mo>");
  const general = `<mi>${symbol}</mi><mo>≈</mo>${over(`<mtext>${words}</mtext>`, timesInterval(letters))}`;
  const parts = [general, `<mo>=</mo>${over(number(count), inNumbers)}`, `<mo>≈</mo>${number(value, 4)}`];
  return html`<div class="working">${parts.map((mathml) => equation(t, { mathml }))}</div>`;
}

export function estimate(context: ViewContext) {
  const { t, settings, store, compact } = context;
  const unit = settings.choice("counts.unit", ["hours", "days"], "hours");
  const counts = countsOf(context, unit === "hours" ? HOURS_IN_A_DAY : 1);
  const { rates, error } = attempt(counts);
  const field = (key: Count) =>
    numberField({
      t,
      label: t(M[key]),
      value: counts[key],
      min: 0,
      onChange: (value) => settings.set({ [`counts.${key}`]: value }),
    });
  const use = () => {
    const { beta, gamma } = estimateRates({ ...counts, duration: HOURS_IN_A_DAY });
    store.set(withModel(store.state, SCHOOL.model, { ...SCHOOL, params: { beta, gamma }, view: "time" }));
  };
  const { susceptible, infected, newCases, followed, recovered, duration } = counts;
  const units = (["hours", "days"] as const).map((value) => ({ value, label: t(M[value]) }));
  return html`<div class="toolbar">
      <h2>${t(M.title)}</h2><span class="spacer"></span>
      ${segmented({ label: t(M.unit), value: unit, options: units, onChange: (value) => settings.set({ "counts.unit": value }) })}
    </div>
    <div class="columns">
      <section class="card stack">
        <h3>${t(M.infection)}</h3>
        ${field("susceptible")} ${field("infected")} ${field("newCases")}
        <p>${t.rich(M.whyBeta, { pairs: formula(t, { mathml: "<mi>S</mi><mo>×</mo><mi>I</mi>" }), count: formula(t, { mathml: timesInterval("βSI") }) })}</p>
        ${rates && working(t, "β", t(M.cases), "SI", newCases, [susceptible, infected, duration], rates.beta)}
      </section>
      <section class="card stack">
        <h3>${t(M.recovery)}</h3>
        ${field("followed")} ${field("recovered")}
        <p>${t.rich(M.whyGamma, { count: formula(t, { mathml: timesInterval("γI") }) })}</p>
        ${rates && working(t, "γ", t(M.recoveries), "I", recovered, [followed, duration], rates.gamma)}
      </section>
    </div>
    ${error ? noticeBox(t, error, "error") : html`<p class="hint">${t(M.rough)}</p>`}
    ${compact ? nothing : html`<div>${button({ label: t(M.use), look: "primary", disabled: !rates, onClick: use })}</div>`}`;
}

export function estimateSentence(context: ViewContext): unknown {
  const { t } = context;
  const { rates } = attempt(countsOf(context, 1));
  if (!rates?.beta || !rates.gamma) return nothing;
  return t(M.meaning, { days: t.number(rates.infectiousPeriod, 3), threshold: t.number(rates.threshold, 3) });
}
