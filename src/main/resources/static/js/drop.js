import { byId } from "./dom.js";

export const chooseFile = () => byId("file").click();

/** Calls back with each file that is chosen, or dropped anywhere on the page. */
export function onFile(take) {
  const carriesFiles = (event) => event.dataTransfer.types.includes("Files");
  const showTarget = (shown) => document.body.classList.toggle("dragging", shown);
  for (const button of document.querySelectorAll("[data-choose-file]")) {
    button.onclick = chooseFile;
  }
  byId("file").onchange = ({ target }) => {
    const [file] = target.files;
    // Otherwise the same file could not be chosen again.
    target.value = "";
    if (file) {
      take(file);
    }
  };
  document.ondragover = (event) => {
    if (carriesFiles(event)) {
      event.preventDefault();
      showTarget(true);
    }
  };
  document.ondragleave = (event) => event.relatedTarget || showTarget(false);
  document.ondrop = (event) => {
    showTarget(false);
    if (event.dataTransfer.files.length) {
      event.preventDefault();
      take(event.dataTransfer.files[0]);
    }
  };
}
