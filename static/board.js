// Starts the board's parts.
import { startPolling } from "./board/polling.js";
import { recheck, startPanel } from "./board/panel.js";

startPanel();
startPolling(recheck);
