import { API } from "./api.js";
import { fileColumnsOf } from "./categories.js";
import { joinColumns } from "./reading.js";
import { sitingNotesOn, UNSQUARED } from "./siting.js";
import { Source } from "./source.js";

/** What the server fills in by itself. */
const DEFAULTS = {
  epsilon: 0.05,
  certify: false,
  effort: "balanced",
  seed: 0,
  scaling: "none",
  geometry: "euclidean",
  centersOnRows: false,
};
const SETTINGS = [
  "algorithm",
  "k",
  "facilityCost",
  "kMin",
  "kMax",
  "capacity",
  "minLoad",
  "maxDistance",
  ...Object.keys(DEFAULTS),
];

/** One word for a POSIX shell. A control character would act on the terminal even in quotes, so it is replaced. */
const quote = (text) => `'${text.replace(/\p{Cc}/gu, "?").replaceAll("'", "'\\''")}'`;

/**
 * The commands that run a job of the page again, or null if this tab cannot tell them.
 * They never hold the key.
 */
export function curlCommand(job, needsKey) {
  const { request, result } = job;
  const [rows, candidates] = [request.datasetId, request.candidatesDatasetId].map(Source.notesOn);
  const existing = sitingNotesOn(job)?.existing;
  if (!rows || !existing || (request.candidatesDatasetId && !candidates)) {
    return null;
  }
  // That route converts TSPLIB's degrees and minutes, and the page's datasets hold them as written.
  if (request.geometry === "geographic" && rows.survey.preview?.format === "tsplib") {
    return null;
  }
  const settings = SETTINGS.filter((name) => name in request && request[name] !== DEFAULTS[name]);
  const query = new URLSearchParams([
    ...settings.map((name) => [name, request[name]]),
    ...Object.entries(rows.reading),
  ]);
  // The other algorithms refuse a column of loads, which must then be left out by name.
  const hasIdleLoads = query.has("loadColumn") && !Object.entries(UNSQUARED).flat().includes(request.algorithm);
  if (hasIdleLoads) {
    query.delete("loadColumn");
  }
  if (request.geometry === "geographic" || hasIdleLoads) {
    query.set("columns", joinColumns(fileColumnsOf(result)));
  }
  if (existing.length > 0) {
    query.set("fixedCenters", existing.map(({ point }) => point.join(",")).join(";"));
  }
  const curl = (address, headers, { name }) =>
    [
      `curl ${address}`,
      ...(needsKey ? ['-H "Authorization: Bearer $LOCUS_KEY"'] : []),
      // Without the folder, a file called "-" would mean standard input.
      `${headers}--data-binary ${quote(`@./${name}`)}`,
    ].join(" \\\n  ");
  const submit = (more) => curl(addressOf("jobs/from-file", query) + more, "-H 'Prefer: wait=60' ", rows);
  if (!candidates) {
    return submit("");
  }
  const upload = curl(addressOf("datasets", new URLSearchParams(candidates.reading)), "", candidates);
  return `candidates=$(${upload} | jq -r .id)\n${submit('"&candidatesDatasetId=$candidates"')}`;
}

const addressOf = (route, query) =>
  quote(`${API}${route}?${query.toString().replaceAll("%2C", ",").replaceAll("%3B", ";")}`);
