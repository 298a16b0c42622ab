import { symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { hostname } from "node:os";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { studentPage } from "../../grader/classroom/review/student-page.ts";
import { launchBrowser } from "../support/browser.ts";
import { RIGHT_LINE } from "../support/exercises.ts";
import { scratch, scratchFile } from "../support/files.ts";
import { describeWith } from "../support/tools.ts";
import { grade } from "./grading.ts";
import { lastPixelMissing, read } from "./programs.ts";
import { adjust, column, review, type } from "./reviewing.ts";

const lab = scratchFile("lab.yaml", "algorithm: line-bresenham\nranges: { length: [0, 20] }\n");
const SCRIPT = '<script>document.title = "ran"</script>';
const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==",
  "base64",
);
const work = scratch({
  "a.js": lastPixelMissing,
  "b.js": lastPixelMissing,
  "c.js": `${lastPixelMissing}\n${RIGHT_LINE.replace("drawLine", "mended")}`,
  "d/photo.png": PNG,
  "d/page.png": SCRIPT,
  "d/drawing.svg": `<svg xmlns="http://www.w3.org/2000/svg">${SCRIPT}</svg>`,
});

let out: string;
let server: Awaited<ReturnType<typeof review>>;
beforeAll(async () => {
  out = (await grade(lab, work)).out;
  server = await review(out);
});
afterAll(() => server?.stop());

/** Unlike `fetch`, it sends the path and the headers exactly as they are given. */
function ask(path, { body, headers } = {}) {
  const { port, origin } = new URL(server.url);
  const options = {
    host: "127.0.0.1",
    port,
    path,
    method: body ? "POST" : "GET",
    headers: { ...(body && { origin }), ...headers },
  };
  return new Promise((resolve, reject) => {
    const sending = request(options, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, type: response.headers["content-type"], text });
    });
    sending.on("error", reject).end(body && JSON.stringify(body));
  });
}
const base = () => new URL(server.url).pathname;
const marking = (student, value, seen = "") => ({ student, edits: [{ part: "lab", key: "score", value, seen }] });

describe("only the person who started it", () => {
  test("can see or save anything", async () => {
    const body = marking("a", "0");
    const answers = await Promise.all([
      ask("/"),
      ask(`/${"0".repeat(40)}/`),
      ask(base(), { headers: { host: "example.invalid" } }),
      ask("/student", { body }),
      ask(`${base()}student`, { body, headers: { origin: "http://example.invalid" } }),
      ask(`${base()}student`, { body, headers: { origin: "null" } }),
    ]);
    expect([answers.map(({ status }) => status), column(out, "score").a]).toEqual([Array(6).fill(403), "9"]);
  });

  test("gets the work and nothing beside it, and no file as a page", async () => {
    const media = /src="(\/\w+\/)d\/photo.png"/.exec((await ask(`${base()}students/d/report.html`)).text)[1];
    symlinkSync(lab, join(out, "work/d/link.txt"));
    const outside = ["d/link.txt", "d/../../grading.json", "d/..%2f..%2fgrading.json", "../grading.json", ""];
    const statuses = await Promise.all([
      ...outside.map((path) => ask(media + path)),
      ask(`${base()}grading.json`),
      ask(`${media}student`, { body: marking("a", "0") }),
    ]);
    expect(statuses.map(({ status }) => status)).toEqual(Array(7).fill(404));
    const types = await Promise.all(
      ["photo.png", "page.png", "drawing.svg"].map(async (name) => (await ask(`${media}d/${name}`)).type),
    );
    expect(types).toEqual(["image/png", "application/octet-stream", "application/octet-stream"]);
  });
});

test("a mark that is saved while the folder is being graded is there when the grading ends", async () => {
  writeFileSync(join(out, ".lock"), `${process.pid} ${hostname()}`);
  expect((await ask(`${base()}student`, { body: marking("d", "4") })).status).toBe(200);
  expect(column(out, "score").d).toBe("");
  writeFileSync(join(out, ".lock"), "");
  await grade(lab, work, [], { out });
  expect(column(out, "score").d).toBe("4");
});

describeWith(["chromium"], "in a browser", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function open(path) {
    const page = await browser.newPage();
    await page.goto(server.url + path);
    return page;
  }

  test("a second tab cannot replace a mark that it has not seen, and keeps what was typed", async () => {
    const [first, second] = [await open("students/a/report.html"), await open("students/a/report.html")];
    await type(first, "6\n");
    await first.waitForURL(server.url);
    await type(second, "7\tFrom the second tab\n");
    await second.getByText('lab score is now "6"').waitFor();
    expect(column(out, "score").a).toBe("6");

    await second.keyboard.press("Enter");
    await second.waitForURL(server.url);
    expect([column(out, "score").a, column(out, "comment").a]).toEqual(["7", "From the second tab"]);
  });

  test("a new price shows who moves before it moves them", async () => {
    const page = await open("");
    await page.getByLabel("Your price for last-pixel-missing").fill("2.5");
    await page.keyboard.press("Enter");
    await page.getByText("2 marks would move").waitFor();
    expect([await page.locator("tbody tr").allTextContents(), column(out, "score").b]).toEqual([
      ["b9 / 107.5 / 10", "c9 / 107.5 / 10"],
      "9",
    ]);

    await page.getByText("Change the marks").click();
    await page.waitForURL(`${server.url}#prices`);
    expect(column(out, "score")).toMatchObject({ a: "7", b: "7.5", c: "7.5" });
    expect(read(out, "students/b/report.html")).toContain("less 2.5");
  });

  test("another function can be tried and kept, and the choice outlasts a regrade", async () => {
    const page = await open("students/c/report.html");
    await page.getByText("Try it another way").click();
    await page.getByLabel("Function", { exact: true }).fill("mended");
    await page.keyboard.press("Enter");
    await page.getByText("Called this way it gets 10 / 10").waitFor();
    expect(column(out, "score").c).toBe("7.5");

    await page.keyboard.press("Enter");
    await page.locator("#mark", { hasText: "10 / 10" }).waitFor();
    await grade(lab, work, ["--seed", "another"], { out });
    expect(column(out, "score")).toMatchObject({ b: "7.5", c: "10" });

    await adjust(out, "c", "--undo");
    expect(column(out, "score").c).toBe("7.5");
  });
});

test("sources follow the assignment, and a part that was not handed in shows its 0", async () => {
  const parts = "exercises: [{ use: line-dda, id: second }, { use: line-dda, id: first }, circle-midpoint]";
  const files = scratch({ "a/first.js": lastPixelMissing, "a/second.js": RIGHT_LINE });
  const graded = await grade(scratchFile("three.yaml", parts), files);
  const page = await studentPage({ out: graded.out, base: "/", mediaBase: "/" }, "a", new URLSearchParams());
  expect(page).toMatch(/<summary><code>second\.js.*<summary><code>first\.js/s);
  expect(page).toContain("Midpoint circle <span>0 / 10</span>");
});
