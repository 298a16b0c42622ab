/** Counts mistakes and checks over the class, keeping one example of each mistake and nothing else of a result. */
import type { Counterexample, Result } from "../../model/result.ts";
import { faultInGeneral } from "../../model/table-causes.ts";

export interface Mistake {
  readonly exercise: string;
  readonly id: string;
  message: string;
  example?: Counterexample;
  /** How far the example is from ideal. */
  clutter: number;
  count: number;
  /** Marks the rows of the students who made it. */
  readonly tag: string;
}

export interface CheckRate {
  readonly exercise: string;
  readonly title: string;
  passed: number;
  total: number;
  /** Marks the rows of the students who did not pass it. */
  readonly tag: string;
}

/** The best example is small, and from a program that has this one mistake. */
function clutterOf(example: Counterexample | undefined, mistakes: number): number {
  if (!example) return Infinity;
  return mistakes * 1000 + example.figure.expected.length + example.extra.length;
}

export class Tally {
  readonly mistakes = new Map<string, Mistake>();
  readonly checks = new Map<string, CheckRate>();
  /** By student id. */
  readonly tags = new Map<string, string[]>();

  add({ exercises }: Result, student: string): void {
    const tags: string[] = [];
    for (const { id: exercise, checks, diagnoses, score, sheet } of exercises) {
      for (const { id, title, status } of score === null ? [] : checks) {
        const key = `${exercise}/${id}`;
        const rate = this.checks.get(key) ?? { exercise, title, passed: 0, total: 0, tag: `c${this.checks.size}` };
        this.checks.set(key, rate);
        rate.total++;
        if (status === "pass") rate.passed++;
        else tags.push(rate.tag);
      }
      for (const { id, message: own, counterexample: example } of diagnoses) {
        const message = (sheet && faultInGeneral(id)) ?? own;
        const key = `${exercise}/${id}`;
        const tag = `m${this.mistakes.size}`;
        const mistake = this.mistakes.get(key) ?? { exercise, id, message, clutter: Infinity, count: 0, tag };
        this.mistakes.set(key, mistake);
        if (tags.includes(mistake.tag)) continue;
        const clutter = clutterOf(example, diagnoses.length);
        if (clutter < mistake.clutter) Object.assign(mistake, { message, example, clutter });
        mistake.count++;
        tags.push(mistake.tag);
      }
    }
    this.tags.set(student, tags);
  }
}
