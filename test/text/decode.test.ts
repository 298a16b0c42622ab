import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decode } from "../../grader/text/decode.ts";

const TEXT = "id,name\n1,José Müller\n";

test.each([
  ["utf-8", true, false],
  ["utf-16le", true, false],
  ["utf-16be", false, false],
  ["utf-32le", true, false],
  ["windows-1252", false, true],
])("%s is read, with Windows line ends", async (encoding, addBOM, guessed) => {
  expect(await decode(iconv.encode(TEXT.replaceAll("\n", "\r\n"), encoding, { addBOM }))).toEqual({
    text: TEXT,
    encoding,
    guessed,
  });
});

test("a code page of another script is detected, and said to be a guess", async () => {
  const text = "// Алгоритм Брезенхэма для рисования отрезка на экране, лабораторная работа номер один\n";
  expect(await decode(iconv.encode(text, "windows-1251"))).toMatchObject({ text, guessed: true });
});

test("old Mac line ends keep the line count", async () => {
  expect((await decode(Buffer.from("a\r\rb\r"))).text).toBe("a\n\nb\n");
});
