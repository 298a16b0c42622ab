import { expect, test } from "vitest";
import { rosterAdvice } from "../../grader/classroom/advice.ts";
import { enrol } from "../../grader/classroom/enrol.ts";
import { worksheetAdvice } from "../../grader/platforms/moodle/advice.ts";
import { expectWarnings, grade, lab } from "../classroom/grading.ts";
import { right, table } from "../classroom/programs.ts";
import { enrolling, owners, rosterOf, take, work } from "../classroom/reading.ts";
import { zipFile } from "../classroom/zip.ts";
import { scratchFile } from "../support/files.ts";
import { germanWorksheet } from "./samples.ts";

test("a download is read in each of its three forms", async () => {
  const sorted = await take(
    zipFile({
      "E\u0301le\u0300ve Un_71_assignsubmission_file/src/line.c": "",
      "Student Two_72_assignsubmission_file_/line.py": "",
      "Student Two_72_assignsubmission_onlinetext_/onlinetext.html": "",
      "Student Three_73_assignsubmission_file_my_line.js": "",
    }),
  );
  expect(work(sorted)).toEqual({ 71: ["src/line.c"], 72: ["line.py", "onlinetext.html"], 73: ["my_line.js"] });
  expect(sorted.handins.find(({ id }) => id === "71").name).toBe("Élève Un");
});

test("finds the columns of a Moodle worksheet without knowing its language", async () => {
  const { students, sheet } = await rosterOf(germanWorksheet);
  expect(students.map(({ id, name, daysLate }) => [id, name, daysLate])).toEqual([
    ["71", "Schüler Eins", undefined],
    ["72", "Schüler Zwei", 1.125],
    ["73", "Schüler Drei", undefined],
  ]);
  expect(sheet).toMatchObject({ platform: "moodle", grade: 4, feedback: 9 });
  const blind =
    "识别码,状态,成绩,最高成绩,可以更改成绩,最后修改,最后评分\n参与者5,已提交,,100.00,是,2026年03月2日 10:15,-";
  expect(await rosterOf(blind)).toMatchObject({
    students: [{ id: "5", name: undefined }],
    sheet: { grade: 2, feedback: undefined },
  });
});

test("Moodle's own number is not mistaken for a roll number", async () => {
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

const sheetOf = (headings, ...rows) =>
  [
    `Identifier,${headings},Grade,Maximum grade,Grade can be changed,Last modified (grade)`,
    ...rows.map((row, at) => `Participant ${at + 1},${row},,10.00,Yes,-`),
  ].join("\n");
const [red, blue] = ["Team Red_3_assignsubmission_file/a.c", "Team Blue_1_assignsubmission_file/a.c"];

test.each([
  ["a marker", "Full name,Status,Group,Marker", "Student N,Submitted,TEAM,Marker 1"],
  ["two markers, one unset", "Full name,Status,Group,Marker 1,Marker 2", "Student N,Submitted,TEAM,,Marker 1"],
  ["blind marking", "Status,Group,Marker", "Submitted,TEAM,Marker 1"],
  ["headings in an unknown language", "Izena,Egoera,Taldea,Zuzentzailea", "Student N,Bidalita,TEAM,Marker 1"],
])("teams get their own work with %s", async (_, headings, row) => {
  const rows = ["Red", "Red", "Blue"].map((team, at) => row.replace("N", at + 1).replace("TEAM", `Team ${team}`));
  expect(await owners([red, blue], sheetOf(headings, ...rows))).toEqual({ 1: [red], 2: [red], 3: [blue], "?": [] });
});

test.each([
  ["is not in the worksheet", sheetOf("Full name,Status,Group", "Student 1,,Team Green"), [blue]],
  [
    "meets a worksheet with no teams",
    sheetOf("Full name,Status", "Student 1,"),
    ["Team 1_1_assignsubmission_file/a.c"],
  ],
  ["shares its name", sheetOf("Full name,Status,Group", "Student 1,,Team Blue"), [blue, blue.replace("_1", "_7")]],
])("a team that %s is unmatched, whoever has its number", async (_, sheet, files) => {
  const found = await owners(files, sheet);
  expect([found[1], found["?"].length]).toEqual([[], files.length]);
});

test("the default team, teams of like names, and an older Moodle's folder for each member", async () => {
  const sheet = sheetOf("Full name,Status,Group", "One,,Default group", "Two,,T 1.1", "Three,,T 11", "Four,,Old");
  const files = ["Default group", "T 1.1_3", "T 11_2", "Old-Four_4"].map((name) => `${name}_assignsubmission_file/a.c`);
  expect(await owners(files, sheet)).toEqual({ 1: [files[0]], 2: [files[1]], 3: [files[2]], 4: [files[3]], "?": [] });
});

test("a marker who is also a student gives their work to nobody else", async () => {
  const files = ["Student One_1_assignsubmission_file/a.c"];
  const sheet = sheetOf("Full name,Status,Marker", "Student One,,", "Student Two,,Student One");
  expect(await owners(files, sheet)).toEqual({ 1: files, 2: [], "?": [] });
});

test.each([
  ["Draft (not submitted) -  - ", true, 0],
  ["Entwurf (nicht abgegeben) - 2 Tage 3 Stunden später", true, 3],
  ["Submitted for grading - 5 mins 3 secs late", false, 1],
  ["Submitted for grading - Extension granted until: 9 March 2026 (noon) -  - ", false, 0],
])("the status %j", async (status, isFlagged, daysLate) => {
  const sheet = sheetOf("Full name,Status,Due date", `One (1st year),${status},"2 March 2026, 9:30 AM"`);
  const [{ member }] = (await enrolling(["One (1st year)_1_assignsubmission_file/a.c"], sheet)).enrolled;
  expect([member.concerns !== undefined, member.daysLate]).toEqual([isFlagged, daysLate]);
});

test("a Moodle worksheet comes back in its own language, scale and decimal mark", async () => {
  const download = zipFile({
    "Schüler Eins_71_assignsubmission_file/line.js": right,
    "Schüler Zwei_72_assignsubmission_file/line.js": right,
  });
  const worksheet = scratchFile("sheet.csv", germanWorksheet);
  const { out } = await grade(lab("late: { percentPerDay: 5 }"), download, ["--roster", worksheet]);
  const [first, second, third] = table(worksheet);
  expect(table(out, "moodle.csv")).toEqual([
    { ...first, Bewertung: "25", "Feedback als Kommentar": "Automatic check: All passed." },
    { ...second, Bewertung: "22,5", "Feedback als Kommentar": "Automatic check: All passed. Late: 10% was taken off." },
    third,
  ]);
});

const plain = "algorithm: line-bresenham\n";
const varied = `${plain}cases: [{ x0: 1, y0: 1, x1: 8, y1: 5 }]\nvariants: true\nsecret: a-long-enough-secret-phrase\n`;
const short =
  "Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed\nParticipant 71,Schüler Eins,,,40.00,Yes";

test.each([
  ["variants with no roster", varied, undefined, [/without --roster/, /only if the handouts were packed with it/]],
  ["variants with the worksheet", varied, germanWorksheet, [/keeps 1 mark/, /keeps 1 comment/, /--replace-marks/]],
  [
    "another assignment's worksheet",
    plain,
    germanWorksheet.replaceAll("/in7", "/in17"),
    [/another assignment's/, /keeps 1 mark/, /keeps 1 comment/, /--replace-marks/],
  ],
  ["no worksheet", plain, undefined, [/give the assignment's grading worksheet/]],
  ["part of a worksheet", plain, short, [/lacks the column "Last modified \(grade\)"\./]],
  ["part of a German worksheet", plain, "ID,Name\nTeilnehmer/in71,Schüler Eins", [/needs the columns/]],
])("the warnings for %s", async (_, exercise, roster, warnings) => {
  await expectWarnings(exercise, { "Schüler Eins_71_assignsubmission_file/line.js": right }, roster, warnings);
});

const inTeams = (...teams) => sheetOf("Full name,Status,Group", ...teams.map((team, at) => `S${at + 1},,${team}`));

test.each([
  ["has no teams", sheetOf("Full name,Status", "S1,", "S2,"), ["Red_1", "Blue_2"], [/lacks most of the teams/]],
  ["has other teams", inTeams("Green", "Pink"), ["Red_1", "Blue_2"], [/lacks most of the teams/]],
  ["numbers the members otherwise", inTeams("Red", "Red"), ["Red-S1_8", "Red-S2_9"], [/under other numbers/]],
  ["has those teams", inTeams("Red", "Blue", "Green", "Green", "Pink"), ["Red_8", "Blue_9"], []],
  ["is one section's", inTeams("Red", "Red"), ["Red_7", "Blue_8", "Green_9"], []],
])("the warnings for teams' work with a worksheet that %s", async (_, sheet, folders, warnings) => {
  const files = folders.map((name) => [`${name}_assignsubmission_file/a.c`, ""]);
  const [intake, roster] = [await take(zipFile(Object.fromEntries(files))), await rosterOf(sheet)];
  const members = enrol(intake, roster).enrolled.map(({ member }) => member);
  expect(rosterAdvice({ exercises: [] }, roster, intake, members, { download: "in" })).toEqual(
    warnings.map((warning) => expect.stringMatching(warning)),
  );
});

test.each([
  ["CG-Lab 2-4712.zip", "Grades-CG-Lab 1-4711.csv", 1],
  ["CG-Lab 2-4712 (1)", "Bewertungen-CG-Lab 1--4711.csv", 1],
  ["CG-Lab 2-4712.zip", "Grades-CG-Lab 2--4712 (1).csv", 0],
  ["cg-lab2-20260304.zip", "grades-cg-lab2-20260305.csv", 0],
  ["lab2-work-20260304.zip", "moodle-sheet-20260305.csv", 0],
])("with the same teams, %s and %s get %i warnings", async (download, name, count) => {
  const matching = { handins: [], strays: [], present: 1, fileNames: { download, roster: name } };
  expect(worksheetAdvice(await rosterOf(inTeams("Red")), false, matching)).toHaveLength(count);
});
