// Keeps what was typed into a form until it is recorded, across a reload or a visit to another panel.
// A draft belongs to the form's whole address, so one group's numbers never turn up under another.
// Ticks are not kept: a confirmation is given in the moment.
const KEPT_MS = 60 * 60 * 1000;

function read(form) {
  const draft = JSON.parse(sessionStorage.getItem(form.dataset.draft) ?? "null");
  return draft && Date.now() - draft.at < KEPT_MS ? draft.values : {};
}

export function keep(form, field) {
  if (!field.matches("textarea, input:not([type]), select:not([data-leads])")) return;
  const values = { ...read(form), [field.name]: field.value };
  sessionStorage.setItem(form.dataset.draft, JSON.stringify({ at: Date.now(), values }));
}

export function restore(form) {
  const differing = Object.entries(read(form)).filter(
    ([name, value]) => form.elements[name] && form.elements[name].value !== value,
  );
  for (const [name, value] of differing) {
    form.elements[name].value = value;
    form.elements[name].closest("details")?.setAttribute("open", "");
  }
  return differing.length > 0;
}

export function forget(name) {
  sessionStorage.removeItem(name);
}

export function carry(from, to) {
  sessionStorage.setItem(to.dataset.draft, JSON.stringify({ at: Date.now(), values: read(from) }));
  forget(from.dataset.draft);
}
