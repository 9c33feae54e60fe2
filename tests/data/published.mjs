/** The five published series, with SciPy's least-squares fits. Each starts from the catalogue's defaults. */

const numbers = (text) => text.split(" ").map(Number);
const evenly = (count, first, step = 1) => Array.from({ length: count }, (_, index) => first + index * step);

export const PUBLISHED = {
  flu: {
    model: "sir-frequency",
    params: { S: 762, I: 1 },
    options: {
      t: evenly(14, 1),
      observed: { I: numbers("3 8 26 76 225 298 258 233 189 128 68 29 14 4") },
      free: ["beta", "gamma"],
    },
    best: { beta: 1.66923, gamma: 0.44345 },
    sse: 4121.94,
  },
  eyam: {
    model: "sir",
    params: { S: 254, I: 7 },
    options: {
      t: numbers("0 0.5 1 1.5 2 2.5 3 4"),
      observed: { S: numbers("254 235 201 153 121 110 97 83"), I: numbers("7 14 22 29 20 8 8 0") },
      free: ["beta", "gamma"],
    },
    best: { beta: 0.017731, gamma: 2.84718 },
    sse: 167.635,
  },
  pelts: {
    model: "lotka-volterra",
    options: {
      t: evenly(21, 1900),
      start: 1900,
      observed: {
        P: numbers("30 47.2 70.2 77.4 36.3 20.6 18.1 21.4 22 25.4 27.1 40.3 57 76.6 52.3 19.5 11.2 7.6 14.6 16.2 24.7"),
        Q: numbers("4 6.1 9.8 35.2 59.4 41.7 19 13 8.3 9.1 7.4 8 12.3 19.5 45.7 51.1 29.7 15.8 9.7 10.1 8.6"),
      },
      free: ["a", "alpha", "c", "gamma", "P", "Q"],
    },
    best: { a: 0.4812, alpha: 0.024832, c: 0.92602, gamma: 0.027533, P: 34.914, Q: 3.8619 },
    sse: 594.745,
  },
  yeast: {
    model: "verhulst",
    options: {
      t: evenly(19, 0),
      observed: {
        P: numbers(
          "9.6 18.3 29 47.2 71.1 119.1 174.6 257.3 350.7 441 513.3 559.7 594.8 629.4 640.8 651.1 655.9 659.6 661.8",
        ),
      },
      free: ["a", "k", "P"],
    },
    best: { a: 0.546995, k: 0.546995 / 663.022, P: 9.13552 },
    sse: 194.325,
  },
  census: {
    model: "verhulst",
    options: {
      t: evenly(19, 1790, 10),
      start: 1790,
      observed: {
        P: numbers("3.93 5.31 7.24 9.64 12.9 17.1 23.2 31.4 39.8 50.2 62.9 76 92 105.7 122.8 131.7 151.3 179.3 203.2"),
      },
      free: ["a", "k", "P"],
    },
    best: { a: 0.0246282, k: 0.0246282 / 315.545, P: 6.13521 },
    sse: 276.771,
  },
};

/** Logistic growth with a = 0.4, K = 800 and P(0) = 5 over 25 units of time, as a Portuguese spreadsheet saves it. */
export function logisticTable(rows) {
  const row = (_, index) => {
    const time = (25 * index) / rows;
    const size = 800 / (1 + 159 * Math.exp(-0.4 * time));
    return [time.toFixed(6), size.toFixed(4), index % 97].join(";").replaceAll(".", ",");
  };
  return `tempo;população;amostra\r\n${Array.from({ length: rows }, row).join("\r\n")}\r\n`;
}
