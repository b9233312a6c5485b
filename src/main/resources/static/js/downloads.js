import { getDownload } from "./api.js";
import { byId, element } from "./dom.js";
import { plotPicture } from "./plot.js";
import { clearProblems, showProblem } from "./problems.js";

/** Time enough for a browser to take a file over. */
const KEEP_MS = 60_000;

/** Buttons and not links, because a link cannot carry the key. */
export function showDownloads({ id, result }, fileName) {
  const prefix = fileName ? `${fileName.replace(/(\.\w+)?(\.gz)?$/, "")}-` : "";
  const offer = (label, name, load) =>
    element(
      "button",
      { className: "small download", title: prefix + name, onclick: () => save(prefix + name, load) },
      label,
    );
  const route = (name) => () => getDownload(id, name);
  clearProblems(byId("download-field"));
  byId("downloads").replaceChildren(
    offer("Labels", "labels.csv", route("labels.csv")),
    offer("Centres", "centers.csv", route("centers.csv")),
    ...(["dual", "semidefinite"].includes(result.bound?.method)
      ? [offer("Proof", "certificate.json", route("certificate"))]
      : []),
    offer("Picture", "clusters.png", plotPicture),
  );
}

async function save(name, load) {
  clearProblems(byId("download-field"));
  try {
    const href = URL.createObjectURL(await load());
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
  } catch (problem) {
    showProblem(problem, byId("download-field"));
  }
}
