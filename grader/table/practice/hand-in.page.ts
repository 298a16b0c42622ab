/** The page for marked work. Whatever it imports ends up in a student's hands. */
import { Board, element, pageData } from "./board.ts";
import { keepDraft } from "./draft.ts";
import type { Worksheet } from "./worksheet.ts";

const board = new Board(pageData<Worksheet>());
for (const _ of board.sheet.rows) board.addRow();
keepDraft(board);

function goTo(at: number): void {
  if (at < board.rows.length) board.select(at);
  board.focusBlank();
}

board.onEnter = () => goTo(board.current + 1);
board.onPick = () => board.focusBlank() || board.onEnter();
element("add").onclick = () => {
  board.addRow();
  goTo(board.rows.length - 1);
};

let unsaved = false;
element("sheet").addEventListener("input", () => {
  unsaved = true;
});
element("save").addEventListener("click", () => {
  unsaved = false;
});
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
