/** Text and formulas made safe for LaTeX, so that a title such as `\input{x}` stays a title. */

import { COMMON } from "../../controls";
import type { Translator } from "../../i18n";
import type { Inline, Maths } from "./document";

const GREEK =
  "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ≈approx ≤le ≥ge ≠ne ×times →to ∞infty ·cdot";

const REPLACEMENTS = new Map<string, string>([
  ...[..."#$%&_{}"].map((mark): [string, string] => [mark, `\\${mark}`]),
  ...GREEK.split(" ").map((pair): [string, string] => [pair.slice(0, 1), `\\(\\${pair.slice(1)}\\)`]),
  ...[..."₀₁₂₃₄₅₆₇₈₉"].map((mark, digit): [string, string] => [mark, `\\textsubscript{${digit}}`]),
  ...[..."⁰¹²³⁴⁵⁶⁷⁸⁹"].map((mark, digit): [string, string] => [mark, `\\textsuperscript{${digit}}`]),
  ...[..."ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"].map((mark): [string, string] => [mark, `\\textsubscript{${mark.normalize("NFKC")}}`]),
  ...Object.entries({
    "\\": "\\textbackslash{}",
    "^": "\\textasciicircum{}",
    "~": "\\textasciitilde{}",
    '"': "\\textquotedbl{}",
    "[": "{[}",
    "]": "{]}",
    "−": "\\(-\\)",
    "′": "\\('\\)",
    "⁻": "\\textsuperscript{$-$}",
    "\u00a0": "~",
    "\u202f": "\\,",
  }),
]);

/** What pdfLaTeX knows with no further package. */
const PRINTABLE = /[ -~¡-ÿ–—‘’“”…]/;

export function escapeLatex(text: string): string {
  const escaped = [...text.normalize("NFC")].map(
    (mark) => REPLACEMENTS.get(mark) ?? (PRINTABLE.test(mark) ? mark : /\s/.test(mark) ? " " : "?"),
  );
  return escaped.join("");
}

export function mathsLatex(t: Translator, { latex }: Maths): string {
  // The engine leaves dots in the last row of a definition by cases, for the reader's own word.
  const worded = latex.replace(/(?<=& *)\\ldots/g, `\\text{${t(COMMON.otherwise)}}`);
  return t.decimal === "," ? worded.replace(/(\d)\.(\d)/g, "$1{,}$2") : worded;
}

export function inlineLatex(t: Translator, text: Inline): string {
  return text
    .map((piece) => (typeof piece === "string" ? escapeLatex(piece) : `\\(${mathsLatex(t, piece)}\\)`))
    .join("");
}
