/** The Jacobian and its eigenvalues. School level leaves both out. */

import type { Complex, Equilibrium } from "../../../api/study";
import { messages } from "../../../i18n";
import { aside, type Card, cards, lines, type Maths, present, type StepWriter, type Subject, text } from "../document";
import { complexPlane, traceDeterminantPlane } from "../figures";
import { ELLIPSIS, fenced, letter, matrix, row, sign } from "../typeset";
import { heading, nameOf } from "./equilibria";

const M = messages({
  jacobian: { en: "Jacobian", pt: "Matriz jacobiana" },
  jacobianTask: {
    en: "Differentiate each right side by each variable, then put in each equilibrium.",
    pt: "Derive cada segundo membro em ordem a cada variável, e substitua depois cada equilíbrio.",
    br: "Derive cada lado direito em relação a cada variável, e depois substitua cada equilíbrio.",
  },
  derivatives: {
    en: "Near an equilibrium the model is almost linear. Each row holds the derivatives of one right side by {names}:",
    pt: "Perto de um equilíbrio, o modelo é quase linear. Cada linha tem as derivadas de um segundo membro em ordem a {names}:",
    br: "Perto de um equilíbrio, o modelo é quase linear. Cada linha tem as derivadas de um lado direito em relação a {names}:",
  },
  derivative: {
    en: "Near an equilibrium the model is almost linear. With one variable, the Jacobian is just the derivative of the right side by {names}:",
    pt: "Perto de um equilíbrio, o modelo é quase linear. Com uma só variável, a jacobiana é a derivada do segundo membro em ordem a {names}:",
    br: "Perto de um equilíbrio, o modelo é quase linear. Com uma só variável, a jacobiana é a derivada do lado direito em relação a {names}:",
  },
  solvedFirst: {
    en: "The next terms on the right sides were solved for first.",
    pt: "Primeiro resolveram-se as equações em ordem aos termos seguintes.",
    br: "Primeiro as equações foram resolvidas para os termos seguintes.",
  },
  tooLong: {
    en: "What is too long to read in symbols is given in numbers only.",
    pt: "O que seria demasiado longo em símbolos aparece só em números.",
    br: "O que seria longo demais em símbolos aparece só em números.",
  },
  overPeriod: {
    en: "The rule repeats every {period} steps, so the numbers are the product of that many Jacobians.",
    pt: "A regra repete-se a cada {period} passos, por isso os números são o produto de outras tantas jacobianas.",
    br: "A regra se repete a cada {period} passos, por isso os números são o produto desse número de jacobianas.",
  },

  eigenvalues: { en: "Eigenvalues", pt: "Valores próprios", br: "Autovalores" },
  eigenvaluesTask: {
    en: "Solve det(J − λI) = 0 at each equilibrium, and find the eigenvectors.",
    pt: "Resolva det(J − λI) = 0 em cada equilíbrio, e encontre os vetores próprios.",
    br: "Resolva det(J − λI) = 0 em cada equilíbrio, e encontre os autovetores.",
  },
  continuous: {
    en: "A small displacement along an eigenvector dies away where the real part of λ is negative, and grows where it is positive. An imaginary part makes it turn.",
    pt: "Um pequeno desvio na direção de um vetor próprio extingue-se se a parte real de λ for negativa, e cresce se for positiva. Uma parte imaginária fá-lo rodar.",
    br: "Um pequeno desvio na direção de um autovetor se extingue se a parte real de λ for negativa, e cresce se for positiva. Uma parte imaginária o faz girar.",
  },
  discrete: {
    en: "At each step, a small displacement along an eigenvector is multiplied by λ. It dies away inside the unit circle and grows outside it, so a real λ must lie between −1 and 1.",
    pt: "Em cada passo, um pequeno desvio na direção de um vetor próprio é multiplicado por λ. Extingue-se dentro do círculo unitário e cresce fora dele: um λ real tem de estar entre −1 e 1.",
    br: "A cada passo, um pequeno desvio na direção de um autovetor é multiplicado por λ. Ele se extingue dentro do círculo unitário e cresce fora dele: um λ real tem de estar entre −1 e 1.",
  },
  defective: {
    en: "A repeated eigenvalue has fewer eigenvectors than repetitions.",
    pt: "Um valor próprio repetido tem menos vetores próprios do que repetições.",
    br: "Um autovalor repetido tem menos autovetores do que repetições.",
  },
  radius: { en: "Spectral radius: {value}.", pt: "Raio espetral: {value}.", br: "Raio espectral: {value}." },
  juryHolds: {
    en: "Jury's test, {test}, holds: {numbers}.",
    pt: "O teste de Jury, {test}, verifica-se: {numbers}.",
    br: "O teste de Jury, {test}, é satisfeito: {numbers}.",
  },
  juryFails: {
    en: "Jury's test, {test}, fails with {trace} and {middle}.",
    pt: "O teste de Jury, {test}, falha com {trace} e {middle}.",
  },
});

const MOST_SHOWN = 8;

/** The equilibria that have a linearisation, each with its number. */
function linearised({ analysis, isSchool }: Subject): [Equilibrium, number][] {
  return analysis.equilibria.flatMap((point, index) => (point.eigenvalues.length && !isSchool ? [[point, index]] : []));
}

export const jacobianStep: StepWriter = {
  id: "jacobian",
  title: M.jacobian,
  task: M.jacobianTask,
  write(subject) {
    const { analysis, description, say, set } = subject;
    const { jacobian, variables, forcingPeriod } = analysis;
    if (linearised(subject).length === 0 || variables.length > MOST_SHOWN) return [];
    const entries = jacobian?.map((cells) => cells.map((cell) => cell ?? ELLIPSIS));
    const symbols = entries && (entries.length === 1 ? entries[0]?.[0] : matrix(entries));
    const isImplicit = description.equations.some(({ text }) => /^\w+(\[[^\]]*\]) =.*\1/.test(text));
    const atPoint = ([point, index]: [Equilibrium, number]): Card => ({
      title: heading(subject, point, index),
      blocks: present([lines(row(letter("J"), fenced(nameOf(index)), sign("="), set.numbers(point.jacobian)))]),
    });
    return [
      text(
        say(variables.length === 1 ? M.derivative : M.derivatives, {
          names: set.list(variables.map((name) => set.variable(name))),
        }),
      ),
      symbols && lines(row(letter("J"), sign("="), symbols)),
      isImplicit && symbols && aside(say(M.solvedFirst)),
      (!jacobian || jacobian.flat().includes(null)) && aside(say(M.tooLong)),
      forcingPeriod !== null && forcingPeriod > 1 && text(say(M.overPeriod, { period: forcingPeriod })),
      cards(linearised(subject).map(atPoint)),
    ];
  },
};

const same = (a: Complex, b: Complex) => a.re === b.re && a.im === b.im;

/** "λ₁ = λ₂ = 0,4" and "λ = 0,5 ± 0,1i", each with its eigenvectors. */
export function spectrumLines(
  { set }: Subject,
  values: readonly Complex[],
  vectors: Equilibrium["eigenvectors"] = [],
): Maths[] {
  const distinct = values.filter((value, i) => value.im >= 0 && values.findIndex((other) => same(other, value)) === i);
  return distinct.flatMap((value) => {
    const numbers = values.flatMap((other, i) =>
      same(value, { re: other.re, im: Math.abs(other.im) }) ? [i + 1] : [],
    );
    const names = numbers.map((number) => (values.length === 1 ? letter("λ") : letter("λ", number)));
    const left = names.flatMap((name, i) => (i ? [sign(value.im ? "," : "="), name] : [name]));
    const gap = { mathml: '<mspace width="1.2em"></mspace>', latex: "\\qquad " };
    const own = vectors.filter((vector) => same(vector.value, value) && values.length > 1);
    const directions = own.map(({ vector }, i) =>
      row(letter("v", numbers[i]), sign("="), set.tuple(vector.map((entry) => set.complex(entry)))),
    );
    const line = row(...left, sign("="), set.complex(value, true));
    return value.im === 0 && directions.length === 1 && values.length === 2
      ? [row(line, gap, ...directions)]
      : [line, ...directions];
  });
}

function spectrumCard(subject: Subject, point: Equilibrium, index: number): Card {
  const { say, set, isDiscrete } = subject;
  const { eigenvalues, eigenvectors, trace, determinant, spectralRadius, jury } = point;
  const [tr, det] = [row(letter("tr"), letter("J")), row(letter("det"), letter("J"))];
  const [size, middle] = [fenced(tr, "|", "|"), row(set.number(1), sign("+"), det)];
  const chain = (first: Maths, second: Maths) => row(first, sign("<"), second, sign("<"), set.number(2));
  const test = chain(size, middle);
  const verdict =
    jury &&
    (jury.holds
      ? say(M.juryHolds, { test, numbers: chain(set.number(jury.absoluteTrace), set.number(jury.middle)) })
      : say(M.juryFails, {
          test,
          trace: row(size, set.equalTo(jury.absoluteTrace)),
          middle: row(middle, set.equalTo(jury.middle)),
        }));
  const isPlanar = eigenvalues.length === 2 && trace !== null && determinant !== null;
  return {
    title: heading(subject, point, index),
    blocks: present([
      lines(...spectrumLines(subject, eigenvalues, eigenvectors)),
      eigenvectors.length > 0 && eigenvectors.length < eigenvalues.length && aside(say(M.defective)),
      isPlanar && text([...set.list([row(tr, set.equalTo(trace)), row(det, set.equalTo(determinant))]), "."]),
      isDiscrete &&
        spectralRadius !== null &&
        eigenvalues.length > 1 &&
        text(say(M.radius, { value: set.number(spectralRadius) }), verdict),
    ]),
  };
}

export const eigenvaluesStep: StepWriter = {
  id: "eigenvalues",
  title: M.eigenvalues,
  task: M.eigenvaluesTask,
  write(subject) {
    const { analysis, say, isDiscrete } = subject;
    const points = linearised(subject);
    if (points.length === 0) return [];
    const figures = [
      complexPlane(subject, points),
      ...(analysis.variables.length === 2 ? [traceDeterminantPlane(subject, points)] : []),
    ];
    return [
      text(say(isDiscrete ? M.discrete : M.continuous)),
      cards(points.map(([point, index]) => spectrumCard(subject, point, index))),
      { kind: "figures", figures },
    ];
  },
};
