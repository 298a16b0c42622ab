/** Runs small programs on Chromium's canvas and on the stand-in, and compares the pixels that end up lit. */
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { open, runOne } from "../languages/javascript/run.ts";
import { launchBrowser } from "../support/browser.ts";
import { seenPixels } from "../support/seen.ts";
import { describeWith } from "../support/tools.ts";

const START = `const canvas = document.getElementById("c"); canvas.width = 64; canvas.height = 48;
  const ctx = canvas.getContext("2d");
  const dot = (x, y, on = ctx) => on.fillRect(x, y, 1, 1);
  const hook = (on = ctx) => { for (const [x, y] of [[1, 2], [2, 2], [3, 2], [3, 3], [6, 5]]) dot(x, y, on); };
  const cover = (colour, on = ctx) => { on.save(); on.fillStyle = colour; on.fillRect(0, 0, 64, 48); on.restore(); };
  const write = (image, x, y, ...bytes) => image.data.set(bytes, 4 * (y * image.width + x));
  const buffer = (width, height) => Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");`;

const PROGRAMS = {
  "moves, mirrors and quarter turns": `ctx.translate(20, 20); hook(); ctx.scale(-1, 1); hook(); ctx.rotate(Math.PI / 2); hook();
    ctx.setTransform(1, 0, 0, -1, 40, 40); hook(); ctx.transform(0, 1, 1, 0, 0, 0); hook(); ctx.resetTransform(); hook();`,
  "a scale makes cells": "ctx.translate(5, 30); ctx.scale(3, -2); hook();",
  "a saved transform, and one that is not a number": `ctx.translate(9, 9); const kept = ctx.getTransform(); ctx.scale(2, 2);
    ctx.setTransform(kept); ctx.translate(NaN, 1); ctx.fillRect(4, 4, -1, -1); ctx.fillRect(8, 8, 0, 1);`,
  "restore brings back styles": `cover("white"); ctx.save(); ctx.fillStyle = "#fff"; ctx.translate(9, 9); ctx.globalAlpha = 0;
    ctx.restore(); ctx.restore(); hook();`,
  "one colour by many names": `cover("teal"); hook(); let x = 0;
    for (const name of ["#008080", "rgb(0 128 128)", "hsl(180, 100%, 25.1%)", "no such colour"]) { ctx.fillStyle = name; dot(x++, 2); }`,
  "paint that is not there rubs nothing out": `hook(); ctx.globalAlpha = 0; dot(1, 2); dot(9, 9);
    ctx.globalAlpha = 1; ctx.fillStyle = "transparent"; dot(2, 2); ctx.fillStyle = "rgba(0, 0, 0, 0.5)"; dot(12, 12);`,
  "clearRect, in part and under a transform":
    "hook(); ctx.translate(2, 2); ctx.clearRect(0, 0, 1, 1); ctx.clearRect(3, 2, 4, 4);",
  "clearing it all": "hook(); ctx.clearRect(0, 0, 64, 48); dot(9, 9);",
  "destination-out": `hook(); ctx.globalCompositeOperation = "destination-out"; dot(2, 2);`,
  "resizing clears the picture and the state": `ctx.translate(9, 9); hook(); ctx.globalAlpha = 0;
    canvas.width = canvas.width; dot(4, 4);`,
  "clips meet, and restore ends them": `ctx.save(); ctx.rect(2, 0, 30, 30); ctx.clip(); ctx.beginPath(); ctx.rect(0, 0, 30, 5);
    ctx.clip(); hook(); ctx.fillRect(28, 3, 9, 9); ctx.restore(); dot(40, 40);`,
  "a clip of any outline": `ctx.moveTo(0, 0); ctx.lineTo(30, 0); ctx.lineTo(0, 30); ctx.clip(); hook(); dot(25, 25);`,
  "a path is placed as it is built":
    "ctx.translate(5, 5); ctx.rect(1, 1, 1, 1); ctx.translate(5, 5); ctx.rect(1, 1, 2, 2); ctx.scale(3, 3); ctx.fill();",
  "a path that was never begun again comes back": `ctx.rect(1, 1, 1, 1); ctx.fill(); ctx.clearRect(0, 0, 64, 48);
    ctx.rect(5, 5, 1, 1); ctx.fill();`,
  "ImageData counts when and where it is put": `const image = ctx.createImageData(20, 20); write(image, 1, 1, 9, 9, 9, 255);
    write(image, 2, 1, 255, 0, 0, 0); dot(12, 12); dot(2, 2); ctx.scale(2, 2); ctx.putImageData(image, 10, 10); write(image, 3, 3, 9, 9, 9, 255);`,
  "ImageData brings back what it was got from": `cover("white"); hook(); const image = ctx.getImageData(0, 0, 64, 48); dot(9, 9);
    write(image, 2, 2, 255, 255, 255, 255); write(image, 20, 20, 0, 0, 0, 255); ctx.putImageData(image, 0, 0);`,
  "an array of the program's own, with a background": `const words = new Uint32Array(64 * 48).fill(0xff203040); words[64 * 3 + 5] = 0xffffffff;
    ctx.putImageData(new ImageData(new Uint8ClampedArray(words.buffer), 64), 0, 0);`,
  "the dirty part of an ImageData": `const image = new ImageData(64, 48); write(image, 1, 1, 0, 0, 0, 255);
    write(image, 9, 9, 0, 0, 0, 255); dot(30, 30); ctx.putImageData(image, 0, 0, 5, 5, 10, 10);`,
  "a canvas off the page, copied and mirrored": `const off = buffer(10, 10); hook(off); ctx.drawImage(off.canvas, 20, 20);
    dot(8, 8, off); ctx.scale(-1, 1); ctx.drawImage(off.canvas, -50, 0); dot(9, 9, off);`,
  "an opaque buffer covers the window": `const off = new OffscreenCanvas(64, 48).getContext("2d"); dot(30, 30); cover("white", off);
    hook(off); ctx.drawImage(off.canvas, 0, 0);`,
  "a canvas of one pixel is a brush": "const off = buffer(1, 1); dot(0, 0, off); ctx.drawImage(off.canvas, 7, 8);",
  "the last frame, after pauses": `let frame = 0;
    (function step() { ctx.clearRect(0, 0, 64, 48); dot(Math.floor(frame / 4), 3); if (++frame < 12) requestAnimationFrame(step); })();`,
};

/** Runs in the page. The last pixel is never drawn on, so it has the background's colour. */
async function litInPage() {
  while (window.framesDue > 0) await new Promise((resolve) => setTimeout(resolve, 10));
  const words = new Uint32Array(document.getElementById("c").getContext("2d").getImageData(0, 0, 64, 48).data.buffer);
  return [...words].flatMap((word, at) => (word === words.at(-1) ? [] : [`${at % 64},${Math.floor(at / 64)}`])).sort();
}

const COUNT_FRAMES = `window.framesDue = 0; const requestAnimationFrame = (task) => {
  framesDue++; window.requestAnimationFrame(() => { task(); framesDue--; }); };`;

describeWith(["chromium"], "the canvas stand-in lights what Chromium does", () => {
  let browser: Browser;
  let page: Page;
  beforeAll(async () => {
    browser = await launchBrowser();
    page = await browser.newPage();
  });
  afterAll(() => browser?.close());

  test.each(Object.entries(PROGRAMS))("%s", async (_, program) => {
    await page.setContent('<canvas id="c"></canvas>');
    await page.evaluate(`{ ${COUNT_FRAMES} ${START} ${program}; null }`);
    const real = await page.evaluate(litInPage);
    const recording = await runOne(open(`${START}\n${program}`, { kind: "program", stdin: "" }));
    expect(real).not.toEqual([]);
    expect([recording.failure, seenPixels(recording)]).toEqual([undefined, real]);
  });
});
