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

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const typed = () => new URLSearchParams([...new FormData(form)].filter(([, text]) => text.trim()));

async function refresh() {
  asking?.abort();
  const { signal } = (asking = new AbortController());
  answer.setAttribute("aria-busy", "true");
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
  history.replaceState(null, "", `./?${query}`);
}

function show(fresh) {
  for (const old of document.querySelectorAll("[data-live]")) {
    const next = fresh.getElementById(old.id);
    if (next && !next.isEqualNode(old)) old.replaceWith(next);
  }
  // The controls stay, with their focus and what is typed in them.
  for (const control of form.querySelectorAll("input[id], select")) {
    const next = fresh.getElementById(control.id);
    control.ariaInvalid = next?.getAttribute("aria-invalid") ?? null;
    if (next?.closest("details")?.open) control.closest("details").open = true;
    for (const option of control.options ?? []) {
      const { className, text } = next.options[option.index] ?? option;
      Object.assign(option, { className, text });
    }
  }
  statusLine.textContent = fresh.getElementById("status").textContent;
  answer.replaceChildren(...fresh.getElementById("answer").childNodes);
}

// An answer to another duty must not stay beside this one.
function showNoAnswer(refusal) {
  statusLine.textContent = "No answer came. Press Find bearings to try again.";
  answer.replaceChildren(refusal ?? statusLine.textContent);
}

if (form) {
  form.addEventListener("input", refresh);
  // Without the empty fields it is fit to share, and sending the form is never a mere jump to #answer.
  if (location.search && location.pathname.endsWith("/")) {
    const given = [...new URLSearchParams(location.search)].filter(([, text]) => text.trim());
    history.replaceState(null, "", `?${new URLSearchParams(given)}${location.hash}`);
  }
}

document.addEventListener("change", ({ target }) => {
  if (!target.matches(".tick input")) return;
  const isFull = document.querySelectorAll(".tick :checked").length >= MOST_COMPARED;
  for (const tick of document.querySelectorAll(".tick input")) tick.disabled = isFull && !tick.checked;
});
