package dev.locus.search;

import dev.locus.search.internal.summary.Summary;

/** A solution on a summary of the rows: quick to change, and turned into one on all rows by {@link Search#polish}. */
public final class Draft {
    final Summary summary;

    /** The problem of clustering the summary's cells. */
    final Problem problem;

    final Solution solution;

    Draft(Summary summary, Problem problem, Solution solution) {
        this.summary = summary;
        this.problem = problem;
        this.solution = solution;
    }

    Draft with(Solution changed) {
        return new Draft(summary, problem, changed);
    }

    /** Whether the summary hides any of the rows' error. */
    public boolean isCoarse() {
        return summary.scatter() > 0;
    }

    public int size() {
        return solution.size();
    }
}
