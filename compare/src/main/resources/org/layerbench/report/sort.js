"use strict";
// A click on a heading sorts its table by that column; a second click turns the order round.
const words = new Intl.Collator("en", { numeric: true });

function sortBy(heading) {
  const body = heading.closest("table").tBodies[0];
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  const number = (text) => parseFloat(text.replace("<", ""));
  const order = heading.classList.contains("n") ? (a, b) => number(a) - number(b) : words.compare;
  const rows = Array.from(body.rows, (row) => ({ row, text: row.cells[heading.cellIndex].textContent }));
  rows.sort((a, b) => (a.text && b.text ? direction * order(a.text, b.text) : !a.text - !b.text));
  rows.forEach(({ row }) => body.append(row));
  for (const other of heading.parentNode.cells) {
    other.removeAttribute("aria-sort");
  }
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
}

document.addEventListener("click", (event) => {
  const heading = event.target.closest("th");
  if (heading) {
    sortBy(heading);
  }
});
