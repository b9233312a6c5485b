const ITERATIONS = 40;

/**
 * The two leading principal components of a sample, by power iteration, in the space where it was clustered.
 * Each has its share of the variance, and a function from a row to its coordinate. Only the first `numericColumns` are
 * ever scaled: the others stand for categories.
 */
export function principalComponents(points, weights, request, numericColumns) {
  const embed = embedding(points, weights, request, numericColumns);
  const embedded = points.map(embed);
  const mean = embedded[0].map((_, column) => d3.mean(embedded, (row) => row[column]));
  const centred = embedded.map((row) => row.map((value, column) => value - mean[column]));
  // In units of the largest value no product overflows or underflows.
  const unit = d3.max(centred, (row) => d3.max(row, Math.abs)) || 1;
  const rows = centred.map((row) => Float64Array.from(row, (value) => value / unit));
  const total = d3.sum(rows, (row) => dot(row, row)) || 1;
  const random = d3.randomLcg(0.5);
  return [1, 2].map(() => {
    const axis = leadingAxis(rows, random);
    let variance = 0;
    for (const row of rows) {
      const score = dot(row, axis);
      variance += score * score;
      addTo(row, axis, -score);
    }
    const origin = dot(mean, axis);
    return { share: variance / total, of: (row) => dot(embed(row), axis) - origin };
  });
}

function embedding(points, weights, { scaling, geometry }, numericColumns) {
  const momentsAt = (column) => (column < numericColumns ? momentsOf(points, weights, column) : { mean: 0, spread: 1 });
  const moments = scaling === "standardize" && points[0].map((_, column) => momentsAt(column));
  return (row) => {
    const scaled = moments ? row.map((value, column) => (value - moments[column].mean) / moments[column].spread) : row;
    return geometry === "cosine" ? normalised(scaled) : scaled;
  };
}

export function momentsOf(points, weights, column) {
  const weightOf = (row) => weights?.[row] ?? 1;
  const total = d3.sum(points, (_, row) => weightOf(row)) || 1;
  const average = (term) => d3.sum(points, (point, row) => weightOf(row) * term(point[column])) / total;
  const mean = average((value) => value);
  return { mean, spread: Math.sqrt(average((value) => (value - mean) ** 2)) || 1 };
}

function leadingAxis(rows, random) {
  let axis = rows[0].map(() => random());
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const next = new Float64Array(axis.length);
    for (const row of rows) {
      addTo(next, row, dot(row, axis));
    }
    axis = normalised(next);
  }
  return axis;
}

function normalised(vector) {
  const length = Math.sqrt(dot(vector, vector)) || 1;
  return vector.map((value) => value / length);
}

function dot(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) {
    sum += a[i] * b[i];
  }
  return sum;
}

function addTo(target, vector, factor) {
  for (let i = 0; i < target.length; i++) {
    target[i] += factor * vector[i];
  }
}
