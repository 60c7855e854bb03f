// An error's line number leads to that line in the editor.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-line]");
  if (!link) return;
  event.preventDefault();
  const editor = document.getElementById("source");
  const lines = editor.value.split("\n");
  const before = Number(link.dataset.line) - 1;
  const start = lines.slice(0, before).reduce((sum, line) => sum + line.length + 1, 0);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[before] ?? "").length);
  editor.scrollTop = (before * editor.scrollHeight) / lines.length - editor.clientHeight / 2;
  editor.scrollIntoView({ block: "center" });
});
