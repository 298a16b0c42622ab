/** An instructor's term, from the download to the export. Each test goes on from the one before. */
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchBrowser } from "../support/browser.ts";
import { rastergrade } from "../support/cli.ts";
import { root, scratch } from "../support/files.ts";
import { describeWith } from "../support/tools.ts";
import { broken, firstOctant, lastPixelMissing, read, right, table } from "./programs.ts";
import { adjust, column, review, type } from "./reviewing.ts";

const LAB = `title: Lab 1
late: { percentPerDay: 10 }
exercises:
  - { id: line, algorithm: line-bresenham, ranges: { length: [0, 40] } }
  - { id: viva, kind: manual, title: Viva, points: 5 }
`;
const IDS = [101, 102, 103, 104, 105, 106];
const cwd = scratch({
  "lab1.yaml": LAB,
  "canvas.csv": `Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (5001)\n    Points Possible,,,,,15.00\n${IDS.map((id) => `S${id},${id},,u${id},A,\n`).join("")}`,
  "vivas.csv": `student,viva,comment\n101,5,\n102,4,\n103,"4,5",Well explained\n105,3,\n`,
  "download/s101_101_9001_line.js": right,
  "download/s102_LATE_102_9002_line.js": right,
  "download/s103_103_9003_line.js": lastPixelMissing,
  "download/s104_104_9004_line.js": `// </code><script>document.title = "ran"</script>\n${broken}`,
  "download/s105_105_9005_line.js": firstOctant,
});
const out = join(cwd, "graded");
const grade = () => rastergrade("grade lab1.yaml download --roster canvas.csv --out graded".split(" "), { cwd });
const sent = () => {
  const { "": _points, ...marks } = column(out, "Lab 1 (5001)", "canvas.csv", "ID");
  return marks;
};

describeWith(["chromium"], "a term", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  test("the first run sends nothing to Canvas, as every viva is still to be marked", async () => {
    expect((await grade()).code).toBe(0);
    expect([sent(), column(out, "unsettled")[104]]).toEqual([{}, "line viva"]);
  });

  test("the vivas come from a spreadsheet", async () => {
    expect(await adjust(out, "--from", join(cwd, "vivas.csv"))).toContain("5 decisions loaded, for 4 students.");
    expect(sent()).toEqual({ 101: "15", 102: "12.6", 103: "13.5", 105: "8.5" });
  });

  test("the ungradable student is settled in the browser, with the keyboard alone", async () => {
    const { url, stop } = await review(out);
    const page = await browser.newPage();
    const complaints = [];
    page.on("console", (message) => complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    await page.goto(url);
    await page.locator(":focus", { hasText: "Look at 1 student" }).waitFor();
    await page.keyboard.press("Enter");
    await page.locator("input:focus").waitFor();
    expect(await page.locator(".listing code").textContent()).toContain('<script>document.title = "ran"</script>');
    expect([await page.title(), await page.locator(".hljs-keyword").first().textContent()]).toEqual([
      "S104 · Lab 1",
      expect.stringMatching(/export|function/),
    ]);

    await type(page, "8\tOne <b>bracket</b> missing.\t2\n");
    await page.getByText("Nobody is waiting for a look.").waitFor();
    await stop();
    expect([sent()[104], complaints]).toEqual(["10", []]);
    expect(read(out, "students/104/report.html")).toContain("One &lt;b&gt;bracket&lt;/b&gt; missing.");
  });

  test("an extension lifts a penalty, an appeal changes a mark, and an absentee is excused", async () => {
    await adjust(out, "102", "--due", "2026-03-09 17:00");
    await adjust(out, "S105", "--exercise", "line", "--score", "7", "--comment", "Allowed on appeal.");
    await adjust(out, "106", "--excuse");
    expect(sent()).toEqual({ 101: "15", 102: "14", 103: "13.5", 104: "10", 105: "10", 106: "EX" });
    expect(read(out, "index.html")).toContain("Allowed on appeal.");
  });

  test("a kill at any point of a save loses no decision, and leaves the folder sound", async () => {
    const before = sent();
    const env = { ...process.env, NODE_OPTIONS: `--require "${join(root, "test/classroom/kill-at-rename.cjs")}"` };
    let kills = 0;
    const attempt = (score) =>
      rastergrade(["adjust", out, "101", "--exercise", "viva", "--score", score], {
        env: { ...env, KILL_AT: String(kills + 1) },
      });
    while ((await attempt(kills % 2 ? "3" : "4")).code !== 0) {
      await adjust(out);
      // Before the first file takes its place nothing is decided, and after it everything is.
      const own = kills === 0 ? "15" : kills % 2 ? "13" : "14";
      expect([sent(), read(out, "students/101/report.html").includes(`<b>${own}</b>`)]).toEqual([
        { ...before, 101: own },
        true,
      ]);
      kills++;
    }
    await adjust(out, "101", "--exercise", "viva", "--score", "5");
    expect([kills > 5, sent()]).toEqual([true, before]);
  });

  test("a regrade after the exercise is mended lists what moved, and every decision stands", async () => {
    writeFileSync(
      join(cwd, "lab1.yaml"),
      LAB.replace("ranges:", "deductions: { last-pixel-missing: 3, first-octant-only: 6 }, ranges:"),
    );
    appendFileSync(join(cwd, "download/s104_104_9004_line.js"), "// Handed in again.\n");
    const { stdout } = await grade();
    expect(sent()).toEqual({ 101: "15", 102: "14", 103: "11.5", 104: "10", 105: "10", 106: "EX" });
    expect(stdout).toContain(
      "103 (S103)  13.5 → 11.5  The exercise changed. Before: last-pixel-missing (1). Now: last-pixel-missing (3).",
    );
    expect(table(out, "history/1/changes.csv").find(({ student }) => student === "105").why).toContain(
      "your decision stands",
    );
    expect(column(out, "score", "history/1/grades-before.csv")[103]).toBe("13.5");
    expect(Object.entries(column(out, "to_review")).filter(([, why]) => why)).toEqual([
      ["104", expect.stringContaining("work has changed")],
    ]);
  });

  test("the reports go back in a zip, and the marks into the term's total", async () => {
    const [zip] = readdirSync(out).filter((name) => name.endsWith(".zip"));
    const reports = Object.entries(unzipSync(readFileSync(join(out, zip))));
    expect(strFromU8(reports.find(([name]) => name.includes("_105_"))[1])).toContain("Allowed on appeal.");
    expect((await rastergrade(["total", out, "--out", join(cwd, "term.csv")])).code).toBe(0);
    expect(Object.values(table(cwd, "term.csv").find(({ student }) => student === "103"))).toContain("11.5");
  });
});
