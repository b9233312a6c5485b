package dev.locus.web.page;

import dev.locus.datasets.Dataset;
import dev.locus.jobs.CandidateSites;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobInput;
import dev.locus.jobs.JobRows;
import dev.locus.jobs.JobService;
import dev.locus.solver.CenterDetails;
import dev.locus.web.Api;
import dev.locus.web.Call;
import dev.locus.web.openapi.Refuses;
import dev.locus.web.openapi.Tags;
import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Gives few enough of a job's rows to plot. */
@RestController
@Tag(name = Tags.RESULTS)
class SampleController {
    private static final int DEFAULT_SIZE = 10_000;
    private static final int MAX_SIZE = 100_000;

    /** Keeps the answer for wide data within about 20 MB. */
    private static final int MAX_VALUES = 1_000_000;

    private final JobService jobs;

    SampleController(JobService jobs) {
        this.jobs = jobs;
    }

    @GetMapping(path = Api.JOBS + "/{id}/sample", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Get a labelled sample",
            description = "Rows with their labels, for plotting. Every row that was clustered is equally likely,"
                    + " whatever its weight, and none comes twice.")
    @ApiResponse(responseCode = "200", description = "The sample.")
    @Refuses({409, 429})
    SampleView getSample(
            Call call,
            @PathVariable String id,
            @Parameter(
                            description = "The most rows to give. Default " + DEFAULT_SIZE
                                    + ". Wide data gets as many as hold " + MAX_VALUES + " values.",
                            schema =
                                    @Schema(type = "integer", format = "int32", minimum = "1", maximum = "" + MAX_SIZE))
                    @RequestParam(required = false)
                    @Nullable
                    Integer size,
            @Parameter(description = "The same seed and size give the same rows. Default 0.")
                    @RequestParam(required = false)
                    @Nullable
                    Long seed) {
        int asked = Objects.requireNonNullElse(size, DEFAULT_SIZE);
        if (asked < 1 || asked > MAX_SIZE) {
            throw ProblemException.invalid(
                    Fault.atParameter("size", "size must be a whole number from 1 to " + MAX_SIZE + "."));
        }
        Job job = call.job(jobs, id);
        call.beginTransfer();
        JobRows rows = call.keep(jobs.rows(job).orElseThrow(() -> ProblemException.noResult(job)))
                .value();
        JobInput input = call.keep(jobs.input(job).orElseThrow(() -> ProblemException.notFound("job")))
                .value();
        Dataset data = input.dataset();

        int n = data.points().size();
        int fitting = Math.max(1, MAX_VALUES / data.points().dimensions());
        int most = Math.min(asked, fitting);
        int count = Math.min(n, most);
        long drawSeed = Objects.requireNonNullElse(seed, 0L);
        call.lease(Sampling.bytes(n, count));
        return SampleView.of(
                data,
                rows.assignment(),
                Sampling.draw(n, count, drawSeed),
                candidates(call, job, input, most, drawSeed));
    }

    private @Nullable List<SampledCandidate> candidates(Call call, Job job, JobInput input, int most, long seed) {
        CandidateSites all = input.candidates();
        if (all == null) {
            return null;
        }
        CenterDetails details = jobs.result(job)
                .orElseThrow(() -> ProblemException.noResult(job))
                .details();
        int[] sites = details == null || details.sites() == null ? new int[0] : details.sites();
        int total = all.values().size();
        int count = Math.min(total, most);
        // Once for the draw, and once for its union with the chosen ones.
        call.lease(2 * Sampling.bytes(total, count + sites.length));
        return SampledCandidate.of(all, Sampling.draw(total, count, seed), sites);
    }
}
