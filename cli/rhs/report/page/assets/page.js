const config = JSON.parse(document.getElementById("chart-configuration").textContent);
// ast makes Vega interpret its expressions, since the page forbids eval.
const options = { actions: false, renderer: "svg", ast: true, config };
const appendix = document.getElementById("appendix");

async function draw(chart) {
  const spec = JSON.parse(chart.nextElementSibling.textContent);
  const fitted = { ...spec, width: chart.clientWidth, autosize: { type: "fit-x", contains: "padding" } };
  chart.drawn?.finalize();
  chart.drawn = await vegaEmbed(chart, fitted, options);
}

// A chart in the folded appendix has no width to be drawn at.
async function drawAll() {
  const charts = [...document.querySelectorAll(".chart")].filter((chart) => appendix.open || !appendix.contains(chart));
  await Promise.all(charts.map((chart) => {
    if (chart.drawnAt !== chart.clientWidth) [chart.drawnAt, chart.drawing] = [chart.clientWidth, draw(chart)];
    return chart.drawing;
  }));
  document.body.dataset.drawn = appendix.open ? "all" : "board";
}

async function printWith(hasAppendix) {
  appendix.open = hasAppendix;
  await drawAll();
  print();
}

appendix.addEventListener("toggle", drawAll);
document.getElementById("print-short").addEventListener("click", () => printWith(false));
document.getElementById("print-all").addEventListener("click", () => printWith(true));

let timer;
addEventListener("resize", () => {
  clearTimeout(timer);
  timer = setTimeout(drawAll, 150);
});

// Short tables are printed with the appendix. Long ones are printed only if the reader has opened them.
let opened = [];
addEventListener("beforeprint", () => {
  opened = appendix.open ? [...document.querySelectorAll("details.prints:not([open])")] : [];
  opened.forEach((table) => { table.open = true; });
});
addEventListener("afterprint", () => opened.forEach((table) => { table.open = false; }));

drawAll();
