"use strict";
const search = document.getElementById("search");
const state = document.getElementById("state");
const items = [...document.querySelectorAll("[data-state]")];
const texts = new Map();

function textOf(item) {
  if (!texts.has(item)) texts.set(item, item.textContent.toLowerCase());
  return texts.get(item);
}

function filter() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  for (const item of items) {
    const inState = !state.value || item.dataset.state.split(" ").includes(state.value);
    item.hidden = !inState || !words.every((word) => textOf(item).includes(word));
  }
  const shown = items.filter((item) => !item.hidden).length;
  document.getElementById("matches").value = shown === items.length ? "" : `${shown} of ${items.length}`;
}

// Opens whatever hides the element, and moves the focus to it.
function reveal(id) {
  const element = id && document.getElementById(id);
  if (!element) return;
  for (let at = element; at; at = at.parentElement) {
    at.hidden = false;
    if (at.tagName === "DETAILS") at.open = true;
  }
  element.scrollIntoView();
  element.querySelector(":scope > summary")?.focus();
}

search.form.hidden = false;
search.form.addEventListener("input", filter);
search.form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", () => reveal(location.hash.slice(1)));
addEventListener("click", (event) => {
  const address = event.target.closest("a")?.getAttribute("href");
  if (address?.startsWith("#")) reveal(address.slice(1));
});

const failures = [...document.querySelectorAll('.scenario[data-state="fail"], .scenario[data-state="error"]')];
addEventListener("beforeprint", () => failures.forEach((failure) => (failure.open = true)));
if (failures.length) failures[0].open = true;
reveal(location.hash.slice(1));
