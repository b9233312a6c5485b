// The wide part of the page, which shows one thing at a time.

import { announce, byId } from "./dom.js";

const SCENES = ["notice", "running", "result"];

export const isShowing = (scene) => !byId(scene).hidden;

export function showWelcome(shown) {
  byId("welcome").hidden = !shown;
  byId("workspace").hidden = shown;
}

export function showScene(scene) {
  const hadFocus = byId("stage").contains(document.activeElement);
  showWelcome(false);
  for (const name of SCENES) {
    byId(name).hidden = name !== scene;
  }
  if (hadFocus && document.activeElement.closest("[hidden]")) {
    byId("stage").focus({ preventScroll: true });
  }
}

/** `mood` is "waiting", "busy" or "failed". An `action` is a button's label and what it does. */
export function showNotice(mood, title, text = "", [label, action] = []) {
  byId("notice").dataset.mood = mood;
  byId("notice-title").textContent = title;
  byId("notice-text").textContent = text;
  Object.assign(byId("notice-action"), { hidden: !label, textContent: label, onclick: action });
  showScene("notice");
  announce(`${title}. ${text}`);
}
