// Sorts and filters the rows as data, and puts only one page of them in the document.
"use strict";
const pageSize = 100;
const element = id => document.getElementById(id);
const heads = [...document.querySelectorAll("#members th")];
const column = name => heads.findIndex(head => head.textContent === name);
const [statusColumn, numericColumns] = [column("Status"), [column("Utilisation"), column("Warnings")]];
const tones = { PASS: "pass", FAIL: "fail", INVALID: "warning" };
const collator = new Intl.Collator("en", { numeric: true });
const rows = JSON.parse(element("rows").textContent).map(([link, ...cells]) => ({ link, cells, words: cells.join(" ").toLowerCase() }));
let matches = rows;
let page = 0;

function cell(row, i) {
  const td = document.createElement("td");
  td.className = numericColumns.includes(i) ? "number" : i === statusColumn ? tones[row.cells[i]] : row.cells[i].length < 20 ? "whole" : "";
  td.append(i === 0 && row.link ? Object.assign(document.createElement("a"), { href: row.link, textContent: row.cells[i] }) : row.cells[i]);
  return td;
}

function show(wanted) {
  page = wanted;
  const shown = matches.slice(page * pageSize, (page + 1) * pageSize);
  const last = page * pageSize + shown.length;
  document.querySelector("#members tbody").replaceChildren(...shown.map(row => {
    const tr = document.createElement("tr");
    tr.append(...row.cells.map((_, i) => cell(row, i)));
    return tr;
  }));
  element("range").textContent = shown.length ? `${page * pageSize + 1}–${last} of ${matches.length}` : "No member matches";
  element("previous").disabled = page === 0;
  element("next").disabled = last === matches.length;
}

function filter() {
  const words = element("search").value.toLowerCase().split(/\s+/);
  const status = element("status").value;
  matches = rows.filter(row => (!status || row.cells[statusColumn] === status) && words.every(word => row.words.includes(word)));
  show(0);
}

// Numbers sort greatest first, so that one click brings the worst member to the top.
function sort(i) {
  const isNumeric = numericColumns.includes(i);
  const order = heads[i].getAttribute("aria-sort");
  const descends = order ? order === "ascending" : isNumeric;
  const number = text => text === "∞" ? Number.MAX_VALUE : Number(text);
  const compare = isNumeric ? (a, b) => number(a) - number(b) : collator.compare;
  rows.sort((a, b) => (descends ? -1 : 1) * compare(a.cells[i], b.cells[i]));
  heads.forEach(head => head.removeAttribute("aria-sort"));
  heads[i].setAttribute("aria-sort", descends ? "descending" : "ascending");
  filter();
}

heads.forEach((head, i) => {
  head.className = numericColumns.includes(i) ? "number" : "";
  head.replaceChildren(Object.assign(document.createElement("button"), { textContent: head.textContent, onclick: () => sort(i) }));
});
element("status").append(new Option("Any status", ""), ...Object.keys(tones).map(status => new Option(status)));
element("search").oninput = element("status").onchange = filter;
element("previous").onclick = () => show(page - 1);
element("next").onclick = () => show(page + 1);
window.onpageshow = filter;
filter();
