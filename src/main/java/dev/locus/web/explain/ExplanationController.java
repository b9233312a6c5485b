package dev.locus.web.explain;

import dev.locus.datasets.Dataset;
import dev.locus.geometry.Geometry;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobResult;
import dev.locus.jobs.JobService;
import dev.locus.profile.Extent;
import dev.locus.profile.Profile;
import dev.locus.profile.Profiler;
import dev.locus.solver.Assignment;
import dev.locus.web.Api;
import dev.locus.web.Call;
import dev.locus.web.internal.download.Attachments;
import dev.locus.web.internal.download.ClustersGeoJson;
import dev.locus.web.internal.download.Csv;
import dev.locus.web.internal.download.RowsCsv;
import dev.locus.web.openapi.Refuses;
import dev.locus.web.openapi.Tags;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import dev.locus.web.wire.QueryOptions;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What takes both a job's input and its labels. */
@RestController
@RequestMapping(Api.JOBS + "/{id}")
@Tag(name = Tags.RESULTS)
class ExplanationController {
    /** Most profiles are done sooner, and one that nobody waits for ends after two of these. */
    private static final Duration HEARTBEAT = Duration.ofMillis(500);

    private final JobService jobs;
    private final Profiler profiler;

    /** Both count against the memory until the answer is written. */
    private record Labelled(Dataset dataset, Assignment assignment) {}

    ExplanationController(JobService jobs, Profiler profiler) {
        this.jobs = jobs;
        this.profiler = profiler;
    }

    @GetMapping(path = "/profile", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Get the clusters' profiles",
            description =
                    "Each cluster's means, spreads, commonest categories, and typical and farthest rows, under the job's own labels.")
    @ApiResponse(responseCode = "200", description = "A page of the clusters.")
    @QueryOptions(ProfileOptions.class)
    @Refuses({409, 413, 429})
    ProfileView getProfile(
            Call call, @PathVariable String id, HttpServletRequest request, HttpServletResponse response) {
        Extent extent = ProfileOptions.read(request);
        Job job = call.job(jobs, id);
        JobResult result = call.result(jobs, job);
        Labelled rows = labelled(call, job);
        Profile profile = profiler.profile(
                rows.dataset(),
                result.model(),
                rows.assignment(),
                extent,
                call::lease,
                new Heartbeat(response, HEARTBEAT));
        return ProfileView.of(profile, rows.dataset(), extent.cells());
    }

    @GetMapping("/rows.csv")
    @Operation(
            summary = "Download the rows with their clusters",
            description =
                    "The id, the clustered and the kept columns in the file's order, then `cluster` and `distance`. A dropped row has the cluster -1 and no distance.")
    @ApiResponse(
            responseCode = "200",
            description = "A table with a line for each input row.",
            content =
                    @Content(
                            mediaType = Csv.TYPE,
                            schema =
                                    @Schema(
                                            type = "string",
                                            example = "name,age,plan,cluster,distance\nAda,36,annual,0,1.5\n")))
    @Refuses({409, 429})
    void getRowsCsv(Call call, @PathVariable String id, HttpServletResponse response) throws IOException {
        Labelled rows = labelled(call, call.job(jobs, id));
        RowsCsv.write(rows.dataset(), rows.assignment(), Attachments.open(response, Csv.TYPE_IN_UTF_8, "rows.csv"));
    }

    @GetMapping("/clusters.geojson")
    @Operation(
            summary = "Download the centres and the rows as GeoJSON",
            description =
                    "For a job with `geometry=geographic`. The property `kind` is `center` or `row`, and a dropped row has no geometry.")
    @ApiResponse(
            responseCode = "200",
            description = "An RFC 7946 collection of points.",
            content = @Content(mediaType = ClustersGeoJson.TYPE, schema = @Schema(type = "string", format = "binary")))
    @Refuses({409, 429})
    void getClustersGeoJson(Call call, @PathVariable String id, HttpServletResponse response) throws IOException {
        Job job = call.job(jobs, id);
        if (job.spec().geometry() != Geometry.GEOGRAPHIC) {
            throw new ProblemException(
                    ProblemType.NOT_GEOGRAPHIC,
                    "The job's rows are no places on the globe. Submit it with geometry=geographic, or download rows.csv.");
        }
        JobResult result = call.result(jobs, job);
        Labelled rows = labelled(call, job);
        ClustersGeoJson.write(
                rows.dataset(),
                result,
                rows.assignment(),
                Attachments.open(response, ClustersGeoJson.TYPE, "clusters.geojson"));
    }

    private Labelled labelled(Call call, Job job) {
        call.beginTransfer();
        Assignment assignment = call.keep(jobs.rows(job).orElseThrow(() -> ProblemException.noResult(job)))
                .value()
                .assignment();
        Dataset dataset = call.keep(jobs.input(job).orElseThrow(() -> ProblemException.notFound("job")))
                .value()
                .dataset();
        return new Labelled(dataset, assignment);
    }
}
