// The panel beside the yard: opening it, where the focus goes, and the check before the click.
import { csrfToken } from "./csrf.js";
import * as drafts from "./drafts.js";
import { pollNow } from "./polling.js";
import { replaceRegions, showTrouble } from "./regions.js";

const CHECK_AFTER_MS = 300;
const panel = document.getElementById("panel");
const currentForm = () => panel.querySelector("form[data-check]");

let checkTimer;
let checks = 0;
let submittedDraft = null;
let unasked = false;

export function openPanel(address, { quietly = false } = {}) {
  unasked = quietly;
  submittedDraft = null;
  return htmx.ajax("GET", address, { target: panel, source: panel });
}

// Marks on the drawing the wagons that the panel is about.
export function markChosen() {
  const chosen = new Set(panel.querySelector("[data-chosen]")?.dataset.chosen.split(" "));
  for (const wagon of document.querySelectorAll("#yard [data-wagon]")) {
    wagon.classList.toggle("chosen", chosen.has(wagon.dataset.wagon));
  }
}

export function focusNext() {
  const empty = [...panel.querySelectorAll("[aria-required]")].find((field) => !field.value);
  // A form with nothing filled in is there to be filled in, even if an empty one would be taken.
  const typed = [...panel.querySelectorAll("form > .fields :is(input:not([type]), select)")];
  const untouched = typed.some((field) => field.matches("input")) && !typed.some((field) => field.matches("input") && field.value);
  const blank = untouched && typed.find((field) => !field.value);
  const blocked = panel.querySelector("#verdict:not([data-open]) .against") && panel.querySelector(".way-back");
  const first = ["[aria-invalid]", "form:has([data-code=read_back_wrong]) [name=read_back]", ".checklist input:not(:checked)"].map((selector) => panel.querySelector(selector));
  const last = ["input[type=radio]:checked", "button.primary", "[data-focus]"].map((one) => panel.querySelector(one));
  // With nothing to choose, the reasons come before the fields below them.
  const reasons = panel.querySelector("[data-none-fits]:not(:has(:checked)) summary");
  [...first, reasons, empty, blocked, blank, ...last].find(Boolean)?.focus();
}

export async function recheck() {
  const form = currentForm();
  if (!form) {
    const run = document.querySelector("#runs a");
    if (run && panel.querySelector("[data-idle]") && !panel.querySelector(".refused")) openPanel(run.href, { quietly: true });
    return;
  }
  const body = new URLSearchParams(new FormData(form));
  body.set("csrfmiddlewaretoken", csrfToken());
  const turn = ++checks;
  const answer = await fetch(form.dataset.check, { method: "POST", body, headers: { "HX-Request": "true" } }).catch(() => null);
  const html = answer?.ok ? await answer.text() : null;
  if (html === null || turn !== checks || !form.isConnected || form.classList.contains("htmx-request")) return;
  // A refusal stays in view until the values change.
  const refusal = form.dataset.touched ? null : form.querySelector("#verdict .refused[role=alert]");
  const before = form.querySelector("#verdict").textContent;
  replaceRegions(html);
  markChosen();
  if (refusal && form.querySelector("#verdict .against")) form.querySelector("#verdict").prepend(refusal);
  if (form.querySelector("#verdict").textContent !== before) keepFocusInView(form);
  if (form.querySelector("[data-stale]") && !form.dataset.touched) openPanel(form.action, { quietly: true });
}

// The findings stick to the panel's foot, and grow over the field that is being typed in.
function keepFocusInView(form) {
  panel.style.scrollPaddingBottom = `${form.querySelector(".commit").offsetHeight + 8}px`;
  const field = document.activeElement.closest("#panel .field:not(:has(fieldset))");
  field?.scrollIntoView({ block: "nearest" });
}

function panelShown({ carried = false } = {}) {
  const form = currentForm();
  markChosen();
  if (form && drafts.restore(form)) {
    form.dataset.touched = "yes";
    form.querySelector("[data-restored]").hidden = carried;
    recheck();
  }
  // Someone else's step must not put a button under this user's Enter key.
  if (unasked) return;
  panel.scrollTop = 0;
  focusNext();
}

function onClick(event) {
  // The second half of a double click would land on the next step's button.
  if (event.detail > 1 && event.target.closest("#panel button")) return event.preventDefault();
  const link = event.target.closest("a[data-panel]");
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  if (link.matches("[data-close]") && currentForm()) drafts.forget(currentForm().dataset.draft);
  const wagon = event.target.dataset.wagon;
  openPanel(link.getAttribute("href") + (wagon ? `?wagon=${encodeURIComponent(wagon)}` : ""));
}

function onKey(event) {
  if (event.key !== "Enter") return;
  const field = event.target;
  if (event.repeat && !field.matches("textarea")) return event.preventDefault();
  if (field.matches("textarea") && (event.ctrlKey || event.metaKey)) return field.form.requestSubmit();
  if (!field.matches(".checklist input:not(:checked)")) return;
  event.preventDefault();
  field.click();
  focusAfterTick(field.form);
}

function focusAfterTick(form) {
  const empty = [...form.querySelectorAll("[aria-required]")].find((field) => !field.value);
  (form.querySelector(".checklist input:not(:checked)") ?? empty ?? form.querySelector("button.primary")).focus();
}

function onInput(event) {
  const form = event.target.closest("form[data-check]");
  if (!form) return;
  if (event.target.matches("[data-leads]")) return;
  form.dataset.touched = "yes";
  drafts.keep(form, event.target);
  clearTimeout(checkTimer);
  checkTimer = setTimeout(recheck, CHECK_AFTER_MS);
}

async function onChange(event) {
  const field = event.target;
  if (!field.matches("[data-leads]")) return;
  const before = field.form;
  const address = new URL(before.action);
  const firstChoice = !address.searchParams.get(field.name);
  address.search = new URLSearchParams({ [field.name]: field.value });
  await openPanel(address.href, { quietly: true });
  // What was typed before anything was chosen was meant for this choice.
  if (firstChoice && currentForm()) {
    drafts.carry(before, currentForm());
    panelShown({ carried: true });
  }
  document.getElementById(field.id)?.focus();
}

function onRequest(event) {
  if (event.detail.verb !== "post") return;
  event.detail.parameters.csrfmiddlewaretoken = csrfToken();
  submittedDraft = event.detail.elt.dataset.draft;
  unasked = false;
}

function onAnswer(event) {
  if (event.detail.requestConfig.verb === "post") showTrouble("unanswered", !event.detail.successful);
  pollNow();
}

export function startPanel() {
  document.addEventListener("click", onClick);
  panel.addEventListener("keydown", onKey);
  panel.addEventListener("input", onInput);
  panel.addEventListener("change", onChange);
  panel.addEventListener("htmx:configRequest", onRequest);
  panel.addEventListener("htmx:afterRequest", onAnswer);
  panel.addEventListener("htmx:afterSettle", () => {
    if (submittedDraft && panel.querySelector("[data-recorded]")) drafts.forget(submittedDraft);
    panelShown();
  });
  panelShown();
}
