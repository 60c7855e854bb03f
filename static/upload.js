// Reads a wagon list as soon as it is given. The file stays in its field, outside the part that is replaced.
const form = document.getElementById("upload");
const trouble = document.getElementById("trouble");
const { file, pasted } = form.elements;
const READ_AFTER_MS = 600;
let timer;

const reread = () => htmx.trigger(form, "reread");

form.addEventListener("change", (event) => {
  if (event.target === file || event.target.closest("[data-reread]")) reread();
});

pasted.addEventListener("input", () => {
  // A file would be read in place of the text.
  file.value = "";
  clearTimeout(timer);
  timer = setTimeout(reread, READ_AFTER_MS);
});

// A long list is read again at each tick, and must not jump back to its top.
const table = () => form.querySelector(".scrolls");
let scrolled = 0;
form.addEventListener("htmx:beforeSwap", () => (scrolled = table()?.scrollTop ?? 0));
form.addEventListener("htmx:afterSwap", () => table()?.scrollTo(0, scrolled));

form.addEventListener("htmx:afterRequest", (event) => {
  trouble.hidden = event.detail.successful;
});
