// Starts the board's parts.
import { startCountdowns } from "./board/countdown.js";
import { startKeys } from "./board/keys.js";
import { markChosen, recheck, startPanel } from "./board/panel.js";
import { startPolling } from "./board/polling.js";
import { startSound } from "./board/sound.js";

startPanel();
startKeys();
startSound();
startCountdowns();
startPolling(() => {
  markChosen();
  recheck();
});
