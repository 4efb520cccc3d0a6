// Every figure is the marts' effect of one unit of the slider, times the slider. There is no model here.
const { areas, texts } = JSON.parse(document.getElementById("per-point").textContent);
const form = document.getElementById("calculator");
const [area, horizon] = form.querySelectorAll("select");
const cards = [...form.querySelectorAll(".slider")];
const format = (digits) => new Intl.NumberFormat(document.documentElement.lang, { signDisplay: "negative", ...digits }).format;
const points = format({ minimumFractionDigits: 1, maximumFractionDigits: 2 });
const tenths = format({ minimumFractionDigits: 1, maximumFractionDigits: 1 });
const whole = format({ maximumFractionDigits: 0 });
const money = (value) => whole(Number(value.toPrecision(3)));

// What the reader has chosen: a multiple of the scenario's own targets, or points where it has none.
// It is kept apart from the sliders, whose steps need not hit the scenario's own fall.
let chosen;

function update() {
  cards.forEach((card, factor) => {
    const { own, when, path, largest, effects } = areas[area.selectedIndex][factor];
    const smallest = Math.min(own, 0);
    const wanted = own ? own * chosen[factor].multiple : chosen[factor].points;
    const fall = Math.max(smallest, Math.min(wanted, largest));
    const slider = card.querySelector("input");
    slider.min = Math.floor(smallest * 10 + 1e-9) / 10;
    slider.max = Math.ceil(largest * 10 - 1e-9) / 10;
    slider.value = fall;
    card.querySelector(".fall b").textContent = points(Math.abs(fall));
    card.querySelector(".fall span").textContent = `${texts[fall < 0 ? "higher" : "lower"]} ${when}`;
    card.querySelector(".path").textContent = texts[path];
    card.querySelector(".smallest").textContent = points(smallest);
    card.querySelector(".largest").textContent = points(largest);
    slider.setAttribute("aria-valuetext", card.querySelector(".fall").textContent);
    card.querySelectorAll("dd").forEach((cell, measure) => {
      const effect = effects[horizon.selectedIndex][measure];
      const write = cell.dataset.kind === "money" ? money : tenths;
      cell.dataset.value = effect === null ? "" : fall * effect;
      cell.textContent = effect === null ? texts.not_counted : write(fall * effect);
    });
  });
}

function start() {
  form.reset();
  chosen = cards.map(() => ({ multiple: 1, points: 0 }));
  update();
}

form.addEventListener("input", ({ target }) => {
  const factor = cards.indexOf(target.closest(".slider"));
  if (factor >= 0) {
    const { own } = areas[area.selectedIndex][factor];
    if (own) chosen[factor].multiple = target.valueAsNumber / own;
    else chosen[factor].points = target.valueAsNumber;
  }
  update();
});
form.addEventListener("submit", (event) => event.preventDefault());
form.querySelector("button").addEventListener("click", start);
start();
