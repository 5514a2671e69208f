"use strict";

// A long page keeps most scenarios' markup in a <noscript>, which is only text to a browser that
// runs scripts. This parses those that are directly inside an opened fold.
function unpack(fold) {
  for (const packed of fold.querySelectorAll("noscript")) {
    if (!packed.closest("details:not([open])")) packed.outerHTML = packed.textContent;
  }
}

const references = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#39;": "'" };
const texts = new Map();

function textOf(item) {
  if (!texts.has(item)) {
    let text = "";
    const walker = document.createTreeWalker(item, NodeFilter.SHOW_TEXT);
    for (let node; (node = walker.nextNode()); ) {
      text += node.parentNode.tagName !== "NOSCRIPT" ? node.data
        : node.data.replace(/<[^>]*>/g, "").replace(/&[#\w]+;/g, (each) => references[each]);
    }
    texts.set(item, text.toLowerCase());
  }
  return texts.get(item);
}

function filter(form) {
  const section = form.closest("section");
  const words = form.querySelector("input").value.toLowerCase().split(/\s+/).filter(Boolean);
  const state = form.querySelector("select").value;
  const items = [...section.querySelectorAll("[data-state]")];
  for (const item of items) {
    const inState = !state || item.dataset.state.split(" ").includes(state);
    item.hidden = !inState || !words.every((word) => textOf(item).includes(word));
  }

  const active = Boolean(state || words.length);
  for (const holder of section.querySelectorAll(".holder")) {
    holder.hidden = active && !holder.querySelector("[data-state]:not([hidden])");
    holder.open = active;
  }
  const shown = items.filter((item) => !item.hidden).length;
  form.querySelector("output").value = active ? `${shown} of ${items.length}` : "";
}

// Opens whatever hides the element, and moves the focus to it. The id of a check or a message
// starts with that of its result, which may have to be unpacked first.
function reveal(id) {
  const result = /^s\d+(?=-)/.exec(id);
  if (result && !document.getElementById(id)) reveal(result[0]);
  const element = id && document.getElementById(id);
  if (!element) return;

  for (let at = element; at; at = at.parentElement) {
    at.hidden = false;
    if (at.tagName === "DETAILS") at.open = true;
  }
  unpack(element.closest(".scenario") ?? element);
  element.scrollIntoView();
  element.querySelector(":scope > summary")?.focus({ preventScroll: true });
}

// Shows the way of a check's route on the network beside it.
function light(step) {
  const map = step?.closest(".stage").querySelector("figure.map");
  if (!map) return;
  const styles = new Map(step.dataset.lit.split(",").map((each) => each.split(":")));
  for (const link of map.querySelectorAll(".link")) {
    link.setAttribute("class", `link ${styles.get(link.dataset.link) ?? ""}`);
  }
  map.querySelector(".way-text").textContent = step.dataset.way;
  step.parentElement.querySelector(".lit")?.classList.remove("lit");
  step.classList.add("lit");
}

for (const form of document.querySelectorAll(".filter")) {
  form.hidden = false;
  form.addEventListener("input", () => filter(form));
  form.addEventListener("submit", (event) => event.preventDefault());
}
addEventListener("toggle", (event) => event.target.open && unpack(event.target), true);
for (const type of ["focusin", "pointerover"]) {
  addEventListener(type, (event) => light(event.target.closest?.("[data-lit]")));
}
addEventListener("hashchange", () => reveal(location.hash.slice(1)));
addEventListener("click", (event) => {
  const address = event.target.closest("a")?.getAttribute("href");
  if (address?.startsWith("#")) reveal(address.slice(1));
});
addEventListener("beforeprint", () => {
  for (const fold of document.querySelectorAll("details.printed")) fold.open = true;
});

// Whoever ran one scenario wants to see it.
const scenarios = document.querySelectorAll(".scenario");
if (scenarios.length === 1) scenarios[0].open = true;
reveal(location.hash.slice(1));
