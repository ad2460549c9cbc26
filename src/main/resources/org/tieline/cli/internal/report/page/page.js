// Puts the page together from its data, and readies it for paper.

/** @type {!Object<string, function(?, !HTMLElement)>} */
const PAINTERS = {
  Timeline: drawTimeline,
  Table: drawTable,
  Curves: drawCurves,
  Comparison: drawComparison,
  Stocks: drawStocks,
  Runs: drawRuns,
};

/**
 * @param {!Block} block
 * @param {!Element} parent
 * @return {!HTMLElement}
 */
function drawBlock(block, parent) {
  const section = element(
    "section",
    { class: block.type.toLowerCase() },
    element("h2", {}, block.title),
    note(block.note),
  );
  parent.append(section);
  PAINTERS[block.type](block, section);
  return section;
}

/**
 * @param {!Page} page
 * @return {!HTMLElement}
 */
function heading(page) {
  const { headline, remarks, alarming } = page.verdict;
  const verdict = element(
    "div",
    { class: alarming ? "verdict alarm" : "verdict" },
    element("strong", {}, headline),
    ...remarks.map((remark) => element("p", {}, remark)),
  );
  const figures = page.figures.map((fact) =>
    element("div", {}, element("dt", {}, fact.name), element("dd", {}, fact.value)),
  );
  return element(
    "header",
    {},
    element("h1", {}, page.title),
    note(page.subtitle),
    verdict,
    element("dl", { class: "figures" }, ...figures),
  );
}

/**
 * @param {!Element} main
 * @param {boolean} paper
 */
function layOut(main, paper) {
  hideTip();
  document.body.classList.toggle("printing", paper);
  main.querySelectorAll("section").forEach((section) => section.dispatchEvent(new Event(paper ? "paper" : "screen")));
  charts.forEach((chart) => (paper ? chart.draw() : chart.drawIfNear()));
}

function start() {
  const page = /** @type {!Page} */ (JSON.parse(byId("data").textContent));
  const main = /** @type {!Element} */ (document.querySelector("main"));
  const filtered = element("p", { class: "note only-printed" });
  main.append(heading(page), filtered);
  page.blocks.forEach((block, place) => {
    drawBlock(block, main).id = `part-${place + 1}`;
    byId("contents").append(element("a", { href: `#part-${place + 1}` }, block.title));
  });
  main.append(element("footer", {}, "Made by Tieline. Charts by Apache ECharts."));
  startSearch();
  startTooltips();
  byId("print").addEventListener("click", () => window.print());
  window.addEventListener("beforeprint", () => {
    filtered.textContent = sought === "" ? "" : `Only what matches “${sought}” is shown.`;
    layOut(main, true);
  });
  window.addEventListener("afterprint", () => layOut(main, false));
}

start();
