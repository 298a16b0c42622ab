import { broken, firstOctant, lastPixelMissing, right, sample } from "./programs.ts";

const line = (body) => `function drawLine(x0, y0, x1, y1) { ${body} }`;

/** Extension, text and the status that it must get. */
const RARE = [
  ["py", sample("student-03.py"), "pass"],
  ["py", sample("student-08.py"), "fail"],
  ["c", sample("student-04.c"), "pass"],
  ["cpp", sample("student-05.cpp"), "fail"],
  ["java", sample("student-06/Line.java"), "pass"],
  ["js", line("for (;;);"), "fail"],
  ["js", line("for (;;) setPixel(x0++, y0);"), "fail"],
  ["js", line("drawLine(x0, y0, x1, y1);"), "fail"],
  ["py", "def draw_line(x0, y0, x1, y1):\n    while True:\n        print(x0, 'again')\n", "fail"],
  ["c", "void drawLine(int x0, int y0, int x1, int y1) { *(volatile int *)0 = x0; }", "fail"],
  ["js", "", "ungradable"],
  ["pdf", "%PDF-1.7", "ungradable"],
  ["zip", "PK", "ungradable"],
  ["js", broken, "ungradable"],
];
const COMMON = [
  ["js", right, "pass"],
  ["js", firstOctant, "fail"],
  ["ts", sample("student-01.ts"), "pass"],
  ["js", lastPixelMissing, "fail"],
  ["js", right, "pass"],
  ["ts", sample("student-09.ts"), "fail"],
  ["js", right, "pass"],
];

/** A class of `size` with every language and misfortune in it: its files, and each student's right status. */
export function crowd(size) {
  const students = Array.from({ length: size }, (_, at) => {
    const [extension, text, status] = (at % 13 === 5 && RARE[(at - 5) / 13]) || COMMON[at % COMMON.length];
    return { id: `student-${String(at + 1).padStart(3, "0")}`, extension, text, status };
  });
  return {
    files: Object.fromEntries(students.map(({ id, extension, text }) => [`${id}.${extension}`, text])),
    expected: Object.fromEntries(students.map(({ id, status }) => [id, status])),
  };
}
