import type { ExerciseResult, Result } from "../../model/result.ts";
import { type Content, type Markup, html as xml } from "../html/markup.ts";
import { oneLine, plain, withinBudget } from "./budget.ts";
import { paragraphs, type Test, testsOf } from "./tests.ts";

type Outcome = "failure" | "error" | "skipped" | undefined;

interface Case extends Test {
  readonly outcome: Outcome;
}

/** Readers take a skip for success, so it is one only beside a failure that accounts for the lost marks. */
function outcomeOf({ status }: Test, all: readonly Test[]): Outcome {
  if (status === "pass") return undefined;
  if (status === "error") return "error";
  return status === "skipped" && all.some((test) => test.status === "fail") ? "skipped" : "failure";
}

/** GitLab drops a test that has the name of an earlier one. */
function casesOf(exercise: ExerciseResult, result: Result): Case[] {
  return testsOf(exercise, result).map((test, at, all) => {
    const isRepeat = all.findIndex(({ name }) => name === test.name) < at;
    return { ...test, name: isRepeat ? `${test.name} (${at + 1})` : test.name, outcome: outcomeOf(test, all) };
  });
}

function counts(cases: readonly Case[]): Markup {
  const count = (wanted: Outcome): number => cases.filter(({ outcome }) => outcome === wanted).length;
  return xml`tests="${cases.length}" failures="${count("failure")}" errors="${count("error")}" skipped="${count("skipped")}"`;
}

function scores({ status, score, maxScore }: ExerciseResult): Markup {
  const property = (name: string, value: Content): Markup => xml`<property name="${name}" value="${value}"/>`;
  const earned = status !== "error" && property("score", score ?? 0);
  return xml`<properties>${property("status", status)}${earned}${property("maxScore", maxScore)}</properties>`;
}

/** GitLab shows the element's text and not its `message`, so the text has everything. */
function testCase(test: Case, { id, file }: ExerciseResult, room: number): Markup {
  const { name, outcome, status, message, details, place } = test;
  const path = place?.file ?? file;
  const start = xml`<testcase classname="${oneLine(id, 240)}" name="${name}"${path && xml` file="${oneLine(path, 500)}"`} time="0"`;
  if (!outcome) return xml`${start}/>\n`;
  const about = xml`message="${oneLine(message, Math.min(room, 500))}"${outcome !== "skipped" && xml` type="${status}"`}`;
  return xml`${start}><${outcome} ${about}>${plain(paragraphs(message, details), room)}</${outcome}></testcase>\n`;
}

/** One suite an exercise. The grader's own fault is an `error`, and the student's a `failure`. */
export function renderJunit(result: Result): string {
  const suites = result.exercises.map((exercise) => ({ exercise, cases: casesOf(exercise, result) }));
  return withinBudget((room) => {
    const body = suites.map(
      ({ exercise, cases }) => xml`<testsuite name="${oneLine(exercise.id, 240)}" ${counts(cases)} time="0">
        ${scores(exercise)}
        ${cases.map((test) => testCase(test, exercise, room))}<system-out>${plain(exercise.notes.join("\n"), room)}</system-out>
        </testsuite>\n`,
    );
    return xml`<?xml version="1.0" encoding="UTF-8"?>
      <testsuites name="${oneLine(result.title, 240)}" ${counts(suites.flatMap(({ cases }) => cases))}>
      ${body}</testsuites>\n`.source;
  });
}
