// The hump's pages: forms beside a live stage, and the keys of the pushing screen.
import { csrfToken } from "./board/csrf.js";
import { pollNow, startPolling } from "./board/polling.js";
import { replaceRegions, showTrouble } from "./board/regions.js";
import { startSound } from "./board/sound.js";

// Cuts are seconds apart, so a press that follows a change this closely was meant for what was there before.
const SETTLE_MS = 700;
const PATIENCE_MS = 8000;
const RETRY_MS = 1000;
const CHECK_AFTER_MS = 300;

const main = document.querySelector("main");
const stopping = main.querySelector("[data-stopping]");
const stage = () => document.getElementById("yard");
const work = () => document.getElementById("work");

let busy = false;
let shown = "";
let settling;
let checkTimer;
let checks = 0;

function settle() {
  delete main.dataset.armed;
  clearTimeout(settling);
  settling = setTimeout(() => (main.dataset.armed = "yes"), SETTLE_MS);
}

function stageChanged() {
  const now = [stage().querySelector("[data-cut]")?.dataset.cut, stage().querySelector("[data-key]")?.dataset.key].join();
  if (now !== shown) settle();
  shown = now;
}

// Resolves to null unless the server took the request.
async function ask(address, body) {
  body?.set("csrfmiddlewaretoken", csrfToken());
  try {
    const request = { method: body ? "POST" : "GET", body, headers: { "HX-Request": "true" } };
    const answer = await fetch(address, { ...request, signal: AbortSignal.timeout(PATIENCE_MS) });
    return answer.ok ? { html: await answer.text(), onward: answer.headers.get("HX-Redirect") } : null;
  } catch {
    return null;
  }
}

function show(html) {
  replaceRegions(html);
  stageChanged();
  document.dispatchEvent(new Event("board:changed"));
  // An answer can overtake a later one, and the poll puts that right.
  pollNow();
}

function focusWork() {
  const empty = [...work().querySelectorAll("[aria-required]")].find((field) => !field.value);
  const radios = [...work().querySelectorAll("fieldset:has([type=radio]):not(:has(:checked)) input")];
  const first = work().querySelector("select, textarea, input:not([type=hidden], [type=file])");
  (work().querySelector("[aria-invalid]") ?? radios[0] ?? empty ?? first ?? stage()).focus();
}

async function stop() {
  if (!stopping.hidden) return;
  stopping.hidden = false;
  const body = new URLSearchParams(new FormData(main.querySelector("[data-stop]")));
  body.set("key", `${body.get("key")}-${Date.now()}`);
  let answer;
  while (!(answer = await ask(location.pathname, body))) await new Promise((resume) => setTimeout(resume, RETRY_MS));
  stopping.hidden = true;
  show(answer.html);
}

async function send(form, button) {
  const byKey = Boolean(form.elements.by_key);
  if (busy || (byKey && !(main.dataset.armed && stopping.hidden))) return;
  busy = true;
  const answer = await ask(form.action, new URLSearchParams(new FormData(form, button)));
  busy = false;
  settle();
  showTrouble("unanswered", !answer);
  if (!answer) return;
  if (answer.onward) return location.assign(answer.onward);
  show(answer.html);
  if (!byKey) focusWork();
}

async function openForm(address) {
  const answer = await ask(address);
  showTrouble("unanswered", !answer);
  if (!answer) return;
  show(answer.html);
  focusWork();
}

async function check(form) {
  const turn = ++checks;
  const answer = await ask(`${form.action}?check`, new URLSearchParams(new FormData(form)));
  if (answer && turn === checks && form.isConnected && !busy) replaceRegions(answer.html);
}

function onInput({ target }) {
  if (!target.closest("#work")) return;
  clearTimeout(checkTimer);
  checkTimer = setTimeout(() => check(target.form), CHECK_AFTER_MS);
}

async function readSheet(form) {
  const chooser = form.querySelector("[data-read]");
  if (!chooser.files.length) return;
  const body = new FormData(form);
  body.delete("wagons");
  body.set("file", chooser.files[0]);
  const answer = await ask(chooser.dataset.read, body);
  showTrouble("unanswered", !answer);
  if (!answer) return;
  replaceRegions(answer.html);
  const read = form.querySelector("[data-sheet]");
  if (!read) return;
  form.elements.wagons.value = read.value;
  check(form);
}

function onChange({ target }) {
  if (target.matches("[data-read]")) document.getElementById("sheet-reading").replaceChildren();
  if (target.matches("[data-read], [name^='answer:']")) readSheet(target.form);
  // A confirmed check digit may be all that kept the file from being read.
  if (target.name === "painted_so" && target.form.querySelector("#sheet-reading .error")) readSheet(target.form);
}

function onKey(event) {
  if (event.key === "Escape" && main.querySelector("[data-stop]")) return event.repeat || stop();
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const enter = event.key === "Enter";
  if (enter && event.repeat && !event.target.matches("textarea")) return event.preventDefault();
  // A list would open, where everywhere else Enter records the form.
  if (enter && event.target.matches("#work select")) {
    event.preventDefault();
    return event.target.form.requestSubmit();
  }
  if (event.repeat || event.target.closest("#work, input, select, textarea, dialog")) return;
  if (enter && event.target.closest("a, button, summary")) return;
  // By the key's place, so that the letters work on any layout.
  const control = stage().querySelector(`[data-key="${enter ? "Enter" : CSS.escape(event.code)}"]`);
  if (!control) return;
  event.preventDefault();
  control.click();
}

main.addEventListener("submit", (event) => {
  event.preventDefault();
  if (event.target.matches("[data-stop]")) stop();
  else send(event.target, event.submitter);
});
main.addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="?do="], a[data-close]');
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  if (!link.matches("[data-close]")) return openForm(link.href);
  work().replaceChildren();
  settle();
  stage().focus();
});
main.addEventListener("input", onInput);
main.addEventListener("change", onChange);
// Before anything else on the page, so that nothing can swallow the stop.
window.addEventListener("keydown", onKey, { capture: true });

stageChanged();
if (work().firstElementChild) focusWork();
startSound();
startPolling(stageChanged);
