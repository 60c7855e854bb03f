// Opens a cited clause's explanation over the page, so that a half-filled form stays as it is.
(() => {
  async function explain(link) {
    const answer = await fetch(link.href, { headers: { "HX-Request": "true" } }).catch(() => null);
    if (!answer?.ok) return window.open(link.href, "_blank");
    document.querySelector("dialog.clause")?.remove();
    document.body.insertAdjacentHTML("beforeend", await answer.text());
    const dialog = document.querySelector("dialog.clause");
    dialog.addEventListener("close", () => dialog.remove());
    dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
    // The page's own keys must not act behind the dialog.
    dialog.addEventListener("keydown", (event) => event.stopPropagation());
    dialog.showModal();
  }

  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[data-clause]");
    if (!link || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    explain(link);
  });
})();
