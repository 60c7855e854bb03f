// The board's shortcuts; the help page lists them. None of them records anything.
import { isTyping } from "../search.js";
import { focusNext } from "./panel.js";

const groups = () => [...document.querySelectorAll("#yard a.group")];

function nextRun() {
  const runs = [...document.querySelectorAll("#runs a")];
  const shown = runs.findIndex((run) => run.id === `run-${document.querySelector("#panel form")?.dataset.run}`);
  runs[(shown + 1) % runs.length]?.click();
}

const BY_PLACE = {
  KeyA: () => (document.querySelector("#alarms a[data-panel]") ?? document.getElementById("alarms")).focus(),
  KeyY: () => (groups()[0] ?? document.getElementById("yard")).focus(),
  KeyN: focusNext,
  KeyP: nextRun,
};

export function startKeys() {
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open]")) return;
    if (event.key === "Escape") return event.target.blur();
    if (isTyping(event)) return;
    const arrow = event.target.matches("a.group") && { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    const protocol = document.querySelectorAll("[data-begin]")[event.key - 1];
    if (arrow) groups()[groups().indexOf(event.target) + arrow]?.focus();
    else if (protocol) protocol.click();
    else if (event.key === "?") window.open(document.querySelector("[data-help]").dataset.help);
    else if (BY_PLACE[event.code]) BY_PLACE[event.code]();
    else return;
    event.preventDefault();
  });
}
