// What every page needs: menus that close, and print buttons.
function closeMenus(except) {
  for (const menu of document.querySelectorAll("details.menu[open]")) menu.open = menu === except;
}

document.addEventListener("click", (event) => {
  closeMenus(event.target.closest("a") ? null : event.target.closest("details.menu"));
  if (event.target.closest("[data-print]")) window.print();
});

document.addEventListener("keydown", (event) => {
  const open = document.querySelector("details.menu[open]");
  if (event.key !== "Escape" || !open) return;
  closeMenus(null);
  open.querySelector("summary").focus();
  event.stopImmediatePropagation();
});

// The board changes its address without loading a page.
document.addEventListener("submit", (event) => {
  for (const field of event.target.querySelectorAll("[data-here]")) field.value = location.pathname + location.search;
});
