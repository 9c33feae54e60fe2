/** Calls for lessons. They serve the page, and are no part of lince.js. */

import { call, callInWorker } from "../engine";
import type { Localized, Notice, Params } from "./types";

export interface Span {
  text: string;
  strong: boolean;
  mathml: string | null;
}

export interface Block {
  item: boolean;
  spans: Span[];
}

export type Prose = Partial<Record<keyof Localized, Block[]>>;

export interface Goal {
  kind: "goal" | "least" | "most";
  text: string;
  label: Prose;
}

export interface Question {
  kind: "choice" | "number" | "challenge";
  predict: boolean;
  prompt: Prose;
  experiment: Prose;
  choices: { text: Prose; right: boolean }[];
  unit: Localized;
  goals: Goal[];
  hints: Prose[];
  why: Prose;
}

export interface Step {
  id: string;
  line: number;
  title: Localized;
  text: Prose;
  /** The figure, as a link's fragment. */
  link: string;
  sliders: { name: string; value: number; min: number; max: number }[];
  show: ("equations" | "diagram" | "crowd" | "board")[];
  covered: boolean;
  question: Question | null;
}

export interface Lesson {
  /** The file that it was read from. */
  text: string;
  title: Localized;
  about: Localized;
  level: "school" | "university" | null;
  minutes: number | null;
  steps: Step[];
}

/** The number or the index of the choice, and where the sliders stand. */
export interface Attempt {
  answer: number | null;
  sliders: Params;
  /** In the network view, the mean number who catch the disease. */
  cases?: number | undefined;
}

export interface Reading {
  value: number;
  met: boolean | null;
}

export interface Verdict {
  outcome: "right" | "wrong" | "too-high" | "too-low" | "improvable";
  notice: Notice | null;
}

export function readLesson(text: string): Lesson {
  return { ...call<Lesson>("read_lesson", { text }), text };
}

/** Rejects at the first question that can't be answered. */
export function verifyLesson(text: string, signal: AbortSignal): Promise<unknown> {
  return callInWorker("verify_lesson", { text }, { signal });
}

export function readGoals({ text }: Lesson, step: number, attempt: Attempt): Reading[] {
  return call("lesson_readings", { text, step, attempt });
}

/** A challenge may need a search over its sliders, which is long work. */
async function ask<Response>(name: string, { text, steps }: Lesson, step: number, attempt?: Attempt) {
  const request = { text, step, attempt };
  return steps[step]?.question?.kind === "challenge"
    ? callInWorker<Response>(name, request)
    : call<Response>(name, request);
}

export const judge = (lesson: Lesson, step: number, attempt: Attempt) =>
  ask<Verdict>("judge_lesson", lesson, step, attempt);

export const solution = (lesson: Lesson, step: number) => ask<Attempt>("solve_lesson", lesson, step);
