// What only the browser can do: focus, scrolling, the clipboard, dropped files, downloads and finding the server again.
"use strict";

const byId = id => document.getElementById(id);
const isTyping = element => element.matches?.("input, textarea, select") ?? false;
const isDialogOpen = () => document.querySelector("dialog[open]") !== null;

window.sariya = {
  showQuestion() {
    const dialog = byId("question");
    dialog.close();
    if (dialog.querySelector("form")) dialog.showModal();
  },

  revealMember(top, height) {
    const list = byId("members");
    if (list) list.scrollTop = Math.max(Math.min(list.scrollTop, top), top + height - list.clientHeight);
  },

  async download(name, content) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([await content.arrayBuffer()]));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  },
};

function send(files) {
  const input = byId("files");
  if (!input || files.length === 0) return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
  input.dispatchEvent(new Event("change", { bubbles: true }));
}

// As a file, text of any length arrives in pieces and under the same limit.
const sendRows = text => send([new File([text], "pasted rows")]);

function goTo(element) {
  if (!element) return;
  document.querySelector(".arrived")?.classList.remove("arrived");
  const isStep = element.matches(".check");
  element.classList.toggle("arrived", isStep);
  if (!isTyping(element)) element.tabIndex = -1;
  element.focus({ preventScroll: true });

  // Parts of the sheet are laid out only as they come into view, so the first scroll lands near and the second lands on it.
  const scroll = () => element.scrollIntoView({ block: isStep || isTyping(element) ? "center" : "start" });
  scroll();
  requestAnimationFrame(() => requestAnimationFrame(scroll));
}

document.addEventListener("click", event => {
  const button = event.target.closest("button");
  if (!button) return;
  button.closest("[popover]")?.hidePopover();
  const { opens, goto, gotoHeading, focus } = button.dataset;
  if (opens === "files") byId("files").click();
  if (opens === "paste") byId("paste").showModal();
  if (goto) goTo(byId(goto) ?? document.querySelector(".stray"));
  if (gotoHeading) goTo([...document.querySelectorAll("#sheet h3")].find(heading => heading.textContent.startsWith(gotoHeading)));
  if (focus) byId(focus)?.focus();
});

document.addEventListener("beforetoggle", ({ target: menu, newState }) => {
  if (newState !== "open" || !menu.matches(".menu")) return;
  const button = menu.previousElementSibling.getBoundingClientRect();
  const isOnLeft = button.left < innerWidth / 2;
  menu.style.inset = `${button.bottom + 4}px ${isOnLeft ? "auto" : `${innerWidth - button.right}px`} auto ${isOnLeft ? `${button.left}px` : "auto"}`;
}, true);

document.addEventListener("submit", ({ target: form, submitter }) => {
  if (!form.closest("#paste")) return;
  const text = form.querySelector("textarea").value;
  form.reset();
  if (submitter?.value === "add") sendRows(text);
});

document.addEventListener("keydown", event => {
  if (isDialogOpen()) return;
  if (event.target.id === "members" && /^(Arrow(Up|Down)|Page(Up|Down)|Home|End)$/.test(event.key)) event.preventDefault();
  if (event.key === "Enter" && event.target.matches(".control textarea")) event.preventDefault();
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;

  const pressed = event.key.toUpperCase();
  const key = pressed === "Z" && event.shiftKey ? "Y" : pressed;
  const button = document.querySelector(`[aria-keyshortcuts="Control+${CSS.escape(key)}"]`);
  if (!button || (event.target.type === "search" && "ZY".includes(key))) return;
  event.preventDefault();
  button.click();
});

document.addEventListener("paste", event => {
  const text = event.clipboardData.getData("text/plain");
  const isTable = /\t.*\r?\n.*\t/.test(text.slice(0, 100_000));
  if (isDialogOpen() || (isTyping(event.target) && !isTable)) return;
  event.preventDefault();
  if (text.trim()) sendRows(text);
  else send(event.clipboardData.files);
});

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, event => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type === "drop") send(event.dataTransfer.files);
  });
}

// The project lives in the server, so a fresh page is all that a lost connection needs.
async function awaitServer() {
  for (;;) {
    await new Promise(resolve => setTimeout(resolve, 500));
    if (await fetch("assets/icon.svg").then(response => response.ok, () => false)) return location.reload();
    if (!byId("offline").open) byId("offline").showModal();
  }
}

Blazor.start({ circuit: { reconnectionHandler: { onConnectionDown: awaitServer, onConnectionUp() {} } } });

// Parsing all of a long sheet at each keystroke is slow. Parts in view are filled at once; the rest when they come into view or typing pauses.
const stale = new Set();
const inView = new IntersectionObserver(entries => entries.forEach(({ target, isIntersecting }) => {
  target.isOutOfView = !isIntersecting;
  if (isIntersecting) fill(target);
}));
let pause;

function fill(part) {
  if (stale.delete(part)) part.innerHTML = part.getAttribute("markup");
}

function fillSheet() {
  stale.forEach(fill);
}

customElements.define("sheet-part", class extends HTMLElement {
  static observedAttributes = ["markup"];

  connectedCallback() { inView.observe(this); }

  disconnectedCallback() { inView.unobserve(this); }

  attributeChangedCallback() {
    stale.add(this);
    if (!this.isOutOfView) fill(this);
    clearTimeout(pause);
    pause = setTimeout(fillSheet, 400);
  }
});

addEventListener("click", fillSheet, true);
addEventListener("beforeprint", fillSheet);
