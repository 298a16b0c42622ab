/** What a platform says of who handed in, and when. */
import { beforeAll, expect, test } from "vitest";
import { loadAssignment } from "../../../grader/exercise/load.ts";
import { personalise } from "../../../grader/exercise/variants.ts";
import { scratchFile } from "../../support/files.ts";
import { describeWith } from "../../support/tools.ts";
import { readClassroom50, readGradescope } from "../results/contracts.ts";
import * as hosts from "./hosts.ts";

describeWith(["bash", "tar", "python3"], "lateness on Gradescope", () => {
  const table =
    "{ kind: table, algorithm: line-dda, points: 10, table: { columns: [x, y] }, cases: [{ x0: 0, y0: 0, x1: 2, y1: 2 }] }";
  const answer = { "answer.csv": "x,y\n0,0\n1,1\n2,2" };
  const dated = (due_date) => ({ assignment: { due_date } });
  const assignment = (due) =>
    scratchFile("lab.yaml", `late: { percentPerDay: 10, maxPercent: 30${due} }\nexercises: [${table}]`);
  let host: Awaited<ReturnType<typeof hosts.gradescope>>;
  beforeAll(async () => {
    host = await hosts.gradescope(assignment(""));
  });
  const grade = async (metadata, on = host) => readGradescope((await on.submit(answer, { metadata })).report);
  const due = dated("2020-03-01T23:00:00.000000-08:00");

  test.each([
    ["2020-03-02T06:59:59.900000+00:00", 10],
    ["2020-03-01T23:00:01.365935-08:00", 9],
    ["2020-03-20T23:00:00.000000-08:00", 7],
  ])("work handed in at %s scores %d, however much later it is graded", async (created_at, score) => {
    expect((await grade({ ...due, created_at })).score).toBe(score);
  });

  test("an extension moves the deadline, and the penalty is explained", async () => {
    const users = [{ email: "s1@example.edu", ...dated("2020-03-05T23:00:00-08:00") }];
    const { output } = await grade({ ...due, users, created_at: "2020-03-07T12:00:00-08:00" });
    expect(output).toContain("Handed in 2 days late, which costs 20%: 10 becomes 8.");
  });

  test("the assignment's own deadline comes before Gradescope's", async () => {
    const own = await hosts.gradescope(assignment(", due: 2020-02-28T12:00:00Z"));
    const users = [{ email: "s1@example.edu", ...due }];
    expect((await grade({ ...due, users, created_at: "2020-02-29T11:00:00Z" }, own)).score).toBe(9);
  });

  test("no time is a fault, and not a guess", async () => {
    expect(await host.submit(answer, { metadata: { created_at: null } })).toMatchObject({ code: 3, report: undefined });
  });
});

describeWith(["bash", "tar", "python3", "git"], "a personal table", () => {
  const file = scratchFile(
    "trace.yaml",
    "kind: table\nalgorithm: line-bresenham\npoints: 10\nvariants: true\ntable: { columns: [x, y] }\ncases: [{ x0: 1, y0: 1, x1: 8, y1: 5 }]\n",
  );

  /** The nearest pixel at each step of the student's own line. A tie moves diagonally, which is up. */
  async function answerOf(student) {
    const [{ x0, y0, x1, y1 }] = personalise(await loadAssignment(file), student).exercises[0].cases;
    const along = (from, to, step) => Math.round(from + ((to - from) * step) / (x1 - x0));
    const rows = Array.from({ length: x1 - x0 + 1 }, (_, step) => `${along(x0, x1, step)},${along(y0, y1, step)}`);
    return { "trace.csv": ["x,y", ...rows].join("\n") };
  }

  test("is the one for the student's ID on Gradescope, or else their email, or a team's first", async () => {
    const host = await hosts.gradescope(file);
    const grade = async (student, ...users) =>
      readGradescope((await host.submit(await answerOf(student), { metadata: { users } })).report);
    const [first, second] = [
      { sid: "007", email: "s1@example.edu" },
      { sid: null, email: "s2@example.edu" },
    ];
    expect(await grade("007", second, first)).toMatchObject({ score: 10, output: expect.stringContaining("for 007") });
    expect((await grade("s2@example.edu", second)).score).toBe(10);
    expect((await grade("007", second)).score).toBeLessThan(10);
  });

  test("is the one for the repository's owner on Classroom 50, and for whoever pushed on GitHub", async () => {
    const answer = await answerOf("s1");
    expect(readClassroom50((await (await hosts.classroom50(file)).submit(answer)).report).score).toBe(10);
    const host = await hosts.github(file);
    expect((await host.submit(answer)).code).toBe(0);
    expect((await host.submit(answer, { env: { RASTERGRADE_STUDENT: "s2" } })).code).toBe(1);
  });
});
