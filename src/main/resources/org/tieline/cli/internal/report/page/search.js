// The search box, which every part of the page listens to.

/** @type {!Array<!Searchable>} */
let searchables = [];
let sought = "";
let visits = 0;

/**
 * Text without case and accents.
 * @param {string} text
 * @return {string}
 */
function plain(text) {
  return text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}

/**
 * Enrols a part of the page, and applies the present search to it.
 * @param {!Searchable} part
 */
function searchable(part) {
  searchables.push(part);
  part.filter(sought);
}

function applySearch() {
  sought = plain(/** @type {!HTMLInputElement} */ (byId("search")).value.trim());
  visits = 0;
  searchables = searchables.filter((part) => part.host.isConnected);
  // An order is both a bar and a row, so only the first part that has matches is counted.
  const total = searchables.map((part) => part.filter(sought)).find((count) => count > 0) ?? 0;
  byId("found").textContent = sought === "" ? "" : total === 0 ? "No match" : `${grouped(total)} found`;
  hideTip();
}

function startSearch() {
  const box = byId("search");
  let timer = 0;
  box.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = 0;
      applySearch();
    }, 120);
  });
  box.addEventListener("keydown", (event) => {
    if (event.key === "Enter") {
      if (timer !== 0) {
        clearTimeout(timer);
        timer = 0;
        applySearch();
      }
      searchables.some((part) => sought !== "" && part.visit(visits));
      visits++;
    }
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== box) {
      event.preventDefault();
      box.focus();
    }
  });
}
