// The figures at the top of a result.

import { isSiting } from "./depots.js";
import { cost, duration, number, whole } from "./format.js";

/** What follows a distance: kilometres on the globe, and else a note where it is not in the input's units. */
export const distanceUnit = ({ geometry, scaling }) =>
  geometry === "geographic" ? "km" : scaling === "none" ? "" : "scaled";

/** [term, value] pairs. */
export function totalsOf(job, { totalRows, weights }) {
  const { request, result, startedAt, finishedAt } = job;
  const unit = distanceUnit(request);
  const withUnit = (text) => (unit === "km" ? `${text}\u00a0km` : text);
  const { meanDistances, maxDistances, clusterWeights, distanceCost, openingCost } = result;
  const facts = [["Rows", whole(totalRows)]];
  if (isSiting(job)) {
    const total = distanceCost ?? d3.sum(meanDistances, (mean, center) => mean * clusterWeights[center]);
    facts.push(
      [weights ? "Weight × distance" : "Total distance", withUnit(cost(total))],
      ["Mean distance", withUnit(number(total / d3.sum(clusterWeights)))],
      ["Farthest row", withUnit(number(d3.max(maxDistances)))],
    );
  }
  if (distanceCost === undefined || openingCost) {
    facts.push(["Cost", cost(result.cost)]);
  }
  if (openingCost) {
    facts.push(["Of that, centres", cost(openingCost)]);
  }
  return [...facts, ["Time", duration((Date.parse(finishedAt) - Date.parse(startedAt)) / 1000)]];
}
