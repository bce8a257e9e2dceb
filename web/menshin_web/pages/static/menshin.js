"use strict";
// Conveniences only: every page works without this script.

function showLocalTimes() {
  const style = { year: "numeric", month: "2-digit", day: "2-digit", hour: "2-digit", minute: "2-digit" };
  for (const time of document.querySelectorAll("time")) {
    time.title = time.textContent;
    // Swedish writes dates as ISO 8601 does.
    time.textContent = new Date(time.dateTime).toLocaleString("sv-SE", style);
  }
}

function guardForms() {
  const disable = (form, disabled) => form.querySelectorAll("button").forEach((button) => (button.disabled = disabled));
  for (const form of document.querySelectorAll("form[method=post]")) {
    form.addEventListener("submit", (event) => {
      if (form.dataset.confirm && !confirm(form.dataset.confirm)) event.preventDefault();
      // Later, because a disabled button's own value would not be sent.
      else setTimeout(disable, 0, form, true);
    });
    addEventListener("pageshow", () => disable(form, false));
  }
}

function acceptDrops(zone) {
  const input = zone.querySelector("input");
  const checkLimits = () => {
    const bytes = [...input.files].reduce((sum, file) => sum + file.size, 0);
    const isOver = input.files.length > input.dataset.mostFiles || bytes > input.dataset.mostMegabytes * 2 ** 20;
    input.setCustomValidity(isOver ? input.dataset.tooMuch : "");
  };
  input.addEventListener("change", checkLimits);
  // Anywhere on the page, since a near miss would otherwise open the file in the browser.
  addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  addEventListener("dragleave", () => zone.classList.remove("over"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    input.files = event.dataTransfer.files;
    checkLimits();
  });
}

function pointCommentAt(link) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    const form = document.querySelector("#new-comment");
    form.elements.about.value = link.dataset.about;
    form.elements.text.focus();
  });
}

async function watch(card) {
  const response = await fetch(card.dataset.watch).catch(() => null);
  if (response?.status === 401) return location.reload();
  if (response?.ok) {
    const batch = await response.json();
    if (batch.state !== card.dataset.state) return location.reload();
    card.querySelector("progress").value = batch.done;
    for (const count of card.querySelectorAll("[data-count]")) {
      count.textContent = (batch.counts[count.dataset.count] ?? batch.done).toLocaleString("en");
    }
  }
  setTimeout(watch, response?.ok ? 1000 : 5000, card);
}

showLocalTimes();
guardForms();
document.querySelectorAll(".drop").forEach(acceptDrops);
document.querySelectorAll("[data-about]").forEach(pointCommentAt);
document.querySelectorAll("[data-watch]").forEach(watch);
