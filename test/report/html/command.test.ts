import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { launchBrowser } from "../../support/browser.ts";
import { rastergrade } from "../../support/cli.ts";
import { scratchFile } from "../../support/files.ts";
import { describeWith } from "../../support/tools.ts";

const TRUNCATES = `function drawLine(x0, y0, x1, y1) {
  for (let x = x0; x <= x1; x++) setPixel(x, y0 + Math.floor(((x - x0) * (y1 - y0)) / (x1 - x0 || 1)));
}`;

describeWith(["chromium"], "check --format html", () => {
  test("a wrong program's report plays to the pixel that it got wrong", async () => {
    const { code, stdout } = await rastergrade([
      "check",
      "bresenham-1-1-8-5",
      scratchFile("line.js", TRUNCATES),
      "--format",
      "html",
    ]);
    expect(code).toBe(1);
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      await page.goto(pathToFileURL(scratchFile("report.html", stdout)).href);
      await page.getByRole("button", { name: "First difference" }).first().click();
      const said = await page.getByRole("status").first().innerText();
      const [x, y, rightX, rightY] = said
        .match(/You drew \((\d+), (\d+)\) in place of \((\d+), (\d+)\)/)
        .slice(1)
        .map(Number);
      expect([x, y + 1]).toEqual([rightX, rightY]);
    } finally {
      await browser.close();
    }
  });
});
