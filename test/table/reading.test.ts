import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { Ungradable } from "../../grader/model/errors.ts";
import { readEntry } from "../../grader/table/read/number.ts";
import { csv, grade, line, marks, tableExercise, WORKED, worked } from "./exercises.ts";

const SLIPPED = WORKED.with(3, [-2, 4, 3]);
const laidOut = (header, row, rows) => [header, ...rows.map(([d, x, y], k) => row(d, x, y, k, rows))].join("\n");
const working = (d, k, rows) => (k === 0 ? `${d}` : `${rows[k - 1][0]} + (${d - rows[k - 1][0]}) = ${d}`);
const cells = (rows) => rows.map((row) => row.map((value) => (value === null ? null : { value })));
const workbook = (rows) => writeWorkbook(cells(rows)).toBuffer();

const FORMS = {
  TSV: (rows) => laidOut("d\tx\ty", (d, x, y) => `${d}\t${x}\t${y}`, rows),
  "tabs for alignment": (rows) => laidOut("decision\tx\ty", (d, x, y) => `${d}\t\t${x}\t${y}`, rows),
  "semicolons and decimal commas": (rows) => laidOut("sep=;\nd;x;y", (d, x, y) => `${d},0;${x},00;${y}`, rows),
  Markdown: (rows) =>
    `# Line (1, 1) to (8, 5)\n\n${laidOut("| **d** | $x$ | `y` |\n|--:|:-:|---|", (d, x, y) => `| ${d} | ${x} | ${y} |`, rows)}\n\nSo 8 pixels.`,
  "Markdown without outer bars": (rows) => laidOut("d | x | y\n--|--|--", (d, x, y) => `${d} | ${x} | ${y}`, rows),
  "a box": (rows) => laidOut("┌───┐\n│ d │ x │ y │\n├───┤", (d, x, y) => `│ ${d} │ ${x} │ ${y} │`, rows),
  "aligned text": (rows) =>
    laidOut(
      "Table of d x y\n  d    x    y\n---  ---  ---",
      (d, x, y) => `${String(d).padStart(3)}    ${x}    ${y}`,
      rows,
    ),
  "single spaces": (rows) => laidOut("d x y", (d, x, y) => `${d} ${x} ${y}`, rows),
  "spaces and working": (rows) => laidOut("d x y", (d, x, y, k) => `${working(d, k, rows)} ${x} ${y}`, rows),
  "spaces and pairs": (rows) => laidOut("k Pk (x, y)", (d, x, y, k) => `${k} ${d} (${x}, ${y})`, rows),
  "long headings": (rows) =>
    laidOut("Step no.  Decision parameter (Pk)  Pixel plotted", (d, x, y, k) => `${k}  ${d}  (${x},${y})`, rows),
  "a title, blank rows and a footer": (rows) =>
    `Bresenham,,\ndx = 7, dy = 4, d = 1\n,,\n${laidOut("d,x,y", (d, x, y) => `\n${d},${x},${y},`, rows)}\nTotal,36,24\nInc1 = 8, Inc2 = -6`,
  "another order and case": (rows) => laidOut("Step,Y,X,Pk", (d, x, y, k) => `${k + 1},${y},${x},${d}`, rows),
  "subscripts and next values": (rows) =>
    laidOut("k,pₖ,p_{k+1},x_k,y_k", (d, x, y, k) => `${k},${d},99,${x},${y}`, rows),
  "a quoted pair": (rows) => laidOut('p, "(x, y)"', (d, x, y) => `${d}, "(${x}, ${y})"`, rows),
  "an unquoted pair": (rows) => laidOut("(x,y),d", (d, x, y) => `(${x},${y}),${d}`, rows),
  "typographic minus": (rows) => csv("d,x,y", rows).replaceAll("-", "−"),
  working: (rows) => laidOut("d,x,y", (d, x, y, k) => `${working(d, k, rows)},${x},${y}`, rows),
  "named working": (rows) => laidOut("$d$\t$x$\t$y$", (d, x, y, k) => `$d_${k} = d + Inc_2 = ${d}$\t${x}\t${y}`, rows),
  fractions: (rows) => laidOut("d,x,y", (d, x, y) => `${2 * d}/2,${x},${y}`, rows),
  "a column of remarks": (rows) =>
    laidOut("d,x,y,why", (d, x, y) => `${d},${x},${y},${d < 0 ? "d < 0" : "step"}`, rows),
  "working at the side": (rows) => laidOut("d,x,y,,dx,7", (d, x, y, k) => `${d},${x},${y},,inc${k},8`, rows),
  "a list of the pixels below": (rows) => `${csv("d,x,y", rows)}\nPixels: (1,1), (2,2), (3,2)\n8 pixels in all`,
  "no header": (rows) => rows.join("\n"),
  sideways: (rows) => ["d", "x", "y"].map((name, at) => [name, ...rows.map((row) => row[at])]).join("\n"),
  "CR line ends": (rows) => csv("d,x,y", rows).replaceAll("\n", "\r"),
  "UTF-16 with CRLF": (rows) => iconv.encode(csv("d,x,y", rows).replaceAll("\n", "\r\n"), "utf-16"),
  "Windows-1252 with dashes": (rows) =>
    iconv.encode(`Tracé\n${csv("d,x,y", rows).replaceAll("-", "–")}`, "windows-1252"),
  xlsx: (rows) => workbook([["Bresenham"], [null], [null, "d", "x", "y"], ...rows.map((row) => [null, ...row])]),
};

test.each(Object.keys(FORMS))("%s is marked as the clean file is", async (form) => {
  expect((await grade(worked, await FORMS[form](WORKED))).score).toBe(100);
  expect(marks(await grade(worked, await FORMS[form](SLIPPED)))).toBe("... ... ... X.. ... ... ... ...");
});

test("a blank in aligned text is placed by its column", async () => {
  const text = laidOut(" d   x   y", (d, x, y, k) => `${String(k === 7 ? "" : d).padStart(2)}   ${x}   ${y}`, WORKED);
  expect(marks(await grade(worked, text))).toBe("... ... ... ... ... ... ... _..");
});

test("a column left out loses its own marks", async () => {
  const result = await grade(
    worked,
    laidOut("x,y", (_, x, y) => `${x},${y}`, WORKED),
  );
  expect(marks(result)).toBe(Array(8).fill("_..").join(" "));
});

test("beside round(y), a plain y is the value before rounding", async () => {
  const exercise = tableExercise("line-dda", line(0, 0, 4, 1));
  expect((await grade(exercise, "x;y;round(y)\n0;0;0\n1;0,25;0\n2;½;1\n3;3/4;1\n4;1;1")).status).toBe("pass");
});

test.each([
  ["- 5", -5],
  ["(−5)", -5],
  ["+3", 3],
  ["-8 3/4", -8.75],
  ["-8¾", -8.75],
  ["5/4 - 10 = -35/4", -8.75],
  ["-5 = 1 + (-6)", -5],
  ["1 - 6 = -5 < 0", -5],
  ["1.57 + 0.57 = 2.14 ≈ 2", 2.14],
  ["1,250", 1.25],
  ["'7", 7],
  ["１２", 12],
  ["15°", 15],
  ["—", undefined],
])("%s is %s", (text, value) => {
  expect(readEntry(text, { real: true, large: false }).value).toBe(value);
});

test.each(["-1,244.25", "-1.244,25", "-1 244.25", "-1244,25"])("%s among thousands", (text) => {
  expect(readEntry(text, { real: false, large: true }).value).toBe(-1244.25);
});

describe("an ambiguous file names the row and the cause", () => {
  const withRow = (row) => csv("d,x,y", WORKED.with(1, [row]));

  test.each(
    [
      [withRow("-5,0,2,2"), /Row 3 .* more values than the header/],
      [withRow("-5 or 3,2,2"), /Row 3 .* "-5 or 3" under d is not one number/],
      [withRow("1 + (-6),2,2"), /Row 3 .* end the working with =/],
      [withRow("(5),2,2"), /Row 3 .* positive or negative/],
      [withRow("04-Jul,2,2"), /Row 3 .* is a date/],
      [withRow("=A2-6,2,2"), /Row 3 .* formula/],
      [withRow('"-5,2,2'), /Row 3 .* quotation mark/],
      [withRow("-5 2 2"), /Row 3 .* not one number/],
      ["d x y\n1 1 1\n2 2\n", /Row 3 .* 2 values for 3 columns/],
      [csv("w,x,y", WORKED), /Row 1 .* no column is headed d, and "w"/],
      ["d,x,y,x\n1,1,1,2", /Row 2 .* two columns are headed as x/],
      [WORKED.map(([d, x, y]) => [x, y, d]).join("\n"), /No row of answer.csv is a header/],
      [csv("d,x,y", Array(300).fill([1, 1, 1])), /Row 252 .* 250 rows at most/],
      [`d,x,y\n${"1".repeat(3000)}`, /Row 2 .* limit/],
      ["1,1,1\n".repeat(20_000), /limit of 100000 characters/],
      ["1,1,1\n".repeat(200_000), /at most 1 MB/],
      ["%PDF-1.4 1 0 obj", /not a table in plain text/],
      [Buffer.from("d0cf11e0a1b11ae1", "hex"), /old or locked Excel/],
      [Buffer.from("504b03040000", "hex"), /is damaged/],
    ].map(([content, message]) => [message, content]),
  )("%s", async (message, content) => {
    const error = await grade(worked, content).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Ungradable);
    expect(error.message).toMatch(message);
  });

  test("two worksheets with a table", async () => {
    const sheets = ["Draft", "Final"].map((sheet) => ({ sheet, data: cells([["d", "x", "y"], ...WORKED]) }));
    await expect(grade(worked, await writeWorkbook(sheets).toBuffer())).rejects.toThrow(/"Draft" and "Final"/);
  });

  test.each([
    [(xml) => xml.replace('r="C9"', 'r="XFD1048576"'), /reaches to XFD1048576/],
    [(xml) => xml + " ".repeat(9 << 20), /unpacks to more than/],
  ])("a workbook past the limits", async (change, message) => {
    const parts = unzipSync(await workbook([["d", "x", "y"], ...WORKED]));
    const name = "xl/worksheets/sheet1.xml";
    const changed = zipSync({ ...parts, [name]: strToU8(change(strFromU8(parts[name]))) }, { level: 1 });
    await expect(grade(worked, changed)).rejects.toThrow(message);
  });
});

test("a damaged file gets a mark or is ungradable, and nothing else", async () => {
  const samples = await Promise.all(Object.values(FORMS).map(async (form) => Buffer.from(await form(WORKED))));
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(...'",;|\t\n()=/-. 9', "1e999", "9".repeat(400), "x", "__proto__").map((text) => Buffer.from(text)),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), piece), { minLength: 1, maxLength: 5 });
  const survives = async (sample, changes) => {
    let bytes = sample;
    for (const [place, cut, put] of changes) {
      const at = place % (bytes.length + 1);
      bytes = Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + cut)]);
    }
    const outcome = await grade(worked, bytes).catch((thrown) => thrown);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(Ungradable);
    else expect(outcome.score >= 0 && outcome.score <= 100).toBe(true);
  };
  await fc.assert(fc.asyncProperty(fc.constantFrom(...samples), edits, survives), { numRuns: 400 });
});
