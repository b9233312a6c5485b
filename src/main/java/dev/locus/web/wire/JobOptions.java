package dev.locus.web.wire;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.locus.jobs.Algorithm;
import dev.locus.jobs.JobSpec;
import dev.locus.jobs.internal.options.JobOptionTable;
import dev.locus.jobs.internal.options.Option;
import dev.locus.jobs.internal.options.OptionValues;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The scalar fields of a job request, which a job echoes. {@link JobOptionTable} declares and describes them.
 *
 * @param further the options that have no component here; they are written beside the others
 */
@Schema(description = "A job's settings, with defaults filled in and without the bulk arrays.")
public record JobOptions(
        String algorithm,
        @Nullable String datasetId,
        @Nullable Integer k,
        @Nullable Double facilityCost,
        @Nullable Integer kMin,
        @Nullable Integer kMax,
        @Nullable Double epsilon,
        @Nullable Boolean certify,
        @Nullable String effort,
        @Nullable Integer swapSize,
        @Nullable Double timeLimitSeconds,
        @Nullable Long seed,
        @Nullable String scaling,
        @Nullable String geometry,
        @JsonIgnore @Nullable OptionValues further) {
    public static final int MAX_SWAP_SIZE = JobOptionTable.MAX_SWAP_SIZE;
    public static final double DEFAULT_EPSILON = JobOptionTable.DEFAULT_EPSILON;

    /** Without further options. */
    public JobOptions(
            String algorithm,
            @Nullable String datasetId,
            @Nullable Integer k,
            @Nullable Double facilityCost,
            @Nullable Integer kMin,
            @Nullable Integer kMax,
            @Nullable Double epsilon,
            @Nullable Boolean certify,
            @Nullable String effort,
            @Nullable Integer swapSize,
            @Nullable Double timeLimitSeconds,
            @Nullable Long seed,
            @Nullable String scaling,
            @Nullable String geometry) {
        this(
                algorithm,
                datasetId,
                k,
                facilityCost,
                kMin,
                kMax,
                epsilon,
                certify,
                effort,
                swapSize,
                timeLimitSeconds,
                seed,
                scaling,
                geometry,
                null);
    }

    static JobOptions of(JobSpec spec) {
        OptionValues options = spec.options();
        Algorithm algorithm = options.get(JobOptionTable.ALGORITHM);
        return new JobOptions(
                algorithm.label(),
                spec.datasetId(),
                count(options, JobOptionTable.K),
                options.given(JobOptionTable.FACILITY_COST),
                count(options, JobOptionTable.K_MIN),
                count(options, JobOptionTable.K_MAX),
                spec.epsilon(),
                spec.certify(),
                Wire.name(spec.effort()),
                spec.swapSize(),
                options.given(JobOptionTable.TIME_LIMIT_SECONDS),
                spec.seed(),
                Wire.name(spec.scaling()),
                Wire.name(spec.geometry()),
                JobOptionTable.furtherDefaults(algorithm).with(spec.further()));
    }

    @JsonAnyGetter
    @Schema(hidden = true)
    Map<String, JsonNode> furtherFields() {
        return further == null ? Map.of() : further.toJson();
    }

    private static @Nullable Integer count(OptionValues options, Option<Long> option) {
        Long count = options.given(option);
        return count == null ? null : Math.toIntExact(count);
    }
}
