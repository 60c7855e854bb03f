// The slider of the replay page. One scene is fetched at a time, and the last position asked for wins.
const slider = document.getElementById("slider");
const scene = () => document.getElementById("scene");
const addressOf = (entry) => `${location.pathname}?entry=${entry}`;
let loading = false;

async function fetchScene(entry) {
  const response = await fetch(addressOf(entry), {
    headers: { "HX-Request": "true" },
    signal: AbortSignal.timeout(15000),
  });
  const fetched = new DOMParser().parseFromString(await response.text(), "text/html").getElementById("scene");
  if (!response.ok || !fetched) throw new Error(`status ${response.status}`);
  return fetched;
}

function showFailure(failed) {
  document.getElementById("not-loaded").hidden = !failed;
  scene().classList.toggle("stale", failed);
}

async function follow() {
  if (loading) return;
  loading = true;
  try {
    while (slider.value !== scene().dataset.entry) {
      const fetched = await fetchScene(slider.value);
      const scrolled = scene().firstElementChild.scrollTop;
      scene().replaceWith(fetched);
      fetched.firstElementChild.scrollTop = scrolled;
    }
    showFailure(false);
    document.getElementById("remarks").replaceChildren();
    slider.setAttribute("aria-valuetext", scene().dataset.spoken);
    history.replaceState(null, "", addressOf(slider.value));
  } catch {
    showFailure(true);
  } finally {
    loading = false;
  }
}

// Past the slider's end, the page opens anew around that entry.
function step(by) {
  const entry = Number(slider.value) + by;
  if (entry < 1 || entry > Number(slider.dataset.head)) return;
  if (entry < Number(slider.min) || entry > Number(slider.max)) return location.assign(addressOf(entry));
  slider.value = entry;
  follow();
}

slider.setAttribute("aria-valuetext", scene().dataset.spoken);
slider.addEventListener("input", follow);
for (const button of document.querySelectorAll(".timeline [data-step]")) {
  button.addEventListener("click", () => step(Number(button.dataset.step)));
}
document.addEventListener("keydown", (event) => {
  const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const typing = event.target !== slider && event.target.matches("input, select, textarea");
  if (!by || typing || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  step(by);
});
