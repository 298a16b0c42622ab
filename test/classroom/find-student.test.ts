import { expect, test } from "vitest";
import { findStudent } from "../../grader/classroom/decisions/find-student.ts";

const manifest = {
  students: [
    { id: "71", name: "Élève Un", aliases: ["s1@example.edu", "0072"] },
    { id: "72", name: "Student Two", aliases: ["s2@example.edu", "2026114"] },
    { id: "73", name: "Student Two" },
  ],
  sheet: { rows: ["71", "72", "73"].map((id) => [id, [`Participant ${id}`]]) },
};

test.each([
  ["72", "72"],
  ["S2@example.edu", "72"],
  ["2026114", "72"],
  ["Participant 73", "73"],
  ["eleve un", "71"],
  ["Un, Élève", "71"],
])("%s names student %s", (typed, id) => {
  expect(findStudent(manifest, typed).id).toBe(id);
});

test.each([
  ["Student Two", "could be 72 (Student Two) or 73 (Student Two)"],
  ["eleve", "Did you mean 71 (Élève Un)?"],
  ["Team Red", "Choose from 71 (Élève Un), 72"],
  ["", "There is no student"],
])("%j names nobody for sure", (typed, message) => {
  expect(() => findStudent(manifest, typed)).toThrow(message);
});
