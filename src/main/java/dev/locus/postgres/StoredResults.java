package dev.locus.postgres;

import dev.locus.datasets.Category;
import dev.locus.datasets.RowIds;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobResult;
import dev.locus.solver.CenterDetails;
import dev.locus.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Stores a {@link JobResult} as two parts. {@code result} keeps the layout of format 1, so that a replica of that format
 * can answer a poll of any job. {@code result-details} holds the rest, and is absent where such a replica solved the job.
 * Categories and their shares have further parts, so that earlier replicas still show such a job's centres and columns.
 */
record StoredResults(ChunkTable chunks) {
    /** The first warning in the part {@code result} of a job that format 1 shows only in part. Later formats drop it. */
    private static final String NOTICE =
            "This answer comes from a server of an earlier release, which does not know this job's algorithm or constraints. The centres and the cost are right, but request and sse may not be, and some fields are missing. Get the job again once every server is upgraded.";

    private static final Part<Details> DETAILS =
            new Part<>("result-details", StoredResults::writeDetails, List.of(StoredResults::readDetails));

    /**
     * What the part {@code result} lacks.
     *
     * @param sse the true one: format 1 adds up the cost from its {@code sse}, so {@code distanceCost} stands there
     */
    private record Details(
            boolean hasNotice,
            double sse,
            boolean greatCircle,
            @Nullable Double distanceCost,
            @Nullable CenterDetails centers,
            @Nullable RowIds siteIds) {}

    void write(Job job, JobResult result) {
        CenterDetails centers = result.details();
        boolean hasNotice = !Format1Settings.canSay(job.spec()) || (centers != null && centers.sites() != null);
        var warnings = new ArrayList<>(result.warnings());
        if (hasNotice) {
            warnings.add(0, NOTICE);
        }
        var details = new Details(
                hasNotice,
                result.sse(),
                result.model().greatCircle(),
                result.distanceCost(),
                centers,
                result.siteIds());
        chunks.write(
                job.id(),
                SolutionParts.RESULT,
                changed(
                        result,
                        Objects.requireNonNullElse(result.distanceCost(), result.sse()),
                        warnings,
                        details,
                        List.of(),
                        null));
        chunks.write(job.id(), DETAILS, details);
        if (!result.categories().isEmpty()) {
            chunks.write(job.id(), TableParts.RESULT_CATEGORIES, result.categories());
        }
        double[] shares = result.shares();
        if (shares != null) {
            chunks.write(job.id(), TableParts.RESULT_SHARES, shares);
        }
    }

    /** The stored bytes, or 0 if the job has no result. */
    long size(String jobId) {
        return chunks.size(
                jobId, SolutionParts.RESULT, DETAILS, TableParts.RESULT_CATEGORIES, TableParts.RESULT_SHARES);
    }

    JobResult read(String jobId, LongConsumer reserve) {
        JobResult result = chunks.read(jobId, SolutionParts.RESULT, reserve);
        Details details = chunks.readIfPresent(jobId, DETAILS, reserve);
        if (details == null) {
            return result;
        }
        List<String> warnings = result.warnings();
        // Every category's axes have this sign in their names, so most polls are spared a query.
        List<Category> categories = result.columns().stream().anyMatch(name -> name.contains("="))
                ? chunks.readIfPresent(jobId, TableParts.RESULT_CATEGORIES, reserve)
                : null;
        return changed(
                result,
                details.sse(),
                warnings.subList(details.hasNotice() ? 1 : 0, warnings.size()),
                details,
                Objects.requireNonNullElse(categories, List.of()),
                categories == null ? null : chunks.readIfPresent(jobId, TableParts.RESULT_SHARES, reserve));
    }

    private static JobResult changed(
            JobResult result,
            double sse,
            List<String> warnings,
            Details details,
            List<Category> categories,
            double @Nullable [] shares) {
        return new JobResult(
                new Model(result.model().centers(), result.model().space(), details.greatCircle()),
                result.columns(),
                result.sizes(),
                result.clusterWeights(),
                result.clusterCosts(),
                sse,
                result.openingCost(),
                result.stopReason(),
                result.bound(),
                result.baselineCost(),
                result.curve(),
                warnings,
                result.provenance(),
                details.distanceCost(),
                details.centers(),
                details.siteIds(),
                categories,
                shares);
    }

    private static void writeDetails(PartWriter out, Details details) {
        out.flag(details.hasNotice());
        out.float64(details.sse());
        out.flag(details.greatCircle());
        out.optional(details.distanceCost(), PartWriter::float64);
        out.optional(details.centers(), StoredResults::writeCenters);
        out.optional(details.siteIds(), InputParts::writeIds);
    }

    private static Details readDetails(PartReader in) {
        return new Details(
                in.flag(),
                in.float64(),
                in.flag(),
                in.optional(PartReader::float64),
                in.optional(StoredResults::readCenters),
                in.optional(InputParts::readIds));
    }

    private static void writeCenters(PartWriter out, CenterDetails centers) {
        out.optional(centers.sites(), PartWriter::int32s);
        out.float64s(centers.loads());
        out.float64s(centers.meanDistances());
        out.float64s(centers.maxDistances());
    }

    private static CenterDetails readCenters(PartReader in) {
        return new CenterDetails(in.optional(PartReader::int32s), in.float64s(), in.float64s(), in.float64s());
    }
}
