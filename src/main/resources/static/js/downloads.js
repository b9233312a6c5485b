import { getDownload } from "./api.js";
import { byId, element } from "./dom.js";
import { openLabelling } from "./labelling.js";
import { plotPicture } from "./plot.js";
import { clearProblems } from "./problems.js";
import { save, stemOf } from "./saving.js";

/** Buttons and not links, because a link cannot carry the key. `notes` are this tab's on the job's file, if it has any. */
export function showDownloads(job, notes) {
  const { id, request, result } = job;
  const field = byId("download-field");
  const offer = (label, name, purpose, load = () => getDownload(id, name)) => {
    const saved = stemOf(notes?.name) + name;
    const onclick = () => save(saved, field, load);
    return element("button", { className: "small download", title: `${purpose}: ${saved}`, onclick }, label);
  };
  const hasProof = ["dual", "semidefinite"].includes(result.bound?.method);
  const buttons = [
    offer("Table", "rows.csv", "Your rows, each with its cluster"),
    offer("Labels", "labels.csv", "Each row's cluster alone"),
    offer("Centres", "centers.csv", "The centres"),
    request.geometry === "geographic" && offer("GeoJSON", "clusters.geojson", "Rows and centres for a GIS"),
    offer("Model", "model.json", "Labels new rows, even when this job is gone", () => getDownload(id, "model")),
    hasProof && offer("Proof", "certificate.json", "The proof", () => getDownload(id, "certificate")),
    offer("Picture", "clusters.png", "The plot", plotPicture),
  ];
  clearProblems(field);
  byId("downloads").replaceChildren(...buttons.filter(Boolean));
  byId("unkept").hidden = !notes || "keepColumns" in notes.reading;
  byId("label-new").onclick = () => openLabelling(job);
}
