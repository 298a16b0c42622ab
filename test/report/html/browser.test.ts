import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { renderDocument } from "../../../grader/report/html/document.ts";
import { renderHtml } from "../../../grader/report/html/report.ts";
import { traceHtml } from "../../../grader/report/html/trace.ts";
import { launchBrowser } from "../../support/browser.ts";
import { scratchFile } from "../../support/files.ts";
import { describeWith } from "../../support/tools.ts";
import { CIRCLE, check, example, exercise, failing, levelLine, replaced, result, SLIP } from "./results.ts";

describeWith(["chromium"], "the report in a browser", () => {
  let browser: Browser;
  let page: Page;
  const complaints = [];

  beforeAll(async () => {
    browser = await launchBrowser();
    page = await browser.newPage();
    page.on("console", (message) => complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("request", (request) => request.isNavigationRequest() || complaints.push(request.url()));
    await page.clock.install();
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    await page.emulateMedia({ media: null, colorScheme: null });
    await page.setViewportSize({ width: 1280, height: 720 });
    expect(complaints.splice(0)).toEqual([]);
  });

  const open = (source, tab = page) => tab.goto(pathToFileURL(scratchFile("report.html", source)).href);
  const button = (name) => page.getByRole("button", { name });
  const status = () => page.getByRole("status").innerText();
  const text = () => page.locator("main").innerText();

  /** Whether a path covers the point, which is found from the numbers on the picture's axes. */
  const inks = (panel, path, [x, y], [right, down] = [0, 0]) =>
    page
      .locator(".player .picture")
      .nth(panel)
      .evaluate(
        (svg, [path, x, y, right, down]) => {
          const middle = (anchor, value) => {
            const labels = [...svg.querySelectorAll(`[text-anchor=${anchor}] text`)];
            const box = labels.find((label) => label.textContent === String(value)).getBoundingClientRect();
            return [box.x + box.width / 2, box.y + box.height / 2];
          };
          const shape = [...svg.querySelectorAll(path)].at(-1);
          const near = new DOMPoint(middle("middle", x)[0], middle("end", y)[1]).matrixTransform(
            shape.getScreenCTM().inverse(),
          );
          const point = new DOMPoint(Math.round(near.x) + right, Math.round(near.y) + down);
          return path === ".cover" ? shape.isPointInFill(point) : shape.isPointInStroke(point);
        },
        [path, x, y, right, down],
      );

  test("a right pixel is a dot, a missing one a ring and an extra one a cross, each in its place", async () => {
    await open(renderHtml(failing(SLIP)));
    const outline = (path, pixel) =>
      Promise.all(
        [
          [0, 0],
          [0.24, 0],
          [0.23, 0.23],
        ].map((by) => inks(1, path, pixel, by)),
      );
    expect(await outline(".ink-right", [3, 2])).toEqual([true, true, false]);
    expect(await outline(".ink-missing", [4, 3])).toEqual([false, true, false]);
    expect(await outline(".ink-extra", [4, 2])).toEqual([true, false, true]);
    expect(await inks(0, ".ink-right", [4, 3])).toBe(true);
    expect(await inks(1, ".ink-right", [4, 3])).toBe(false);
    expect(await inks(1, ".ink-curve", [8, 5])).toBe(true);
  });

  test("playing stops at the first difference, and goes on when asked", async () => {
    await open(renderHtml(failing(SLIP)));
    await button("Play").click();
    await page.clock.runFor(60_000);
    expect(await status()).toBe("First difference, step 4: x = 4, y = 3, d = −3. You drew (4, 2) in place of (4, 3).");
    expect([await inks(1, ".cover", [4, 2]), await inks(1, ".cover", [5, 3]), await inks(0, ".cover", [5, 3])]).toEqual(
      [false, true, true],
    );
    await button("Play").click();
    await page.clock.runFor(60_000);
    expect(await status()).toMatch(/^The finished drawing/);
    expect(await inks(1, ".cover", [8, 5])).toBe(false);
  });

  test("the keyboard alone steps through the table", async () => {
    await open(renderHtml(failing(SLIP)));
    for (const key of ["Tab", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
    expect(await status()).toBe("Step 2: x = 2, y = 2, d = −5.");
    for (const key of ["Tab", "Tab", "Tab", "Enter", "Tab", "ArrowRight"]) await page.keyboard.press(key);
    expect(await page.locator("[aria-current] td").allTextContents()).toEqual(["5", "5", "3", "5", "✓"]);
  });

  test("a large drawing is shown whole, and played where it differs", async () => {
    const line = levelLine(500);
    const drawn = [...replaced(line.expected, [300, 0], [300, 1]), [1e6, 7]];
    await open(renderHtml(failing(example(line, drawn, { firstWrongStep: 300 }))));
    expect(await page.locator(".overview .picture").count()).toBe(2);
    expect(await inks(1, ".ink-extra", [300, 1])).toBe(true);
    await button("First difference").click();
    expect(await status()).toContain("step 301: x = 300, y = 0.");
    expect(await text()).toContain("1 pixel far outside the picture, at (1000000, 7)");
  });

  test("each mistake is explained once, and its checks link to it", async () => {
    const named = { ...SLIP, diagnosis: "truncation" };
    const other = { ...SLIP, input: { x0: 0 }, call: "drawLine(0, 0, 0, 0)" };
    const checks = [named, { ...other, diagnosis: "truncation" }, other, other].map((counterexample) =>
      check({ counterexample }),
    );
    const diagnoses = [
      { id: "truncation", message: "The fraction is cut off.", hint: "Which row is nearer?", counterexample: named },
    ];
    await open(renderHtml(result(exercise({ checks, diagnoses }))));
    expect(await page.locator(".mistake h3").allTextContents()).toEqual([
      "The fraction is cut off",
      "drawLine(0, 0, 0, 0)",
    ]);
    expect(await text()).toMatch(/^6\.5\s+out of 10.*Which row is nearer\?/s);
    await page.getByRole("link", { name: "See why" }).nth(1).click();
    expect(await page.locator(":target h3").innerText()).toBe("The fraction is cut off");
    await page.getByRole("link", { name: "See why" }).nth(2).click();
    expect(await page.locator(":target .player").isVisible()).toBe(true);
  });

  test("an assignment shows each exercise's file, status and reason, and never a zero for no score", async () => {
    const unscored = ["ungradable", "error", "missing"].map((status) =>
      exercise({ status, score: null, reason: `Why: ${status}` }),
    );
    const octants = ["pass", "fail", "fail", "pass", "skipped", "skipped", "skipped", "skipped"];
    const marked = exercise({
      file: "dda.py",
      pattern: "Only steep lines fail.",
      octants,
      checks: [check({ hidden: true })],
    });
    const sheet = {
      columns: ["d", "x"],
      rows: [
        [
          { text: "7", mark: "wrong" },
          { text: "2", mark: "carried" },
        ],
      ],
    };
    await open(renderHtml(result(marked, exercise({ sheet }), ...unscored)));
    expect(await page.locator("nav b").allInnerTexts()).toEqual(["6.5 / 10", "6.5 / 10", "– / 10", "– / 10", "– / 10"]);
    for (const words of [
      "dda.py",
      "Only steep",
      "hidden cases",
      "2 of 4 octants",
      "Why: ungradable",
      "Why: error",
      "Why: missing",
    ]) {
      expect(await text()).toContain(words);
    }
    expect(await page.getByRole("img", { name: "Octants that fail: 1, 2" }).count()).toBe(1);
    expect(await page.getByRole("cell", { name: "2 follows from an earlier slip" }).count()).toBe(1);
  });

  test("what a student wrote stays text", async () => {
    const words = `</title></pre>"'><u>a&amp;b</u><!--`;
    const place = { file: words, line: 3 };
    const counterexample = { ...SLIP, call: words, explanation: words, prints: words, place };
    const sheet = { columns: [words], rows: [[{ text: words, mark: "wrong" }]] };
    const checks = [check({ message: words, place, counterexample })];
    const graded = exercise({ title: words, file: words, notes: [words], checks, sheet });
    await open(
      renderHtml({
        ...result(graded, exercise({ status: "ungradable", reason: words, place })),
        student: words,
        seed: words,
      }),
    );
    expect(await page.locator("u").count()).toBe(0);
    expect(await page.locator("pre").textContent()).toBe(words);
    expect(await page.title()).toBe(`6.5 / 10 · Lab · ${words}`);
  });

  test("a page's data comes back as it went in", async () => {
    const data = { name: "</script><!-- <script> \u2028 é" };
    await open(renderDocument({ title: "Data", body: "", data }));
    expect(JSON.parse(await page.locator("#data").textContent())).toEqual(data);
  });

  test("nothing is wider than a phone", async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    const long = "x".repeat(300);
    const checks = [check({ message: long, counterexample: example(CIRCLE, [], { explanation: long }) })];
    await open(renderHtml({ ...result(exercise({ checks, file: long, notes: [long] }), exercise()), student: long }));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  test("it is dark on a dark screen, and prints light with the whole drawing and no controls", async () => {
    const paper = () =>
      page
        .locator(".ink-paper")
        .first()
        .evaluate((rect) => getComputedStyle(rect).fill.match(/\d+/g).map(Number));
    await page.emulateMedia({ colorScheme: "dark" });
    await open(renderHtml(failing(SLIP)));
    expect(Math.max(...(await paper()))).toBeLessThan(64);
    await button("Next").click();
    await page.pdf();
    expect(await inks(1, ".cover", [8, 5])).toBe(false);
    await page.emulateMedia({ media: "print" });
    expect(await paper()).toEqual([255, 255, 255]);
    expect(await button("Play").isVisible()).toBe(false);
  });

  test("with scripts off the pictures and the table remain", async () => {
    const plain = await browser.newPage({ javaScriptEnabled: false });
    await open(renderHtml(failing(SLIP)), plain);
    expect(await plain.getByRole("img", { name: /1 missing, 1 extra/ }).isVisible()).toBe(true);
    expect(await plain.locator(".wrong td").allInnerTexts()).toEqual(["4", "4", "3", "−3", "× (4, 2)"]);
    expect(await plain.getByRole("button").count()).toBe(0);
  });

  test("a trace follows the arrow keys at once, eight pixels a step", async () => {
    await open(
      traceHtml({ algorithm: "circle-midpoint", title: "Circle", call: "drawCircle(20, 30, 10)", figure: CIRCLE }),
    );
    for (const key of ["ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
    expect(await status()).toBe("Step 2: x = 1, y = 10.");
    expect((await page.locator(".cursor").getAttribute("d")).match(/M/g)).toHaveLength(8);
  });
});
