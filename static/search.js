// The search box. Keys are matched by their place as well, so that they work in a Russian layout.
const dialog = document.getElementById("search");
const words = document.getElementById("search-words");
const hits = document.getElementById("search-hits");
let latest = Promise.resolve();
let turn = 0;

export const isTyping = (event) => event.target.matches("textarea, select, input:not([type=checkbox], [type=radio])");

function open() {
  words.value = "";
  hits.replaceChildren();
  dialog.showModal();
}

async function look() {
  const mine = ++turn;
  const address = `${dialog.dataset.address}?${new URLSearchParams({ q: words.value })}`;
  const answer = await fetch(address, { headers: { "HX-Request": "true" } }).catch(() => null);
  const html = answer?.ok ? await answer.text() : null;
  if (mine !== turn) return;
  if (html === null) hits.textContent = dialog.dataset.failed;
  else hits.innerHTML = html;
}

document.querySelector("[data-search-opener]").addEventListener("click", open);
words.addEventListener("input", () => (latest = look()));

dialog.addEventListener("click", (event) => {
  if (event.target === dialog || event.target.closest("a")) dialog.close();
});

dialog.addEventListener("keydown", async (event) => {
  event.stopPropagation();
  const stops = [words, ...hits.querySelectorAll("a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    event.preventDefault();
    stops[stops.indexOf(event.target) + step]?.focus();
  } else if (event.key === "Escape") {
    dialog.close();
  } else if (event.key === "Enter" && event.target === words) {
    event.preventDefault();
    await latest;
    hits.querySelector("a")?.click();
  }
});

document.addEventListener("keydown", (event) => {
  const slash = (event.key === "/" || event.code === "NumpadDivide") && !isTyping(event);
  if (!slash && !(event.code === "KeyK" && (event.ctrlKey || event.metaKey))) return;
  event.preventDefault();
  open();
});
