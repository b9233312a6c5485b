import { byId } from "./dom.js";

export const chooseFile = () => byId("file").click();

/** Calls back with each file that is chosen in an input. */
export function onChosen(input, take) {
  input.onchange = () => {
    const [file] = input.files;
    // Otherwise the same file could not be chosen again.
    input.value = "";
    if (file) {
      take(file);
    }
  };
}

/** Calls back with each file that is chosen or dropped on the page, and with the element that it was dropped on. */
export function onFile(take) {
  const carriesFiles = (event) => event.dataTransfer.types.includes("Files");
  const showTarget = (shown) => document.body.classList.toggle("dragging", shown);
  for (const button of document.querySelectorAll("[data-choose-file]")) {
    button.onclick = chooseFile;
  }
  onChosen(byId("file"), take);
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
      take(event.dataTransfer.files[0], event.target);
    }
  };
}
