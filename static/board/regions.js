// Replaces the elements that the server sent anew, by their ids, and leaves the focus where it was.
export function replaceRegions(html) {
  const sent = document.createElement("template");
  sent.innerHTML = html;
  for (const fresh of [...sent.content.children]) {
    const old = document.getElementById(fresh.id);
    if (!old || old.isEqualNode(fresh)) continue;
    const focused = old.contains(document.activeElement) ? document.activeElement : null;
    const scrolled = old.scrollTop;
    old.replaceWith(fresh);
    fresh.scrollTop = scrolled;
    if (!focused) continue;
    const link = focused.getAttribute("href");
    const twin = document.getElementById(focused.id) ?? (link && fresh.querySelector(`[href="${CSS.escape(link)}"]`));
    (twin || fresh).focus({ preventScroll: true });
  }
}

export function showTrouble(name, shown) {
  const banner = document.querySelector(`[data-trouble="${name}"]`);
  if (banner.hidden === !shown) return;
  banner.hidden = !shown;
  document.dispatchEvent(new Event("board:changed"));
  const cutOff = document.querySelector('[data-trouble]:not([hidden], [data-trouble="unanswered"])');
  document.body.classList.toggle("cut-off", Boolean(cutOff));
}
