// Starts the page, and shows the answer again whenever a field changes.
import { planAnswer } from "./answer.js";
import { burdenOf } from "./burden.js";
import { data, plans } from "./data.js";
import { bullets, element, paragraph, part } from "./elements.js";
import { addFields, fieldName, fill, form, goTo, labelFields, mark, typedValues } from "./form.js";
import { weakPoints } from "./notes.js";
import { fitOneSheet } from "./printing.js";
import { chosenArea } from "./reading.js";
import { linkTo, remember, saveCopy, storedPlan } from "./sharing.js";
import { targetAnswer } from "./target.js";
import { said, say } from "./words.js";

/** @import { Answer } from "./answer.js" */

/** What was not understood of a link. No result is shown until the reader has seen it. @type {Fault[]} */
let doubts = [];
let isOfOtherData = false;

function openPlan() {
  const stored = storedPlan();
  const language = data.language ?? (navigator.language.startsWith("sv") ? "sv" : "en");
  if (!stored.values.has("lang")) stored.values.set("lang", language);
  const unknown = fill(stored.values).map(([name, value]) => `${name}=${value}`.slice(0, 80));
  doubts = [
    ...(stored.isCut ? [{ key: "link_cut" }] : []),
    ...unknown.slice(0, 20).map((entry) => ({ key: "link_unknown", values: { entry } })),
  ];
  isOfOtherData = stored.isOfOtherData;
  update();
}

function update() {
  const typed = typedValues();
  if (document.documentElement.lang !== typed.get("lang") || !document.body.dataset.view)
    translate(typed.get("lang") ?? "en");
  document.body.dataset.view = typed.get("view") ?? "plan";
  part("burden").replaceChildren(...burdenOf(chosenArea(typed)));
  const answer = (typed.get("view") === "target" ? targetAnswer : planAnswer)(typed);
  const isRefused = answer instanceof Map;
  mark(isRefused ? answer : new Map(), isRefused ? {} : (answer.echoes ?? {}));
  part("passing").hidden = isRefused || doubts.length > 0;
  part("copied").textContent = "";
  if (doubts.length) return showDoubts();
  if (isRefused) showFaults(answer);
  else showAnswer(answer, typed);
  remember(typed);
}

/** @param {string} language */
function translate(language) {
  document.documentElement.lang = language;
  labelFields();
  const evidence = plans.programmes.map(({ label, citation }) => `${said(label)}: ${citation ?? say("no_source")}`);
  part("evidence").replaceChildren(bullets(weakPoints()), element("h3", {}, say("sources")), bullets(evidence));
}

/** @type {(title: string, summary: string, ...body: Node[]) => void} */
function show(title, summary, ...body) {
  document.title = `${title} · RHS`;
  if (part("summary").textContent !== summary) part("summary").textContent = summary;
  part("answer").replaceChildren(element("h2", {}, title), ...body);
}

/** @type {(answer: Answer, typed: URLSearchParams) => void} */
function showAnswer({ source, title, summary, body, command }, typed) {
  const origin = say("origin", { version: data.version, scenario: source.scenario, fingerprint: source.fingerprint });
  const notices = paragraph([said(source.notice), isOfOtherData ? say("link_other_data") : ""], "caveat");
  show(typed.get("title")?.trim() || title, summary, ...notices, ...body, ...paragraph([origin], "note"));
  part("command").textContent = command;
  /** @type {HTMLInputElement} */ (part("link")).value = linkTo(typed);
}

/** @param {Map<string, Fault>} faults */
function showFaults(faults) {
  const points = [...faults].map(([name, { key, values }]) => {
    const button = element("button", { type: "button", class: "link" }, fieldName(name));
    button.addEventListener("click", () => goTo(name));
    return element("li", {}, button, `: ${say(key, values)}`);
  });
  show(say("no_result"), say("mend_fields"), element("ul", {}, ...points));
}

function showDoubts() {
  const button = element("button", { type: "button" }, say("link_go_on"));
  button.addEventListener("click", () => {
    doubts = [];
    update();
    part("answer").focus();
  });
  show(say("no_result"), say("link_doubt"), bullets(doubts.map(({ key, values }) => say(key, values))), button);
}

async function copyLink() {
  const link = /** @type {HTMLInputElement} */ (part("link"));
  link.select();
  const isCopied = await navigator.clipboard?.writeText(link.value).then(
    () => true,
    () => false,
  );
  part("copied").textContent = say(isCopied ? "link_copied" : "link_selected");
}

addFields();
form.addEventListener("input", update);
form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", openPlan);
addEventListener("beforeprint", fitOneSheet);
part("to-answer").addEventListener("click", () => part("answer").focus());
part("print").addEventListener("click", () => print());
part("copy").addEventListener("click", copyLink);
part("save").addEventListener("click", () => saveCopy(typedValues(), part("answer").firstChild?.textContent ?? ""));
openPlan();
part("waiting").remove();
document.body.dataset.drawn = "";
