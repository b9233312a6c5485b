// What sets a cluster apart, in words that suit any column's name.

import { element } from "./dom.js";
import { count, share, shortened } from "./format.js";
import { clusteredFirst, GREAT_SHIFT, LEAST_ROWS, NOTABLE_SHIFT } from "./lines.js";

/** A value's share must differ by so much from its share among all rows. */
const NOTABLE_SHARE = 0.2;

/** A value that less than this share of a cluster has is rare there. */
const RARE = 0.1;

/** A cluster that is at most this wide in a column, against all rows, holds only the middle of it. */
const NARROW = 0.5;
const MOST_TRAITS = 5;
const MOST_EXAMPLES = 3;
const LONGEST_TEXT = 48;

/** The user's own text, kept from turning the words around it if it runs from right to left. */
const own = (text) => element("bdi", { title: text }, shortened(text, LONGEST_TEXT));
const named = (text) => element("strong", {}, own(text));
const quoted = (text) => ["“", own(text), "”"];
const aside = (text) => element("span", { className: "aside" }, `\u00a0(${text})`);

/**
 * The nodes and texts of a cluster's sentence. `lines` are those of the heat map, which know how each cluster differs.
 * `place` is the centre's latitude and longitude, for a job on the globe.
 */
export function sentenceOf(cluster, lines, { size, typicalRows }, place) {
  if (size === 0) {
    return ["No rows."];
  }
  const ofVectors = lines.filter((line) => line.vector && Math.abs(line.cells[cluster]?.shift) >= NOTABLE_SHIFT);
  const known = lines.filter((line) => !line.vector && line.cells[cluster]);
  const numbers = place ? [] : known.filter((line) => !("value" in line));
  const categories = d3.group(
    known.filter((line) => "value" in line),
    ({ name }) => name,
  );
  const found = [
    ...numbers.map((line) => numberTrait(line, cluster)),
    ...[...categories.values()].map((values) => valueTrait(values, cluster, size)),
  ];
  const middling = found.some((trait) => trait?.isClustered) ? [] : numbers.map((line) => middleTrait(line, cluster));
  const traits = d3.sort([...found, ...middling].filter(Boolean), clusteredFirst, ({ strength }) => -strength);
  const listed = traits.length > MOST_TRAITS ? traits.slice(0, MOST_TRAITS - 1) : traits;
  const parts = [
    ...(place ? [[`around ${degrees(place[0], "NS")} ${degrees(place[1], "EW")}`]] : []),
    ...listed.map(({ words }) => words),
    ...(listed !== traits ? [[`and ${count(traits.length - listed.length, "other difference")}`]] : []),
    ...d3
      .groups(ofVectors, ({ vector }) => vector)
      .map(([vector, { length }]) => [`stands out in ${length} of the numbers of `, named(vector)]),
  ];
  const said = parts.length
    ? parts.flatMap((words, index) => (index ? [", ", ...words] : words))
    : ["no single column sets it apart from the average"];
  const examples = traits.length || place ? [] : examplesOf(typicalRows);
  return [...said, ".", ...examples];
}

const degrees = (value, sides) => `${Math.abs(value).toFixed(1)}°\u00a0${sides[value < 0 ? 1 : 0]}`;

/** Where the columns tell little, the names of its rows may tell more. */
function examplesOf(rows) {
  const ids = rows.flatMap(({ id }) => id || []).slice(0, MOST_EXAMPLES);
  return ids.length ? [" Typical: ", ...ids.flatMap((id, index) => [index ? ", " : "", ...quoted(id)]), "."] : [];
}

// A trait has a `strength` in standard deviations, tells if its column `isClustered`, and has `words`.
// These begin with a word of the page's own, which the style sheet may put in upper case.

function numberTrait({ name, cells, format }, cluster) {
  const { amount, shift } = cells[cluster];
  const strength = Math.abs(shift);
  if (!(strength >= NOTABLE_SHIFT)) {
    return null;
  }
  const [much, side] = [strength >= GREAT_SHIFT ? "much " : "", shift > 0 ? 0 : 1];
  // The one column whose name has everyday comparatives.
  const words = /^age$/i.test(name)
    ? [much, element("strong", {}, ["older", "younger"][side])]
    : [`${much}${["higher", "lower"][side]} `, named(name)];
  return { strength, isClustered: true, words: [...words, aside(format(amount))] };
}

function middleTrait({ name, cells, format }, cluster) {
  const { amount, width } = cells[cluster];
  return width <= NARROW
    ? { strength: 1 - width, isClustered: true, words: ["middling ", named(name), aside(format(amount))] }
    : null;
}

/** The value that a cluster has most more of than other rows, or else a common one that it lacks. */
function valueTrait(values, cluster, size) {
  const excess = ({ cells, overall }) => cells[cluster].amount - overall;
  const [most, least] = [d3.greatest(values, excess), d3.least(values, excess)];
  const trait = (line, lead) => ({
    strength: Math.abs(line.cells[cluster].shift),
    isClustered: line.isClustered,
    words: [`${lead} `, named(line.name), " ", ...(line.value ? quoted(line.value) : ["empty"])],
  });
  const isTelling = (part) => most.isClustered || Math.round(part * size) >= LEAST_ROWS;
  if (excess(most) >= NOTABLE_SHARE && isTelling(most.cells[cluster].amount)) {
    const { amount } = most.cells[cluster];
    return trait(most, `${amount === 1 ? "all" : share(amount)} with`);
  }
  if (excess(least) <= -NOTABLE_SHARE && least.cells[cluster].amount < RARE && isTelling(least.overall)) {
    const { amount } = least.cells[cluster];
    return trait(least, `${amount === 0 ? "none" : `only ${share(amount)}`} with`);
  }
  return null;
}
