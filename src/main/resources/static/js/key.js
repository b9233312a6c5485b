import { byId } from "./dom.js";
import { recall, remember } from "./storage.js";

const dialog = byId("key-dialog");
let asking = null;

export const currentKey = () => recall("key");

/** Resolves to whether a key was given. Requests that are refused together share one question. */
export function askForKey(complaint = "") {
  asking ??= new Promise((resolve) => {
    byId("key-refused").textContent = complaint;
    dialog.returnValue = "";
    dialog.onclose = () => {
      const given = dialog.returnValue === "use";
      if (given) {
        remember("key", byId("key").value.trim());
      }
      byId("key").value = "";
      byId("change-key").hidden = !currentKey();
      asking = null;
      resolve(given);
    };
    dialog.showModal();
  });
  return asking;
}

byId("change-key").hidden = !currentKey();
byId("change-key").onclick = () => askForKey();
