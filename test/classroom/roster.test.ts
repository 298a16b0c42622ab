import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { folderNames } from "../../grader/classroom/folder-names.ts";
import { UsageError } from "../../grader/model/errors.ts";
import { canvasExport, germanWorksheet } from "../platforms/samples.ts";
import { damaged } from "./damage.ts";
import { rosterOf } from "./reading.ts";

const read = async (content) => (await rosterOf(content)).students;
const people = async (content) => (await read(content)).map(({ id, name }) => [id, name]);
const table = "id,name\n007,Élève Un\n008,Schüler Zwei\n";
const workbook = () =>
  writeWorkbook([
    ["Name", "Roll No"],
    ["Élève Un", 202100450001],
  ]).toBuffer();

test.each([
  ["a clean table", table],
  ["a byte-order mark and CRLF", `\ufeff${table.replaceAll("\n", "\r\n")}`],
  ["UTF-16 with tabs", iconv.encode(table.replaceAll(",", "\t"), "utf-16")],
  ["a Windows code page with semicolons", iconv.encode(table.replaceAll(",", ";"), "windows-1252")],
  ["a title, empty rows and an empty column", ",Graphics lab,\n,,\n,id,name\n,007,Élève Un\n\n,008,Schüler Zwei"],
  ["Excel's sep line and text marks", 'sep=;\nID;Name\n="007";Élève Un\n\'008;Schüler Zwei'],
  ["names in two columns", "No.,Last name,First name,Student ID\n1,Un,Élève,007\n2,Zwei,Schüler,008"],
  ["no headings", "1,Élève Un,007\n2,Schüler Zwei,008"],
  ["spaces before quotes", 'id, name\n007, "Élève Un"\n008, "Schüler Zwei"'],
  ["a student listed twice", `${table}007,Élève Un`],
])("reads %s", async (_, content) => {
  expect(await people(content)).toEqual([
    ["007", "Élève Un"],
    ["008", "Schüler Zwei"],
  ]);
});

test.each([
  ["abc\ndef2\nuser\nghi3\n", ["abc", "def2", "user", "ghi3"]],
  ["# Lab A\n s1 \n\ns2", ["s1", "s2"]],
  ["Graphics lab 2\ns1\ns2", ["s1", "s2"]],
  ["Kennung\n41\n42", ["41", "42"]],
])("reads the bare list %j", async (content, ids) => {
  expect((await read(content)).map(({ id }) => id)).toEqual(ids);
});

test("reads a workbook, keeping every digit of a long id", async () => {
  expect(await people(await workbook())).toEqual([["202100450001", "Élève Un"]]);
});

test.each([
  ["", /lists no students/],
  ["id,name\n1,One\n,Two", /:3 {2}this row has no id/],
  ["id,name\n1,One\n1,Two", /:3 {2}the id "1" is also on row 2/],
  ["id\n2.021E+11", /:2 {2}a spreadsheet has rounded/],
  ['id,name\n1,"One\n2,Two', /:2 {2}a quotation mark is not closed/],
  ["name,id\nOne, Student,1\nTwo,2", /:2 {2}this row has more cells/],
  ["code,name\na,One", /no column holds the students' ids/],
  ["One,Learner\nTwo,Pupil", /cannot tell which column/],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), /old or locked Excel file/],
])("refuses %j and says why", async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test("a damaged roster is read or refused, and never crashes the reader", async () => {
  const samples = [table, canvasExport, germanWorksheet, await workbook()];
  await fc.assert(
    fc.asyncProperty(damaged(samples), async (bytes) => {
      const outcome = await read(bytes).catch((error) => error);
      if (Array.isArray(outcome)) expect(outcome.every(({ id }) => id !== "")).toBe(true);
      else expect(outcome).toBeInstanceOf(UsageError);
    }),
    { numRuns: 200 },
  );
});

test("an ordinary id is its own folder name", () => {
  const ids = ["student-01", "Élève Un", "s1@example.edu", "学生"];
  expect([...folderNames(ids).values()]).toEqual(ids);
});

test("folder names are safe, and differ even on a disk that ignores case", () => {
  const awkward = fc.constantFrom("", ".", "..", "../x", "a/b", "a_b", "A_B", "CON", "nul.c", "a.", "é", "e\u0301");
  const id = fc.oneof(awkward, fc.string({ unit: "binary", maxLength: 300 }));
  fc.assert(
    fc.property(fc.uniqueArray(id), (ids) => {
      const names = [...folderNames(ids).values()];
      expect(new Set(names.map((name) => name.normalize().toLowerCase())).size).toBe(ids.length);
      for (const name of names) {
        expect(name).not.toMatch(/[/\\:*?"<>|\p{Cc}]|^$|^\.|[. ]$|^(con|nul)(\.|$)/iu);
        expect(Buffer.byteLength(name)).toBeLessThan(240);
      }
    }),
  );
});
