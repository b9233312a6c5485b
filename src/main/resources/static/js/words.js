// Puts the server's messages into the page's words. What a message quotes is the user's own text, and stays as it is.

import { byId } from "./dom.js";

/** What the page calls a field of a request, within a sentence. */
const NOUNS = {
  k: "the number of clusters",
  kMin: "the first number to try",
  kMax: "the last number to try",
  facilityCost: "the price",
  epsilon: "the gap to prove",
  maxDistance: "the radius",
  minLoad: "the least load",
  fixedCenters: "the existing sites",
  initialCenters: "the starting centres",
  centersOnRows: "“On rows”",
  candidatesDatasetId: "the file of candidates",
  weightColumn: "weight column",
  idColumn: "column of names",
  loadColumn: "load column",
  costColumn: "cost column",
  capacityColumn: "capacity column",
  openColumn: "column of open sites",
  skipLines: "“Lines to skip”",
  categoricalColumns: "“Read as categories”",
  keepColumns: "“Keep every column”",
};

/** These are everyday words too, so they count as options only after "set" or "or", or with a value. */
const OPTION = "(?:delimiter|decimal|header|missing|skipLines|encoding|sheet|quote|scaling|geometry|weightColumn)";

/** The server quotes without escaping, so a quote closes only where a word can end. */
const QUOTED = /(?<=^|[\s(])".*?"(?=$|[\s.,:;)])/g;
const WIDEST_QUOTED = /".*"/g;

/** Stands for quoted text while the rest is reworded. The server sends no control character. */
const HELD = "\u0000";

const label = (name) => `“${byId(name).labels[0].textContent}”`;

function choice(name, value) {
  const options = [...(byId(name).options ?? [])];
  // The server's default is the option without a value.
  const option = options.find((it) => it.value === value) ?? options.find((it) => it.value === "");
  return option ? `“${option.text}”` : value;
}

/** Whole phrases come before the words in them. */
const REWORDINGS = [
  [/ ?If curl sent it, .*? line ends\./g, ""],
  [/^(\w+) is required for .*/, (_, name) => `Enter ${NOUNS[name] ?? name}.`],
  [/^(\w+Column) asks for/, "The choice of the $1 asks for"],
  [/^columns (?=asks|lists|must)/, "“Only these columns” "],
  [/(?<=to which )\w+(?= does not apply)/, (name) => (byId(name)?.labels ? label(name) : name)],
  [/^In fixedCenters\[(\d+)\](\[\d+\])?/, (_, index) => `In existing site ${Number(index) + 1}`],
  [/^(?=(?:capacity|seed) must)/, "The "],
  [/within epsilon of the optimum/g, "within the chosen gap of the best possible"],
  [/Raise effort or epsilon/g, "Raise the effort, or prove a wider gap"],
  [/^epsilon is too small to add a centre to k = (\d+).*/, "So small a share adds no centre to $1. Allow more."],
  [/ends at k = (\d+)/g, "ends at $1 clusters"],
  [/\bThis facilityCost opens (more than|about) (\S+) facilities/g, "This price opens $1 $2 centres"],
  [/\bhow many facilities this facilityCost opens/g, "how many centres this price opens"],
  [/\bA higher facilityCost\b/g, "A higher price"],
  [/use kmeans with the number of centres that you want/g, "choose “A number of clusters”"],
  [/set a facilityCost instead of k/g, "choose “A price per centre”"],
  [/\bk leaves (\S+ centres?) to place/g, "there is room for only $1"],
  [/\bRaise capacity\b/g, "Raise the capacity"],
  [/(?<=Loosen |Loosen maxDistance or )capacity/g, "the capacity"],
  [/\bfixed centres\b/g, "existing sites"],
  [/sites that are open or fixed/g, "existing sites"],
  [/, or raise locus\.limits\.max-k/g, ""],
  [/Leave out scaling, or the geographic geometry/g, "Turn the scaling off"],
  [/The geographic geometry takes/g, "“On the globe” takes"],
  [/for the cosine geometry/g, "to cluster by"],
  [/Upload the file with columns=LATITUDE,LONGITUDE/g, "Name them “latitude” and “longitude” in the file"],
  [/To read it as 16\.5 degrees, send the file with geometry=geographic/g, "Write them as decimal degrees for a map"],
  [
    /^categoricalColumns cannot be clustered with geometry=.*/,
    "Categories need “Straight line”. Choose it, or untick them.",
  ],
  [/, or move the column from categoricalColumns to keepColumns/g, ", or untick the column"],
  [
    /^The clustering used the columns (.*), but this dataset has (.*)\. Upload it .*/,
    "The model needs $1, but this file has $2.",
  ],
  [/^The clustering used (\S+) as a category, but .*/, "The model needs a column $1, which this file does not have."],
  [/columns= or categoricalColumns=/g, "columns= or “Read as categories”"],
  [/Name the columns with columns=/g, "Name the columns in “Only these columns”"],
  [/ with columns=(?=[.,])/g, " in “Only these columns”"],
  [/ with \w+Column=(?=[.,])/g, ""],
  [/list the others in columns/g, "untick it"],
  [/To cluster them alone, name it in columns/g, "To cluster them alone, tick nothing else"],
  [/\b(?:list|name) it in columns/g, "tick it"],
  [/not listed in columns/g, "not chosen"],
  [/Take it out of columns/g, "Take it out of “Only these columns”"],
  [/upload the file with (?=missing=)/g, "set "],
  [/set missing=drop or mean/g, "change “Missing values”"],
  [/, or decimal=point/g, ", or to “Point”"],
  [/\buse (?=scaling=)/g, "set "],
  [/\bwith decimal=(\w+)/g, (_, mark) => `with a decimal ${mark}`],
  [/\b(weightColumn)=(\w+)/g, (_, name, column) => `${label(name)} to “${column}”`],
  [new RegExp(`\\b(${OPTION})=(\\w+)`, "g"), (_, name, value) => `${label(name)} to ${choice(name, value)}`],
  [new RegExp(`(?<=\\b[Ss]et |\\bor )${OPTION}\\b|^${OPTION}(?= must| asks)`, "g"), label],
  // A name that the server has already given an article keeps that one.
  [
    new RegExp(`(\\b(?:the|a) )?(?<![\\w'’-])(${Object.keys(NOUNS).join("|")})(?![\\w-])`, "g"),
    (_, article, name) => (article ? article + NOUNS[name].replace(/^the /, "") : NOUNS[name]),
  ],
  [/(?<=^|\. )the\b/g, "The"],
];

export function inPageWords(message) {
  const hasStrayQuote = message.replace(QUOTED, "").includes('"');
  const quoted = [];
  let text = message.replace(hasStrayQuote ? WIDEST_QUOTED : QUOTED, (own) => {
    quoted.push(own);
    return `${HELD}${quoted.length - 1}${HELD}`;
  });
  for (const [phrase, replacement] of REWORDINGS) {
    text = text.replace(phrase, replacement);
  }
  return text
    .split(HELD)
    .map((part, index) => (index % 2 ? quoted[part] : part))
    .join("");
}
