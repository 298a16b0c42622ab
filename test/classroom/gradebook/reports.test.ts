import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { folder, row } from "./books.ts";

const from = (id, origin, { student = {}, ...more } = {}) =>
  row(id, 10, { student: { origins: [origin], ...student }, ...more });

async function zipOf(layout, rows) {
  const { out, publish } = folder();
  const { warnings } = await publish(rows, undefined, { layout });
  const files = Object.entries(unzipSync(readFileSync(join(out, `${layout}-reports.zip`))));
  return {
    files: Object.fromEntries(files.map(([name, bytes]) => [name, strFromU8(bytes)])),
    warnings: warnings.filter((warning) => warning.includes(".zip")),
  };
}

test("in Canvas's zip, the first two numbers of a name are the user and a file of theirs", async () => {
  const { files, warnings } = await zipOf("canvas", [
    from("101", "unélève_LATE_101_9001_lab_101_2_line.c", { student: { name: "Un, Élève" } }),
    from("102", "team_1_102_9002_line.c", { student: { name: "team_1" } }),
    from("103", "team_1_102_9002_line.c", { student: { platformId: "102" } }),
    from("anon_Ab3", "anon_Ab3_9004_line.c"),
    from("105", "s105_105_text.html"),
    from("106", "s106_106_9006_line.c", { unsettled: ["viva"] }),
    row("107", null),
  ]);
  expect(files).toEqual({
    "unélève_101_9001_report.html": "Report of 101",
    "team1_102_9002_report.html": "Report of 102",
    "anon_Ab3_9004_report.html": "Report of anon_Ab3",
  });
  expect(warnings).toEqual([expect.stringMatching(/no uploaded file to answer: s105 \(105\)\.$/)]);
});

test("in Moodle's zip, a folder has the download's number after its first underscore", async () => {
  const { files } = await zipOf("moodle", [
    from("0041", "Élève de_Un_71_assignsubmission_file_/line.c"),
    from("72", "Two_72_assignsubmission_onlinetext_onlinetext.html"),
    from("73", "Three_73_assignsubmission_file/line.c", { unsettled: ["line"] }),
  ]);
  expect(files).toEqual({
    "Élève de Un_71_assignsubmission_file/report.html": "Report of 0041",
    "Two_72_assignsubmission_file/report.html": "Report of 72",
  });
});

test("a group gets one report, and none if it would be untrue of a member or private to one", async () => {
  const [red, blue, green] = ["Red_3", "Blue_1", "Green_2"].map((team) => `${team}_assignsubmission_file/line.c`);
  const { files, warnings } = await zipOf("moodle", [
    ...[from("1", red), from("2", red)],
    ...[from("3", blue, { ownComment: "Get well soon." }), from("4", blue)],
    ...[from("5", green), from("6", green, { unsettled: ["viva"] })],
  ]);
  expect(files).toEqual({ "Red_3_assignsubmission_file/report.html": "Report of 1" });
  expect(warnings).toEqual([expect.stringMatching(/differ: s3 \(3\); s4 \(4\); s5 \(5\)\.$/)]);
});

test("a zip with nothing left to send is removed, and one that a person changed is kept", async () => {
  const { out, publish } = folder();
  const write = (more) => publish([from("1", "A_1_assignsubmission_file/a.c", more)], undefined, { layout: "moodle" });
  await write();
  expect((await write({ unsettled: ["line"] })).warnings).toEqual([]);
  expect(existsSync(join(out, "moodle-reports.zip"))).toBe(false);
  await write();
  appendFileSync(join(out, "moodle-reports.zip"), "more");
  expect((await write()).warnings).toEqual([expect.stringContaining("moodle-reports.edited-1.zip")]);
});

test("with a focus on one member, the warnings name their group, and neither another group nor the class", async () => {
  const member = (id, team, score) => row(id, score, { student: { origins: [`${team}_assignsubmission_file/a.c`] } });
  const rows = [member("1", "Red_8", 5), member("2", "Red_8", 6), member("3", "Blue_9", 5), member("4", "Blue_9", 6)];
  const warnings = async (layout) => (await folder().publish(rows, undefined, { layout }, new Set("1"))).warnings;
  expect(await warnings("moodle")).toEqual([expect.stringMatching(/differ: s1 \(1\); s2 \(2\)\.$/)]);
  expect(await warnings("canvas")).toEqual([expect.stringMatching(/no uploaded file to answer: s1 \(1\)\.$/)]);
});
