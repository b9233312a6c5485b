// What a planner wants to know of a result's centres, gathered from the job, its sample and this tab's notes.

import { whole } from "./format.js";
import { sitingNotesOn } from "./siting.js";

const LIMITS = ["capacity", "minLoad", "maxDistance"];

/** Whether the job asked for anything of "Depots, sites and limits". A plain clustering is spared their figures. */
export const isSiting = (job) =>
  ["distanceCost", "sites"].some((field) => field in job.result) ||
  LIMITS.some((limit) => limit in job.request) ||
  sitingNotesOn(job)?.existing.length > 0;

/**
 * `depots` has a `name`, a `capacity` and `exists` for each centre, where they are known.
 * `unchosen` lists the candidates that got no centre, each with its `point` and `name`.
 */
export function depotsOf(job, { candidates = [] }) {
  const { request, result } = job;
  const existing = sitingNotesOn(job)?.existing ?? [];
  const bySite = d3.index(candidates, ({ site }) => site);
  const nameOf = (id, site) => id || `${request.candidatesDatasetId ? "Candidate" : "Row"} ${whole(site + 1)}`;
  const depots = result.centers.map((_, center) => {
    const site = result.sites?.[center];
    if (center < existing.length || site === -1) {
      return { name: existing[center]?.name || `Site ${center + 1}`, exists: true, capacity: request.capacity };
    }
    const candidate = bySite.get(site);
    return {
      name: site === undefined ? undefined : nameOf(result.siteIds?.[center], site),
      exists: candidate?.open,
      capacity: request.candidatesDatasetId && !candidate ? undefined : (candidate?.capacity ?? request.capacity),
    };
  });
  const chosen = new Set(result.sites);
  const unchosen = candidates
    .filter(({ site }) => !chosen.has(site))
    .map((candidate) => ({ ...candidate, name: nameOf(candidate.id, candidate.site) }));
  return { depots, unchosen };
}
