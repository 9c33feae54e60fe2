/** The published series that come with Lince, and how each opens. Their figures load later, from `series.ts`. */

import type { Params } from "../../api/types";
import type { Message } from "../../i18n";
import { DEFAULT_VALUES, type Scenario } from "../../state/state";

export interface Example {
  readonly id: "yeast" | "census" | "flu" | "eyam" | "pelts";
  readonly title: Message;
  readonly about: Message;
  readonly model: string;
  readonly range: readonly [start: number, end: number];
  /** Initial values that the source gives, and that a fit therefore leaves alone. */
  readonly known?: Params;
}

export const EXAMPLES: readonly Example[] = [
  {
    id: "yeast",
    title: { en: "Yeast in a flask", pt: "Leveduras num frasco", br: "Leveduras em um frasco" },
    about: {
      en: "Fit logistic growth to an experiment of 1913.",
      pt: "Ajuste o crescimento logístico a uma experiência de 1913.",
    },
    model: "verhulst",
    range: [0, 18],
  },
  {
    id: "census",
    title: { en: "The United States census", pt: "Censos dos Estados Unidos" },
    about: {
      en: "Malthus, Verhulst or Gompertz? Compare them on the years 1790 to 1970.",
      pt: "Malthus, Verhulst ou Gompertz? Compare-os nos anos de 1790 a 1970.",
    },
    model: "verhulst",
    range: [1790, 1970],
  },
  {
    id: "flu",
    title: { en: "Flu in a boarding school", pt: "Gripe num colégio interno", br: "Gripe em um colégio interno" },
    about: {
      en: "Fit an epidemic to two weeks of 1978 among 763 boys.",
      pt: "Ajuste uma epidemia a duas semanas de 1978, entre 763 alunos.",
    },
    model: "sir-frequency",
    range: [0, 14],
    known: { S: 762, I: 1 },
  },
  {
    id: "eyam",
    title: { en: "The plague in Eyam", pt: "A peste em Eyam" },
    about: {
      en: "Fit an epidemic to a village that shut itself off in 1666.",
      pt: "Ajuste uma epidemia a uma aldeia que se isolou em 1666.",
    },
    model: "sir",
    range: [0, 4],
    known: { S: 254, I: 7 },
  },
  {
    id: "pelts",
    title: { en: "Hare and lynx pelts", pt: "Peles de lebre e de lince" },
    about: {
      en: "Fit predators and prey to Canada's fur trade, 1900 to 1920.",
      pt: "Ajuste predadores e presas ao comércio de peles do Canadá, de 1900 a 1920.",
    },
    model: "lotka-volterra",
    range: [1900, 1920],
  },
];

export function exampleState({ model, range: [start, end], known = {} }: Example): Scenario {
  return { ...DEFAULT_VALUES, model, start, end, params: known };
}
