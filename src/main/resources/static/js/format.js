const formatter = (options) => new Intl.NumberFormat("en", options).format;

export const whole = formatter({ maximumFractionDigits: 0 });

/** A number of about so many digits. One that is too long or too small for that gets an exponent. */
export function number(value, digits = 4) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) {
    const [mantissa, exponent] = d3
      .format(`.${digits - 1}~e`)(value)
      .split("e");
    const raised = String(Number(exponent)).replace(/./g, (sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[sign] ?? "⁻");
    return `${mantissa}\u00a0×\u00a010${raised}`;
  }
  return d3.format(size >= 10 ** digits ? ",.0f" : `,.${digits}~r`)(value);
}

/** A format that lines a column of values up, with so many digits for a value of the size of `scale`. */
export function columnFormat(scale, digits) {
  const decimals = digits - 1 - Math.floor(Math.log10(scale || 1) + 1e-9);
  return decimals > 9 || scale >= 1e15 ? number : d3.format(`,.${Math.max(0, decimals)}f`);
}

const inWords = formatter({ notation: "compact", compactDisplay: "long", maximumSignificantDigits: 4 });
const abbreviated = formatter({ notation: "compact", maximumSignificantDigits: 6 });

export const cost = (value) => (value >= 1e6 && value < 1e15 ? inWords(value) : number(value));

const inMillions = formatter({ notation: "compact", maximumSignificantDigits: 4 });

/** A short format for values from `low` to `high`, which tells them apart however far from zero they lie. */
export function rangeFormat(low, high) {
  const size = Math.max(Math.abs(low), Math.abs(high));
  const range = high - low || size;
  return size >= 1e6 && size < 1e15 && range >= size / 10 ? inMillions : columnFormat(range, 3);
}

/** About the pixels that a letter of an axis label takes. */
export const LETTER_WIDTH = 6.5;

/** A short label for a chart's axis. */
export const tick = (value) => (value >= 1e4 && value < 1e15 ? abbreviated(value) : number(value, 6));

export function shortened(text, most) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

export const count = (amount, noun) => `${whole(amount)} ${noun}${amount === 1 ? "" : "s"}`;

export const percent = (share, digits = 2) => `${number(100 * share, digits)}\u00a0%`;

/** A whole percentage, which is 0 or 100 only for none or all. */
export function share(part) {
  const rounded = Math.round(100 * part);
  const sign = rounded === 0 && part > 0 ? "<" : rounded === 100 && part < 1 - 1e-9 ? ">" : "";
  return `${sign ? sign + Math.min(99, Math.max(1, rounded)) : rounded}\u00a0%`;
}

/** A percentage of two digits, rounded only by `round`, so that a proven claim stays true. */
export function provenPercent(share, round) {
  const step = 10 ** Math.max(-5, Math.floor(Math.log10(share)) - 1);
  return percent(round(Number((share / step).toPrecision(12))) * step);
}

export function duration(seconds) {
  if (seconds < 60) {
    return `${seconds.toFixed(seconds < 1 ? 2 : 1)} s`;
  }
  return `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`;
}
