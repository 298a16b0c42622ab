/** Keeps what is typed in the browser's storage, so that it outlives a reload or a closed tab. */
import { type Board, element, say } from "./board.ts";

function stored(key: string): string[][] {
  try {
    const rows: unknown = JSON.parse(localStorage.getItem(key) ?? "[]");
    return Array.isArray(rows) && rows.every(Array.isArray) ? rows : [];
  } catch {
    return [];
  }
}

export function keepDraft(board: Board): void {
  // Every local file may share one storage, so the key has to tell problems apart.
  const key = `rastergrade ${JSON.stringify(board.sheet)}`;

  function restore(): void {
    const rows = stored(key);
    while (board.rows.length < rows.length) board.addRow();
    for (const [down, inputs] of board.rows.entries()) {
      for (const [at, input] of inputs.entries()) if (!input.disabled) input.value = rows[down]?.[at] ?? "";
    }
    const unfinished = board.rows.findIndex((inputs) => inputs.some(({ value }) => value === ""));
    board.select(unfinished < 0 ? board.rows.length - 1 : unfinished);
    if (rows.length > 0) say("Your earlier work is back. To hand it in, save the sheet.");
  }

  function store(): void {
    const isBlank = board.rows.flat().every(({ value, disabled }) => disabled || value === "");
    try {
      if (isBlank) localStorage.removeItem(key);
      else localStorage.setItem(key, JSON.stringify(board.rows.map((row) => row.map(({ value }) => value))));
    } catch {
      say("This browser does not let the page keep your work. Save the sheet before you leave.", "fail");
    }
  }

  element("sheet").addEventListener("input", store);
  element("clear").onclick = () => {
    if (!confirm("Clear every cell, here and in this browser's memory?")) return;
    for (const input of board.rows.flat()) if (!input.disabled) input.value = "";
    board.select(0);
    say("The sheet is blank again.");
    store();
  };
  // Otherwise a second tab would overwrite the work with its older copy.
  addEventListener("storage", (event) => event.key === key && restore());
  restore();
}
