/** The examples' figures. They were read in secondary copies, and are credited as commonly reproduced. */

import type { Message } from "../../i18n";
import type { Example } from "./examples";

export interface Series {
  readonly credit: Message;
  readonly remark?: Message;
  readonly time: { readonly name: Message; readonly values: readonly number[] };
  /** Each with the variable that it is a count of, in the example's own model. */
  readonly columns: readonly {
    readonly name: Message;
    readonly variable: string;
    readonly values: readonly number[];
  }[];
}

const numbers = (text: string) => text.split(" ").map(Number);
const evenly = (first: number, last: number, step = 1) =>
  Array.from({ length: (last - first) / step + 1 }, (_, index) => first + index * step);

const YEAR = { en: "year", pt: "ano" };

export const SERIES: Record<Example["id"], Series> = {
  yeast: {
    credit: { en: "Carlson (1913)", pt: "Carlson (1913)" },
    time: { name: { en: "hours", pt: "horas" }, values: evenly(0, 18) },
    columns: [
      {
        name: { en: "amount of yeast", pt: "quantidade de levedura" },
        variable: "P",
        values: numbers(
          "9.6 18.3 29 47.2 71.1 119.1 174.6 257.3 350.7 441 513.3 559.7 594.8 629.4 640.8 651.1 655.9 659.6 661.8",
        ),
      },
    ],
  },
  census: {
    credit: { en: "United States census", pt: "censos dos Estados Unidos" },
    time: { name: YEAR, values: evenly(1790, 1970, 10) },
    columns: [
      {
        name: { en: "population (millions)", pt: "população (milhões)" },
        variable: "P",
        values: numbers(
          "3.93 5.31 7.24 9.64 12.9 17.1 23.2 31.4 39.8 50.2 62.9 76 92 105.7 122.8 131.7 151.3 179.3 203.2",
        ),
      },
    ],
  },
  flu: {
    credit: { en: "British Medical Journal (1978), 1:578", pt: "British Medical Journal (1978), 1:578" },
    remark: {
      en: "Only 512 boys fell ill, far fewer than the fitted SIR model infects: a good fit is not a true model.",
      pt: "Só 512 alunos adoeceram, muito menos do que no modelo SIR ajustado: um bom ajuste não faz um modelo verdadeiro.",
    },
    time: { name: { en: "day", pt: "dia" }, values: evenly(1, 14) },
    columns: [
      {
        name: { en: "boys in bed", pt: "alunos de cama" },
        variable: "I",
        values: numbers("3 8 26 76 225 298 258 233 189 128 68 29 14 4"),
      },
    ],
  },
  eyam: {
    credit: { en: "Raggett (1982)", pt: "Raggett (1982)" },
    time: { name: { en: "months", pt: "meses" }, values: numbers("0 0.5 1 1.5 2 2.5 3 4") },
    columns: [
      {
        name: { en: "susceptible", pt: "suscetíveis" },
        variable: "S",
        values: numbers("254 235 201 153 121 110 97 83"),
      },
      {
        name: { en: "infected", pt: "infetados", br: "infectados" },
        variable: "I",
        values: numbers("7 14 22 29 20 8 8 0"),
      },
    ],
  },
  pelts: {
    credit: { en: "Hudson's Bay Company", pt: "Companhia da Baía de Hudson" },
    time: { name: YEAR, values: evenly(1900, 1920) },
    columns: [
      {
        name: { en: "hare (thousands)", pt: "lebre (milhares)" },
        variable: "P",
        values: numbers(
          "30 47.2 70.2 77.4 36.3 20.6 18.1 21.4 22 25.4 27.1 40.3 57 76.6 52.3 19.5 11.2 7.6 14.6 16.2 24.7",
        ),
      },
      {
        name: { en: "lynx (thousands)", pt: "lince (milhares)" },
        variable: "Q",
        values: numbers("4 6.1 9.8 35.2 59.4 41.7 19 13 8.3 9.1 7.4 8 12.3 19.5 45.7 51.1 29.7 15.8 9.7 10.1 8.6"),
      },
    ],
  },
};
