import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { launchBrowser } from "../support/browser.ts";
import { rastergrade } from "../support/cli.ts";
import { scratch, scratchFile } from "../support/files.ts";
import { describeWith } from "../support/tools.ts";
import { broken, firstOctant, lastPixelMissing, right } from "./programs.ts";

describeWith(["chromium"], "the dashboard", () => {
  const out = scratch();
  const complaints = [];
  let browser: Browser;
  let page: Page;
  const listed = () => page.locator("#students tbody tr:visible td:first-child").allTextContents();

  beforeAll(async () => {
    const submissions = scratch({
      "s1.js": lastPixelMissing,
      "s2.js": right,
      "s3.js": firstOctant,
      "s4.js": broken,
      "s10 #é.js": lastPixelMissing,
      "<i>stray.js": right,
    });
    const roster = scratchFile("r.csv", "id,name\ns1,Élève Un\ns2,<img src=x>\ns3,\ns4,\ns5,\ns10 #é,\n");
    await rastergrade(["grade", "line-bresenham", submissions, "--roster", roster, "--out", out]);
    browser = await launchBrowser();
    page = await browser.newPage({ offline: true });
    page.on("console", (message) => complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
  });
  beforeEach(() => page.goto(pathToFileURL(join(out, "index.html")).href));
  afterAll(() => browser?.close());

  test("lists everyone and what needs a look, with names as text", async () => {
    expect(await listed()).toEqual(["s1", "s2", "s3", "s4", "s5", "s10 #é"]);
    expect(await page.locator("td.name").nth(1).textContent()).toBe("<img src=x>");
    expect(await page.locator("#review .names > *").allTextContents()).toEqual(["s4", "<i>stray.js"]);
    expect(await page.locator(".tile b").allTextContents()).toEqual([expect.any(String), "1", "3", "1", "1"]);
    expect(complaints).toEqual([]);
  });

  test("sorts by score either way, with the unscored last", async () => {
    const heading = page.getByRole("button", { name: "Score" }).last();
    await heading.click();
    expect(await listed()).toEqual(["s3", "s1", "s10 #é", "s2", "s4", "s5"]);
    await heading.click();
    expect(await listed()).toEqual(["s2", "s1", "s10 #é", "s3", "s4", "s5"]);
  });

  test("searches without regard to accents", async () => {
    await page.getByRole("searchbox").fill("un eleve");
    expect(await listed()).toEqual(["s1"]);
    expect(await page.locator("#shown").textContent()).toBe("1 of 6 students");
  });

  test("a mistake has its picture, and it or a bar leads to its students", async () => {
    const commonest = page.locator(".mistake").first();
    expect(await commonest.textContent()).toContain("last-pixel-missing");
    expect(await commonest.getByRole("img", { name: /drawLine/ }).isVisible()).toBe(true);
    await commonest.getByRole("button").click();
    expect(await listed()).toEqual(["s1", "s10 #é"]);
    await page.locator(".histogram button").last().click();
    expect(await listed()).toEqual(["s2"]);
    await page.locator("button.rate").first().click();
    expect(await listed()).toEqual(["s1", "s3", "s10 #é"]);
    await page.getByRole("button", { name: "Show everyone" }).click();
    expect(await listed()).toHaveLength(6);
  });

  test("links to a report whatever the student's id", async () => {
    await page.locator("#students").getByRole("link", { name: "s10 #é" }).click();
    expect(await page.title()).toContain("s10 #é");
  });
});
