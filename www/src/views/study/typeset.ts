/** Numbers, vectors and matrices as MathML and LaTeX. Nothing that the user wrote passes through here as text. */

import type { Complex, State } from "../../api/study";
import type { Description } from "../../api/types";
import type { Translator } from "../../i18n";
import type { Inline, Maths } from "./document";

const DIGITS = 5;
const SIGNS = {
  "=": ["=", "="],
  "≈": ["≈", "\\approx"],
  "<": ["&lt;", "<"],
  ">": ["&gt;", ">"],
  "≥": ["≥", "\\ge"],
  "+": ["+", "+"],
  "−": ["−", "-"],
  "±": ["±", "\\pm"],
  ",": [",", ",\\;"],
  ";": [";", ";\\;"],
} as const;

export function sign(name: keyof typeof SIGNS): Maths {
  // Beside decimal commas, the items of a list need more room than MathML gives them.
  const room = name === ";" || name === "," ? ' rspace="0.4em"' : "";
  return { mathml: `<mo${room}>${SIGNS[name][0]}</mo>`, latex: ` ${SIGNS[name][1]} ` };
}

export function row(...parts: readonly Maths[]): Maths {
  return { mathml: parts.map(({ mathml }) => mathml).join(""), latex: parts.map(({ latex }) => latex).join("") };
}

/** One of the study's own symbols, such as J or λ₂. */
export function letter(name: "J" | "E" | "F" | "V" | "R" | "λ" | "v" | "i" | "tr" | "det", subscript?: number): Maths {
  const latex = name === "λ" ? "\\lambda" : name.length > 1 ? `\\operatorname{${name}}` : name;
  const mathml = `<mi>${name}</mi>${name.length > 1 ? '<mspace width="0.17em"></mspace>' : ""}`;
  if (subscript === undefined) return { mathml, latex: `${latex} ` };
  return { mathml: `<msub>${mathml}<mn>${subscript}</mn></msub>`, latex: `${latex}_{${subscript}}` };
}

export function fenced(inside: Maths, open = "(", close = ")"): Maths {
  const fence = (mark: string) => `<mo stretchy="false" lspace="0" rspace="0">${mark}</mo>`;
  return {
    mathml: `<mrow>${fence(open)}${inside.mathml}${fence(close)}</mrow>`,
    latex: `${open}${inside.latex}${close}`,
  };
}

export function matrix(rows: readonly (readonly Maths[])[]): Maths {
  const cells = rows.map(
    (cells) => `<mtr>${cells.map(({ mathml }) => `<mtd><mrow>${mathml}</mrow></mtd>`).join("")}</mtr>`,
  );
  const latex = rows.map((cells) => cells.map(({ latex }) => latex).join(" & ")).join(" \\\\[1ex] ");
  return {
    mathml: `<mrow><mo>(</mo><mtable class="matrix" displaystyle="true">${cells.join("")}</mtable><mo>)</mo></mrow>`,
    latex: `\\left(\\begin{array}{${"c".repeat(rows[0]?.length ?? 1)}}${latex}\\end{array}\\right)`,
  };
}

export const FV_INVERSE: Maths = {
  mathml: "<mi>F</mi><msup><mi>V</mi><mn>−1</mn></msup>",
  latex: "FV^{-1}",
};

export const ELLIPSIS: Maths = { mathml: "<mo>⋯</mo>", latex: "\\cdots" };

export class Typesetter {
  constructor(
    private readonly t: Translator,
    private readonly description: Description,
  ) {}

  /** With a decimal point, which each output turns into the reader's sign. */
  number(value: number, digits = DIGITS): Maths {
    const size = Math.abs(value);
    const kept = size < 1e9 ? Math.max(digits, Math.ceil(Math.log10(size + 1))) : digits;
    const rounded = Number(size.toPrecision(kept));
    const [mantissa, exponent] = (
      size === 0 || (size >= 1e-4 && size < 1e9) ? String(rounded) : rounded.toExponential()
    ).split("e");
    const power = Number(exponent);
    const mathml = `<mn>${value < 0 ? "−" : ""}${mantissa}</mn>`;
    const latex = `${value < 0 ? "-" : ""}${mantissa}`;
    if (exponent === undefined) return { mathml, latex };
    return {
      mathml: `${mathml}<mo>×</mo><msup><mn>10</mn><mn>${String(power).replace("-", "−")}</mn></msup>`,
      latex: `${latex} \\times 10^{${power}}`,
    };
  }

  /** "= 0,5" or "≈ 0,33333". */
  equalTo(value: number, digits = DIGITS): Maths {
    const isExact =
      Math.abs(Number(value.toPrecision(digits)) - value) <= 1e-12 * Math.abs(value) || Number.isInteger(value);
    return row(sign(isExact ? "=" : "≈"), this.number(value, digits));
  }

  complex({ re, im }: Complex, both = false): Maths {
    if (im === 0) return this.number(re);
    const between = both ? sign("±") : sign(im < 0 ? "−" : "+");
    const size = Math.abs(im) === 1 ? [] : [this.number(Math.abs(im))];
    const real = re === 0 ? [] : [this.number(re)];
    const signed = re === 0 && im > 0 && !both ? [] : [between];
    const { mathml, latex } = row(...real, ...signed, ...size, letter("i"));
    return { mathml: `<mrow>${mathml}</mrow>`, latex };
  }

  /** With a decimal comma, a semicolon separates. */
  tuple(items: readonly Maths[]): Maths {
    const between = sign(this.t.decimal === "," ? ";" : ",");
    return fenced(row(...items.flatMap((item, i) => (i ? [between, item] : [item]))));
  }

  numbers(rows: readonly (readonly number[])[]): Maths {
    const cells = rows.map((cells) => cells.map((cell) => this.number(cell)));
    return cells.length === 1 && cells[0]?.[0] ? cells[0][0] : matrix(cells);
  }

  variable(name: string): Maths {
    return this.description.variables.find((variable) => variable.name === name)?.symbol ?? ELLIPSIS;
  }

  /** "S, I and R" */
  list(items: readonly Maths[]): Inline {
    const pieces = this.t.list(items.map((_, index) => `{${index}}`)).split(/\{(\d+)\}/);
    return pieces.map((piece, i) => (i % 2 ? (items[Number(piece)] ?? "") : piece));
  }

  /** "(S, I) = (0,4; 0,6)", or "P = 10". */
  state(state: State): Maths {
    const entries = Object.entries(state);
    const [first] = entries;
    if (first && entries.length === 1) return row(this.variable(first[0]), this.equalTo(first[1]));
    const isExact = entries.every(([, value]) => this.equalTo(value).latex.startsWith(" ="));
    const names = this.tuple(entries.map(([name]) => this.variable(name)));
    return row(names, sign(isExact ? "=" : "≈"), this.tuple(entries.map(([, value]) => this.number(value))));
  }

  /** A share that is not quite all must not read as 100 %. */
  percent(fraction: number): string {
    const digits = [3, 4, 5, 6].find((digits) => Number((100 * fraction).toPrecision(digits)) < 100);
    return this.t.percent(fraction, digits ?? 3);
  }

  /** "t ≈ 22,75 days" */
  moment(time: number, digits = DIGITS): Inline {
    const unit = this.description.kind === "continuous" ? this.t.pick(this.description.time.unit) : "";
    return [row(this.description.time.symbol, this.equalTo(time, digits)), unit && `\u00a0${unit}`];
  }
}
