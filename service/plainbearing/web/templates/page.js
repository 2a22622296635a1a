// Asks for the page again as the duty is typed, and swaps in what changed. The server reads, judges
// and words everything, so the page says the same without this script.
"use strict";

const PAUSE_MS = 200;
const PAUSE_BEFORE_AN_ERROR_MS = 700; // "5 k" is on its way to "5 kN"
const MOST_COMPARED = 3;

const form = document.getElementById("duty");
const answer = document.getElementById("answer");
const statusLine = document.getElementById("status");
let asking;
let shownQuery;

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const isFilled = ([, value]) => typeof value === "string" && value.trim();
const typed = () => new URLSearchParams([...new FormData(form)].filter(isFilled));

// At once, and not when the answer comes: the user may reload or leave before then.
function keepAddress() {
  shownQuery = `?${typed()}`;
  history.replaceState(null, "", `./${shownQuery}`);
}

async function refresh() {
  asking?.abort();
  const { signal } = (asking = new AbortController());
  answer.setAttribute("aria-busy", "true");
  keepAddress();
  await pause(PAUSE_MS);
  if (signal.aborted) return;
  const query = typed();
  let fresh = null;
  try {
    // By origin, since fetch refuses a base that holds a user name and a token.
    const url = new URL(`live?${query}`, location.origin + location.pathname);
    const response = await fetch(url, { signal });
    fresh = new DOMParser().parseFromString(await response.text(), "text/html");
    if (!response.ok) await pause(PAUSE_BEFORE_AN_ERROR_MS);
  } catch {
    // Overtaken by the next keystroke, or the server is out of reach.
  }
  if (signal.aborted) return;
  if (fresh?.getElementById("answer")) show(fresh);
  else showNoAnswer(fresh?.getElementById("refusal"));
  answer.removeAttribute("aria-busy");
}

function show(fresh) {
  for (const old of document.querySelectorAll("[data-live]")) {
    const next = fresh.getElementById(old.id);
    if (next && !next.isEqualNode(old)) old.replaceWith(next);
  }
  // The controls stay, with their focus and what is typed in them.
  for (const control of form.querySelectorAll("input[id], select")) {
    const next = fresh.getElementById(control.id);
    if (!next) continue;
    control.ariaInvalid = next.getAttribute("aria-invalid");
    if (next.closest("details")?.open) control.closest("details").open = true;
    for (const option of control.options ?? []) {
      const { className, text } = next.options[option.index] ?? option;
      Object.assign(option, { className, text });
    }
  }
  statusLine.textContent = fresh.getElementById("status").textContent;
  document.title = fresh.title;
  const ticked = tickedNumbers(); // one may have been ticked while the answer was on its way
  answer.replaceChildren(...fresh.getElementById("answer").childNodes);
  for (const tick of ticks()) tick.checked = ticked.includes(tick.value);
  limitTicks();
}

// An answer to another duty must not stay beside this one.
function showNoAnswer(refusal) {
  statusLine.textContent = "No answer came. Press Find bearings to try again.";
  const kept = ticks().filter((tick) => tick.checked);
  for (const tick of kept) tick.hidden = true;
  answer.replaceChildren(refusal ?? statusLine.textContent, ...kept);
}

const ticks = () => [...document.querySelectorAll('[type="checkbox"][name="compare"]')];
const tickedNumbers = () => ticks().filter((tick) => tick.checked).map((tick) => tick.value);

function limitTicks() {
  const isFull = tickedNumbers().length >= MOST_COMPARED;
  for (const tick of ticks()) tick.disabled = isFull && !tick.checked;
}

// The address and every link that carries the duty carry the ticks too.
function keepTicks() {
  keepAddress();
  for (const link of document.querySelectorAll('a[href^="./"][href*="?"]')) {
    const url = new URL(link.href);
    url.searchParams.delete("compare");
    for (const number of tickedNumbers()) url.searchParams.append("compare", number);
    link.setAttribute("href", link.getAttribute("href").split("?")[0] + url.search + url.hash);
  }
}

// A jump within the page would leave an entry in the history that has the values of its time.
function goToBox(event, link) {
  const target = document.getElementById(link.hash.slice(1));
  if (!target) return;
  event.preventDefault();
  const folded = target.closest("details");
  if (folded) folded.open = true;
  target.scrollIntoView({ block: "nearest" });
  (target.matches(".motions") ? target.querySelector("input") : target).focus();
}

async function copyLink(button) {
  const link = location.origin + location.pathname + location.search; // without any user name
  try {
    await navigator.clipboard.writeText(link);
    button.textContent = "Link copied";
  } catch {
    prompt("Copy the link", link); // only a secure origin has a clipboard
  }
}

// The server would refuse it too, but only after the wait, and a very large one loses the form.
function checkSize(input) {
  const most = Number(input.dataset.maxBytes);
  const isTooLarge = input.files[0]?.size >= most;
  input.setCustomValidity(isTooLarge ? `The limit is ${most / 2 ** 20} MB. The command line takes more.` : "");
  input.reportValidity();
}

document.documentElement.classList.add("scripted");
limitTicks();

document.addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="#"]');
  if (link) goToBox(event, link);
  if (event.target.matches(".copy")) copyLink(event.target);
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-max-bytes]")) checkSize(target);
  if (!target.matches('[name="compare"]')) return;
  limitTicks();
  if (form) keepTicks();
});

if (form) {
  form.addEventListener("input", ({ target }) => target.type === "file" || refresh());
  // Without the empty fields it is fit to share, and sending the form is never a mere jump to #answer.
  if (location.search && location.pathname.endsWith("/")) {
    const given = [...new URLSearchParams(location.search)].filter(isFilled);
    history.replaceState(null, "", `?${new URLSearchParams(given)}${location.hash}`);
  }
  shownQuery = location.search;
  addEventListener("popstate", () => location.search === shownQuery || location.reload());
}
