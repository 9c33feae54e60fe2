/** The study as a LaTeX document that pdfLaTeX compiles with standard packages. */

import type { Block } from "./document";
import type { Study } from "./html-file";
import { pgfFigure, tikzDiagram } from "./latex-pictures";
import { escapeLatex, inlineLatex, mathsLatex } from "./latex-text";

const PREAMBLE = String.raw`\documentclass[a4paper,11pt]{article}
\usepackage[utf8]{inputenc}
\usepackage[T1]{fontenc}
\usepackage{lmodern,amsmath,graphicx,pgfplots}
\usepackage[margin=2.3cm]{geometry}
\pgfplotsset{compat=1.16}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\emergencystretch}{3em}
% Centred, and shrunk if it is wider than the page.
\newcommand{\fit}[1]{\par{\centering\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{#1}\par}}`;

function blockLatex(study: Study, part: Block): string {
  const { t } = study;
  switch (part.kind) {
    case "text":
      return inlineLatex(t, part.text);
    case "aside":
      return `{\\small ${inlineLatex(t, part.text)}\\par}`;
    case "lines":
      return part.lines.map((line) => `\\fit{$\\displaystyle ${mathsLatex(t, line)}$}`).join("\n");
    case "diagram":
      return tikzDiagram(t, study.description);
    case "figures":
      return `\\fit{${part.figures.map((figure) => pgfFigure(t, figure)).join("\\quad\n")}}`;
    case "facts": {
      const rows = part.facts.map((fact) => fact.map((cell) => inlineLatex(t, cell)).join(" & "));
      return `\\fit{\\begin{tabular}{ll}\\hline\n${rows.join(" \\\\\n")} \\\\ \\hline\n\\end{tabular}}`;
    }
    case "cards":
      return part.cards
        .flatMap(({ title, badge, blocks }) => [
          `\\subsubsection*{${inlineLatex(t, title)}${badge ? ` \\quad\\textmd{\\emph{${escapeLatex(badge.text)}}}` : ""}}`,
          ...blocks.map((inner) => blockLatex(study, inner)),
        ])
        .join("\n\n");
  }
}

export function latexFile(study: Study): string {
  const { t, title, caption, description, steps } = study;
  const language = { en: "british", "pt-PT": "portuguese", "pt-BR": "brazilian" }[t.lang];
  return [
    PREAMBLE,
    `\\IfFileExists{${language}.ldf}{\\usepackage[${language}]{babel}}{}`,
    "\\begin{document}",
    `{\\LARGE ${escapeLatex(title)}\\par}`,
    escapeLatex(t.pick(description.about)),
    escapeLatex(caption),
    ...steps.flatMap(({ title, blocks }) => [
      `\\section{${escapeLatex(title)}}`,
      ...blocks.map((part) => blockLatex(study, part)),
    ]),
    "\\end{document}\n",
  ].join("\n\n");
}
