/** Numbers as people write them. Thousands are set apart by a thin space, which no language mistakes for a decimal sign. */

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const PLAIN = "0123456789-";

export function formatNumber(value: number, decimal: string, digits: number): string {
  if (Number.isNaN(value)) return "—";
  const sign = value < 0 ? "−" : "";
  const size = Math.abs(value);
  if (size === Infinity) return `${sign}∞`;
  const whole = size < 1e15 && (Number.isInteger(size) || (size >= 10 ** digits && size < 1e9));
  const rounded = whole ? Math.round(size) : Number(size.toPrecision(digits));
  if (whole || (rounded >= 1e-5 && rounded < 1e9)) {
    const [units = "", fraction] = String(rounded).split(".");
    const grouped = units.length > 4 ? units.replace(/\B(?=(\d{3})+$)/g, "\u202f") : units;
    return sign + grouped + (fraction ? decimal + fraction : "");
  }
  const [mantissa = "", exponent = ""] = size.toExponential(digits - 1).split("e");
  const power = [...String(Number(exponent))].map((digit) => SUPERSCRIPTS[PLAIN.indexOf(digit)]).join("");
  return `${sign}${String(Number(mantissa)).replace(".", decimal)}\u202f×\u202f10${power}`;
}

export function editableNumber(value: number, decimal: string): string {
  const rounded = Number.isInteger(value) && Math.abs(value) < 1e12 ? value : Number(value.toPrecision(6));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-6 && Math.abs(rounded) < 1e12);
  return (plain ? String(rounded) : rounded.toExponential().replace("+", "")).replace(".", decimal);
}

export function parseNumber(text: string, decimal: string): number {
  const tidy = text
    .replace(/[−–]/g, "-")
    .replace(/[⁰¹²³⁴-⁹⁻]+/g, (power) => `^${[...power].map((digit) => PLAIN[SUPERSCRIPTS.indexOf(digit)]).join("")}`)
    .replace(/(\d)\s(?=\d{3}(?!\d))/g, "$1")
    .replace(/\s*[×x*·]\s*10\^/, "e")
    .replace(/(^|[\s/-])10\^/g, (_, before) => `${before}1e`)
    .trim();
  const percent = tidy.endsWith("%");
  const [top = "", bottom = "1", extra] = (percent ? tidy.slice(0, -1) : tidy).split("/");
  const value = parsePlain(top.trim(), decimal) / parsePlain(bottom.trim(), decimal) / (percent ? 100 : 1);
  return extra === undefined && Number.isFinite(value) ? value : NaN;
}

function parsePlain(text: string, decimal: string): number {
  // 1.500 is one and a half to some readers of Portuguese and fifteen hundred to others; so is 1,500 in English.
  const ambiguous = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(text) && !text.includes(decimal);
  return !ambiguous && /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text.replace(",", ".")) : NaN;
}
