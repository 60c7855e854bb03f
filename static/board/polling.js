// Asks the server each second whether the journal has moved on.
import { replaceRegions, showTrouble } from "./regions.js";

const PAUSE_MS = 1000;
const PATIENCE_MS = 5000;
let tick = "";
let clockAhead = 0;
let hurry = () => {};
let hurried = false;

export const serverNow = () => Date.now() + clockAhead;

async function poll(onChange) {
  const query = new URLSearchParams({ version: document.getElementById("yard").dataset.version, tick });
  const address = `${document.querySelector("[data-poll]").dataset.poll}?${query}`;
  const answer = await fetch(address, { headers: { "HX-Request": "true" }, signal: AbortSignal.timeout(PATIENCE_MS) });
  const ahead = Date.parse(answer.headers.get("Date")) - Date.now();
  // The header has whole seconds only, so a small difference is noise.
  clockAhead = Math.abs(ahead) > 2000 ? ahead : 0;
  const signedOut = answer.status === 401;
  showTrouble("signed-out", signedOut);
  showTrouble("offline", !answer.ok && !signedOut);
  if (!answer.ok) tick = "";
  if (answer.status !== 200) return;
  replaceRegions(await answer.text());
  tick = answer.headers.get("Korraldaja-Tick");
  document.dispatchEvent(new Event("board:changed"));
  onChange();
}

// Without the tick the server also checks the sign-in, which a failed request calls into doubt.
export function pollNow() {
  tick = "";
  hurried = true;
  hurry();
}

export async function startPolling(onChange) {
  document.addEventListener("visibilitychange", pollNow);
  for (;;) {
    if (!hurried) await new Promise((resume) => setTimeout((hurry = resume), PAUSE_MS));
    hurried = false;
    await poll(onChange).catch(() => {
      tick = "";
      showTrouble("offline", true);
    });
  }
}
