import { API } from "./api.js";
import { joinColumns } from "./columns.js";

/** What the server fills in by itself. */
const DEFAULTS = { epsilon: 0.05, certify: false, effort: "balanced", seed: 0, scaling: "none", geometry: "euclidean" };
const SETTINGS = ["algorithm", "k", "facilityCost", "kMin", "kMax", ...Object.keys(DEFAULTS)];

/** One word for a POSIX shell. A control character would act on the terminal even in quotes, so it is replaced. */
const quote = (text) => `'${text.replace(/\p{Cc}/gu, "?").replaceAll("'", "'\\''")}'`;

/** The command that runs a job of the page again, on the file that `notes` tell of. It never holds the key. */
export function curlCommand({ request, result }, notes, needsKey) {
  const settings = SETTINGS.filter((name) => name in request && request[name] !== DEFAULTS[name]);
  const query = new URLSearchParams([
    ...settings.map((name) => [name, request[name]]),
    ...Object.entries(notes.reading),
  ]);
  if (request.geometry === "geographic") {
    query.set("columns", joinColumns(result.columns));
  }
  return [
    `curl ${quote(`${API}jobs/from-file?${query.toString().replaceAll("%2C", ",")}`)}`,
    ...(needsKey ? ['-H "Authorization: Bearer $LOCUS_KEY"'] : []),
    // Without the folder, a file called "-" would mean standard input.
    `-H 'Prefer: wait=60' --data-binary ${quote(`@./${notes.name}`)}`,
  ].join(" \\\n  ");
}
