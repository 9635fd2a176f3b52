"use strict";
{
  const body = document.querySelector(".heat tbody");
  const rows = [...body.rows];
  const headers = [...document.querySelectorAll(".heat thead th")];
  const name = document.getElementById("name");
  const lesson = document.getElementById("lesson");
  const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

  const filter = () => {
    const wanted = plain(name.value.trim());
    for (const row of rows) {
      row.hidden = !plain(row.cells[0].textContent).includes(wanted)
        || (lesson.value !== "" && !row.dataset.lessons.split(" ").includes(lesson.value));
    }
    document.getElementById("shown").value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} shown`;
  };
  name.addEventListener("input", filter);
  lesson.addEventListener("change", filter);
  // Going back from a report restores the fields without an event of their own.
  addEventListener("pageshow", filter);
  for (const link of document.querySelectorAll("[data-lesson]")) {
    link.addEventListener("click", () => {
      name.value = "";
      lesson.value = link.dataset.lesson;
      filter();
    });
  }

  headers.forEach((header, column) => header.querySelector("button").addEventListener("click", () => {
    const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headers.forEach((other) => other.removeAttribute("aria-sort"));
    header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const rank = (row) => Number(row.cells[column].dataset.rank);
    body.append(...[...rows].sort((a, b) => sign * (rank(a) - rank(b))));
  }));

  document.querySelector(".filters").hidden = false;
  filter();
}
