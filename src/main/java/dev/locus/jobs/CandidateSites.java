package dev.locus.jobs;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.RowIds;
import dev.locus.datasets.RowMap;
import dev.locus.datasets.SitingValues;
import dev.locus.solver.Candidates;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A job's candidates, with what users know them by.
 *
 * @param rowMap from the candidates to the rows of their file, some of which may have been dropped
 * @param ids one for each of those rows, and empty where a row has none
 * @param warnings what the file's reader noticed
 */
public record CandidateSites(
        Candidates values, RowMap rowMap, @Nullable RowIds ids, List<String> warnings) {
    /** The heap of a string, without its characters. */
    private static final int STRING_BYTES = 64;

    /** The rows of a dataset whose columns are the job's. It shares the dataset's arrays. */
    public static CandidateSites of(Dataset sites) {
        SitingValues read = sites.siting();
        Candidates plain = Candidates.at(sites.points());
        return new CandidateSites(
                new Candidates(
                        sites.points(),
                        Objects.requireNonNullElse(read.costs(), plain.costs()),
                        Objects.requireNonNullElse(read.capacities(), plain.capacities()),
                        Objects.requireNonNullElse(read.open(), plain.open())),
                sites.rowMap(),
                sites.ids(),
                sites.warnings());
    }

    public long bytes() {
        return values.bytes()
                + rowMap.bytes()
                + (ids == null ? 0 : ids.bytes())
                + warnings.stream()
                        .mapToLong(warning -> STRING_BYTES + 2L * warning.length())
                        .sum();
    }
}
