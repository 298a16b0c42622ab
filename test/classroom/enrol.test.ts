import { expect, test } from "vitest";
import { daysLate, penaltyPercent } from "../../grader/classroom/late.ts";
import { owners } from "./reading.ts";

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

test("namesakes are left for a person to tell apart", async () => {
  expect(await owners(["onestudent_501_9_a.c"], "id,name\na,Student One\nb,Student One")).toEqual({
    a: [],
    b: [],
    "?": ["onestudent_501_9_a.c: onestudent (501) could be a or b on the roster."],
  });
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
