import { expect, test } from "vitest";
import { enrol } from "../../grader/classroom/enrol.ts";
import { takeIn } from "../../grader/classroom/intake/intake.ts";
import { daysLate, penaltyPercent } from "../../grader/classroom/late.ts";
import { loadRoster } from "../../grader/classroom/roster.ts";
import { scratch, scratchFile } from "../support/files.ts";
import { canvasExport } from "./sheets.ts";

/** Each student's files by roster id, and under "?" those of nobody. */
async function owners(names, roster) {
  const sorted = await takeIn(scratch(Object.fromEntries(names.map((name) => [name, ""]))), { exercises: ["line"] });
  const { enrolled, unmatched } = enrol(sorted, await loadRoster(scratchFile("roster.csv", roster)));
  return {
    ...Object.fromEntries(enrolled.map(({ member }) => [member.id, member.origins])),
    "?": unmatched.map(({ path, reason }) => `${path}: ${reason}`),
  };
}

test("a file finds its student by id, in any case, without zeros, by login, by name or by a part", async () => {
  const roster = "id,name,email\nAB1,,\n0042,,\n3,,third@example.edu\n4,Élève Quatre,\n2026005,,\n6,,";
  expect(await owners(["ab1.c", "42.c", "third.c", "quatre_eleve.c", "2026005_lab_6.c", "other.c"], roster)).toEqual({
    AB1: ["ab1.c"],
    "0042": ["42.c"],
    3: ["third.c"],
    4: ["quatre_eleve.c"],
    2026005: ["2026005_lab_6.c"],
    6: [],
    "?": ["other.c: other is not on the roster."],
  });
});

test("a platform's own number is not mistaken for a roll number", async () => {
  const files = ["Élève Un_2_assignsubmission_file/a.c", "Schüler Zwei_1_assignsubmission_file/a.c"];
  expect(await owners(files, "roll no,name\n1,Élève Un\n2,Schüler Zwei")).toEqual({
    1: [files[0]],
    2: [files[1]],
    "?": [],
  });
});

test("nor when the two people share a word of their names", async () => {
  const files = ["Student One_2_assignsubmission_file/a.c"];
  expect(await owners(files, "id,name\n1,Student One\n2,Student Two")).toEqual({ 1: files, 2: [], "?": [] });
});

test("namesakes are left for a person to tell apart", async () => {
  expect(await owners(["onestudent_501_9_a.c"], "id,name\na,Student One\nb,Student One")).toEqual({
    a: [],
    b: [],
    "?": ["onestudent_501_9_a.c: onestudent (501) could be a or b on the roster."],
  });
});

test("with Canvas's own roster only the number counts, and a login finds its row", async () => {
  expect(await owners(["renamed_101_8_a.c", "secondstudent_555_9_a.c"], canvasExport)).toMatchObject({
    101: ["renamed_101_8_a.c"],
    102: [],
  });
  expect(await owners(["s43.c"], canvasExport)).toMatchObject({ 103: ["s43.c"] });
});

test("a Moodle team's work goes to its members, whoever shares the team's number", async () => {
  const worksheet = [
    "Identifier,Full name,Status,Group,Grade,Maximum Grade,Grade can be changed,Last modified (grade)",
    "Participant 1,One,Submitted,Team A,,10.00,Yes,-",
    "Participant 2,Two,Submitted,Team A,,10.00,Yes,-",
    "Participant 3,Three,No submission,Team B,,10.00,Yes,-",
  ].join("\n");
  const files = ["Team A_3_assignsubmission_file/a.c"];
  expect(await owners(files, worksheet)).toEqual({ 1: files, 2: files, 3: [], "?": [] });
});

test.each([
  [{ submitted: "2026-03-02T23:59:00-08:00" }, "2026-03-03T07:59:00Z", 0],
  [{ submitted: "2026-03-02T23:59:01-08:00" }, "2026-03-03T07:59:00Z", 1],
  [{ submitted: "2026-03-04T17:00:01" }, "2026-03-02T17:00+05:30", 3],
  [{ submitted: "2026-03-02T16:59:00" }, "2026-03-02T17:00+05:30", 0],
  [{ submitted: "2026-03-09T00:00:00Z" }, undefined, 0],
  [{ late: true }, "2026-03-02T17:00Z", 1],
])("%j against %s is %i days late", (handin, due, days) => {
  expect(daysLate(handin, undefined, due)).toBe(days);
});

test("a penalty grows by the day up to its cap", () => {
  const policy = { percentPerDay: 10, maxPercent: 25 };
  expect([0, 1, 2, 3].map((days) => penaltyPercent(days, policy))).toEqual([0, 10, 20, 25]);
});
