// An optional sound for each new alarm, and for a lost server. It is a setting of the browser, not of the user.
const SETTING = "alarm-sound";
const toggle = document.querySelector("[data-sound]");
let audio;

function beep() {
  audio ??= new AudioContext();
  audio.resume();
  for (const offset of [0, 0.35, 0.7]) {
    const tone = new OscillatorNode(audio, { frequency: 880 });
    tone.connect(new GainNode(audio, { gain: 0.25 })).connect(audio.destination);
    tone.start(audio.currentTime + offset);
    tone.stop(audio.currentTime + offset + 0.2);
  }
}

function standing() {
  const shown = document.querySelectorAll("#alarms .danger > span, [data-trouble]:not([hidden])");
  return new Set([...shown].map((alarm) => alarm.textContent));
}

export function startSound() {
  let known = standing();
  toggle.checked = localStorage.getItem(SETTING) === "on";
  toggle.addEventListener("change", () => {
    localStorage.setItem(SETTING, toggle.checked ? "on" : "off");
    if (toggle.checked) beep();
  });
  document.addEventListener("board:changed", () => {
    const now = standing();
    if (toggle.checked && [...now].some((alarm) => !known.has(alarm))) beep();
    known = now;
  });
}
