/** Mutants that are wrong only past a threshold, or in one special case. Each is a test on the function's parameters. */

const cross = (ones, others) => ones.flatMap((one) => others.map((other) => `${one} && ${other}`));

const LENGTH = "Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0))";
const DIRECTIONS = [
  "y0 === y1 && x1 < x0",
  "x0 === x1 && y1 > y0",
  "x1 - x0 === y0 - y1",
  "y1 - y0 === -1",
  "x1 - x0 === 1",
  "Math.abs(x1 - x0) - Math.abs(y1 - y0) === 1",
];
const CENTRES = ["xc === 400", "yc === -100"];
const FAR_CORNER = "points.some(([x]) => x === 400)";
const WIDE = "points.some(([x]) => x - points[0][0] > 300)";
const OF_LISTS = [
  "points.length === 6",
  "points.some(([, y]) => y === 0)",
  FAR_CORNER,
  WIDE,
  "points[0][1] === points[1][1]",
];

/** By the name of the exercise's function. The numbers are the ends of the bundled exercises' ranges. */
export const RARE_FAULTS = {
  drawPoint: ["x === 400", "y === -400", "x === 127.5", "y === -255.5"],
  drawLine: [
    ...cross(DIRECTIONS, [`${LENGTH} === 128`, `${LENGTH} === 255`, `${LENGTH} > 399`]),
    ...cross(DIRECTIONS.slice(0, 3), ["Math.max(x0, x1) === 400", "Math.min(y0, y1) === -100"]),
  ],
  drawCircle: ["r === 127", "r === 128", "r > 199", ...CENTRES],
  drawEllipse: [
    ...cross(["a === b", "b === 1", "a === 2", "a === b + 1"], ["Math.max(a, b) === 128", "Math.max(a, b) > 239"]),
    ...CENTRES,
  ],
  drawRotatedEllipse: [
    ...cross(["angle === 90", "angle === -180", "angle === 360"], ["a === 128", "a === 150"]),
    ...CENTRES,
  ],
  drawArc: [
    ...cross(["end - start === 360", "end - start === 1", "end === 360"], ["a === 128", "a === 150"]),
    ...CENTRES,
  ],
  drawUpperArc: [...cross(["xStart === -r", "xEnd - xStart === 1"], ["r === 128", "r === 200"]), ...CENTRES],
  boundaryFill: ["x === 40", "y === 40"],
  floodFill: ["x === 40 && y === 1"],
  fillTriangle: cross(["y0 === y1", "x0 === x2", "x1 === x2"], ["Math.max(y0, y1, y2) - Math.min(y0, y1, y2) === 60"]),
  kochCurve: cross(["angle === 270", "angle === -180"], ["length === 256", "length === 500 && depth === 4"]),
  cCurve: ["angle === 360 && depth === 8", "length === 128 && angle === 90"],
  sierpinskiGasket: ["y0 === y1 && x1 - x0 === 400 && depth === 5", "x0 === x2 && y2 - y0 === 128"],
  translate: [
    "tx === 0 && ty !== 0",
    "tx < 0 && ty < 0",
    "tx === 150",
    "tx === -ty && tx !== 0",
    "tx === ty && tx !== 0",
    "ty === 1",
    "ty === -150",
    "points[0][0] + tx === points[1][0]",
    ...OF_LISTS,
  ],
  rotate: [
    "angle === 360",
    "angle === -90",
    "angle === -360",
    "angle === 1",
    "angle === 179",
    "px === 0 && py !== 0",
    "px === points[2][0] && py === points[2][1]",
    ...OF_LISTS,
  ],
  scale: ["sx === 1 && sy !== 1", "sx < 1 && sy < 1", "sx === 4", ...OF_LISTS],
  reflect: OF_LISTS,
  shear: ["shx === 0", "shx === -1", "shx === -3", ...OF_LISTS],
  toViewport: ["xwMin === 0 && ywMin === 0", "xvMax - xvMin < xwMax - xwMin", "xvMax === 400", "points.length === 6"],
  clipLine: [
    ...cross(["x0 === x1", "y0 === y1"], ["x0 + y0 > x1 + y1", "x0 < xMin !== y0 < yMin"]),
    ...cross(
      ["x0 < xMin && x1 > xMax", "x1 < xMin && x0 > xMax"],
      ["y0 < yMin && y1 > yMax", "y1 < yMin && y0 > yMax"],
    ),
    "x1 === 400",
    "xMin === 0",
    "x1 - x0 === 400 && yMax - xMin === 14",
    "x0 === x1 && yMin - y0 > 300",
    "y0 === y1 && x1 - xMax > 300",
    "x1 - x0 === 1",
  ],
  clipPolygon: [
    "points.length === 7",
    "points.length === 8",
    WIDE,
    "points.every(([x]) => x < xMin || x > xMax)",
    FAR_CORNER,
  ],
  fillPolygon: ["points.length === 8", "points[0][1] === points.at(-1)[1]", "points.some(([, y]) => y === 300)"],
  drawBezier: [
    "points[0][0] === points[3][0]",
    "points[0][0] > points[3][0]",
    "points[1].join() === points[2].join()",
    "points[0].join() === points[3].join()",
    FAR_CORNER,
  ],
};

/** The graded function, changed to draw nothing when the test holds. */
export const withFault = (graded, test) => graded.replace("{", `{ if (${test}) return;`);
