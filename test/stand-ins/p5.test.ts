/** The expected pixels are those that p5 1.11 lights in Chromium. */
import { expect, test } from "vitest";
import { open, runOne } from "../languages/javascript/run.ts";
import { seenPixels } from "../support/seen.ts";

const sketch = (setup, draw) => `const dot = (x, y) => rect(x, y, 1, 1);
  function setup() { createCanvas(64, 48); pixelDensity(1); background(255); noStroke(); fill(0); ${setup} }
  function draw() { ${draw} }`;

const SKETCHES = [
  ["transforms end with the frame", "translate(30, 30);", "translate(5, 5); scale(1, -1); dot(1, 1);", "6,3"],
  ["degrees", "angleMode(DEGREES); translate(9, 9); rotate(90); dot(2, 1);", "", "7,11"],
  ["pop brings back the style", "push(); noFill(); translate(9, 9); dot(1, 1); pop(); dot(2, 2);", "", "2,2"],
  [
    "background clears, whatever the transform",
    "dot(1, 1); translate(9, 9); background('navy'); dot(1, 1);",
    "",
    "10,10",
  ],
  [
    "colour modes",
    "dot(1, 1); dot(2, 2); colorMode(HSB); fill(0, 0, 100); dot(1, 1); colorMode(RGB, 1); fill(1); dot(3, 3);",
    "",
    "2,2",
  ],
  ["a point needs a stroke", "dot(1, 1); point(1, 1); point(5, 5);", "", "1,1"],
  ["erase", "clear(); dot(1, 1); dot(2, 2); erase(); dot(1, 1); noErase(); dot(3, 3);", "", "2,2 3,3"],
  ["set shows at updatePixels, unmoved", "translate(9, 9); set(1.7, 1, 0); updatePixels(); set(2, 2, 0);", "", "1,1"],
  ["pixels", "dot(1, 1); loadPixels(); pixels[4 * (2 * width + 5)] = 0; updatePixels();", "", "1,1 5,2"],
  ["a pixel now and then", "", "if (frameCount % 5 === 0 && frameCount <= 15) dot(frameCount, 1);", "10,1 15,1 5,1"],
  ["noLoop keeps the last frame", "", "background(255); dot(frameCount, 1); if (frameCount === 4) noLoop();", "4,1"],
  ["noLoop in setup draws once", "noLoop();", "dot(frameCount, 1);", "1,1"],
  [
    "createGraphics",
    "g = createGraphics(9, 9); g.noStroke(); g.fill(0); g.rect(1, 2, 1, 1);",
    "image(g, 10, 20);",
    "11,22",
  ],
];

const run = (text) => runOne(open(text, { kind: "program", stdin: "" }));

test.each(SKETCHES)("%s", async (_, setup, draw, lit) => {
  const recording = await run(sketch(setup, draw));
  expect([recording.failure, seenPixels(recording).join(" ")]).toEqual([undefined, lit]);
});

test("a still picture is recorded once, even if its colours flicker", async () => {
  const { pixels, prints } = await run(sketch("", "fill(random(200)); dot(1, 1); dot(2, 2); print('drawn');"));
  expect([pixels.length / 3, prints]).toEqual([2, "drawn\n"]);
});

test("an animation that starts over is seen at its end", async () => {
  const recording = await run(
    sketch("", "background(255); for (let x = 0; x <= (frameCount - 1) % 3; x++) dot(x, 1);"),
  );
  expect(seenPixels(recording)).toEqual(["0,1", "1,1", "2,1"]);
});

test("an animation that never settles gets no mark", async () => {
  const running = run(sketch("", "background(255); dot(frameCount, 1);"));
  await expect(running).rejects.toMatchObject({ name: "Ungradable", message: expect.stringContaining("redraws") });
});

test("a function of p5's that we lack is our limit", async () => {
  await expect(run(sketch("filter(INVERT);", ""))).rejects.toThrow(/no stand-in for p5's filter/);
});
