// Shows the time left to each deadline, by the server's clock: a workstation's own may be wrong.
import { serverNow } from "./polling.js";

function show() {
  for (const deadline of document.querySelectorAll("time[data-countdown]")) {
    const seconds = Math.round((Date.parse(deadline.dateTime) - serverNow()) / 1000);
    const [minutes, rest] = [Math.floor(Math.abs(seconds) / 60), Math.abs(seconds) % 60];
    deadline.dataset.left = `${seconds < 0 ? "−" : ""}${minutes}:${String(rest).padStart(2, "0")}`;
    deadline.classList.toggle("attention", seconds < 0);
  }
}

export function startCountdowns() {
  show();
  setInterval(show, 500);
  document.addEventListener("board:changed", show);
}
