import { expect, test } from "vitest";
import { rastergrade } from "../support/cli.ts";
import { scratch, scratchFile } from "../support/files.ts";
import { broken } from "./programs.ts";
import { canvasExport, germanWorksheet } from "./sheets.ts";

const moodle = { "Schüler Eins_71_assignsubmission_file/line.js": broken };
const plain = "algorithm: line-bresenham\n";
const varied = `${plain}cases: [{ x0: 1, y0: 1, x1: 8, y1: 5 }]\nvariants: true\nsecret: a-long-enough-secret-phrase\n`;
const short =
  "Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed\nParticipant 71,Schüler Eins,,,40.00,Yes";

test.each([
  [
    "variants with no roster",
    varied,
    moodle,
    undefined,
    [/without --roster/, /only if the handouts were packed with it/],
  ],
  ["variants with the worksheet", varied, moodle, germanWorksheet, []],
  ["Moodle with no worksheet", plain, moodle, undefined, [/give the assignment's grading worksheet/]],
  ["part of a worksheet", plain, moodle, short, [/lacks the column "Last modified \(grade\)"\./]],
  ["part of a German worksheet", plain, moodle, "ID,Name\nTeilnehmer/in71,Schüler Eins", [/needs the columns/]],
  [
    "a title that Canvas lacks",
    plain,
    { "101.js": broken },
    canvasExport,
    [/makes a new one.*"Quiz \(76\)", "Lines \(77\)"\./],
  ],
  ["a title that Canvas has", `${plain}title: Lines`, { "101.js": broken }, canvasExport, []],
  [
    "a handout",
    `# The students' copy. Grade with the original.\r\n${plain}`,
    { "a.js": broken },
    undefined,
    [/is the students' copy/],
  ],
])("the warnings for %s", async (_, exercise, files, roster, warnings) => {
  const more = roster ? ["--roster", scratchFile("roster.csv", roster)] : [];
  const { code, stderr } = await rastergrade([
    "grade",
    scratchFile("lab.yaml", exercise),
    scratch(files),
    "--out",
    scratch(),
    ...more,
  ]);
  const lines = stderr.split("\n").filter((line) => !/^(Grading |\d+ of \d+(,|$)|$)/.test(line));
  expect([code, lines]).toEqual([0, warnings.map((warning) => expect.stringMatching(warning))]);
});
