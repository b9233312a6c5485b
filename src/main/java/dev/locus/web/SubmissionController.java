package dev.locus.web;

import dev.locus.admission.Held;
import dev.locus.datasets.Dataset;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.jobs.CandidateSites;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobInput;
import dev.locus.jobs.JobService;
import dev.locus.jobs.JobSpec;
import dev.locus.solver.InfeasibleException;
import dev.locus.solver.UnusableInputException;
import dev.locus.web.internal.options.OptionGroup;
import dev.locus.web.openapi.FileBody;
import dev.locus.web.openapi.Refuses;
import dev.locus.web.openapi.Tags;
import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import dev.locus.web.wire.JobRequest;
import dev.locus.web.wire.JobView;
import dev.locus.web.wire.QueryOptions;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The two ways to submit a job. */
@RestController
@RequestMapping(Api.JOBS)
@Tag(name = Tags.JOBS)
class SubmissionController {
    private static final String KEY = "Idempotency-Key";
    private static final String KEY_DESCRIPTION =
            "Makes a retry safe: the same key gives the first job again, for as long as that is kept. With another payload it is refused.";
    private static final Pattern KEY_FORM = Pattern.compile("[ -~]{1,255}");
    private static final List<String> JSON_FIELDS = Stream.concat(
                    OptionGroup.JOB.names().stream(),
                    RequestFields.namesOf(JobRequest.class).stream().filter(name -> !name.equals("options")))
            .toList();

    private record Submission(JobSpec spec, Held<JobInput> input, RequestFields fields, boolean fromFile) {}

    private interface SubmissionReader {
        Submission read(Upload upload) throws IOException;
    }

    private final JobService jobs;
    private final JobSpecReader specs;
    private final InputResolver inputs;
    private final JobAnswers answers;

    SubmissionController(JobService jobs, JobSpecReader specs, InputResolver inputs, JobAnswers answers) {
        this.jobs = jobs;
        this.specs = specs;
        this.inputs = inputs;
        this.answers = answers;
    }

    @PostMapping
    @Operation(summary = "Submit a job", description = "Clusters the points given, or a stored dataset.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = JobRequest.class),
                            examples = {
                                @ExampleObject(name = "kmeans", summary = "Two clusters", value = """
                                    {"algorithm": "kmeans", "k": 2, "points": [[0, 0], [0, 2], [10, 0], [10, 2]]}"""),
                                @ExampleObject(
                                        name = "sos-fl",
                                        summary = "A price per centre, with a proof",
                                        value = """
                                    {"algorithm": "sos-fl", "facilityCost": 10, "certify": true,
                                     "points": [[0, 0], [0, 2], [10, 0], [10, 2]]}""")
                            }))
    @ApiResponse(
            responseCode = "202",
            description = "The job was accepted.",
            content = @Content(schema = @Schema(implementation = JobView.class)))
    @Refuses({404, 408, 413, 422, 429})
    Object createJob(
            Call call,
            @Parameter(description = JobAnswers.PREFER_DESCRIPTION, example = "wait=30")
                    @RequestHeader(name = JobAnswers.PREFER, required = false)
                    @Nullable
                    String prefer,
            @Parameter(description = KEY_DESCRIPTION) @RequestHeader(name = KEY, required = false) @Nullable String key)
            throws IOException {
        return submit(call, prefer, key, upload -> {
            JsonBody body = inputs.readJson(upload, JSON_FIELDS);
            Dataset points = body.points();
            JobSpec spec = specs.read(body.fields());
            Held<Dataset> data = inputs.resolve(
                    call,
                    upload,
                    points,
                    body.fields(),
                    stored -> spec.geometry() == Geometry.GEOGRAPHIC ? stored.geographic(upload) : stored);
            CandidateSites candidates = inputs.candidates(call, body.candidates(), spec, data.value(), body.fields());
            Held<JobInput> input = data.map(dataset ->
                    new JobInput(dataset, body.rows("initialCenters"), body.rows("fixedCenters"), candidates));
            return new Submission(spec, input, body.fields(), points == null);
        });
    }

    @PostMapping("/from-file")
    @Operation(summary = "Submit a job on a file", description = "Reads the body as a table, and clusters it.")
    @FileBody
    @QueryOptions(
            groups = {OptionGroup.JOB, OptionGroup.ARRAYS, OptionGroup.READING},
            except = "datasetId")
    @ApiResponse(
            responseCode = "202",
            description = "The job was accepted.",
            content = @Content(schema = @Schema(implementation = JobView.class)))
    @Refuses({408, 413, 415, 422, 429})
    Object createJobFromFile(
            Call call,
            @Parameter(description = JobAnswers.PREFER_DESCRIPTION, example = "wait=30")
                    @RequestHeader(name = JobAnswers.PREFER, required = false)
                    @Nullable
                    String prefer,
            @Parameter(description = KEY_DESCRIPTION) @RequestHeader(name = KEY, required = false) @Nullable String key)
            throws IOException {
        return submit(call, prefer, key, upload -> {
            RequestFields query = RequestFields.ofQuery(call.request());
            Points initial = JsonBody.rowsOfParameter(query, "initialCenters");
            Points fixed = JsonBody.rowsOfParameter(query, "fixedCenters");
            CandidateSites given = JsonBody.candidatesOfParameter(query);
            JobSpec spec = specs.read(query);
            Held<Dataset> data = inputs.readFile(upload, query, spec.geometry() == Geometry.GEOGRAPHIC);
            CandidateSites candidates = inputs.candidates(call, given, spec, data.value(), query);
            return new Submission(
                    spec, data.map(dataset -> new JobInput(dataset, initial, fixed, candidates)), query, true);
        });
    }

    private Object submit(Call call, @Nullable String prefer, @Nullable String key, SubmissionReader reader)
            throws IOException {
        Job job;
        if (key == null) {
            jobs.requireAccepting();
            job = accept(call, reader.read(inputs.open(call)), null);
        } else {
            job = acceptOnce(call, key, reader);
        }
        var accepted = ResponseEntity.accepted().header(HttpHeaders.LOCATION, Api.locationOf(call, Api.JOBS, job.id()));
        return answers.after(JobAnswers.preferredWait(prefer), job, accepted);
    }

    /** A retry is not parsed again, so it succeeds even when there is no room left, or its dataset is gone. */
    private Job acceptOnce(Call call, String key, SubmissionReader reader) throws IOException {
        if (!KEY_FORM.matcher(key).matches()) {
            throw ProblemException.invalid(
                    Fault.atParameter(KEY, KEY + " must be 1 to 255 printable ASCII characters."));
        }
        Optional<Job> earlier = jobs.findByIdempotencyKey(call.caller(), key);
        Upload upload = inputs.open(call);
        upload.beginFingerprint();
        if (earlier.isPresent()) {
            upload.finish();
            return requireSame(earlier.get(), new Job.Idempotency(key, upload.fingerprint()));
        }
        jobs.requireAccepting();
        Submission submission = reader.read(upload);
        var sent = new Job.Idempotency(key, upload.fingerprint());
        return requireSame(accept(call, submission, sent), sent);
    }

    private static Job requireSame(Job job, Job.Idempotency sent) {
        if (!sent.equals(job.idempotency())) {
            String detail =
                    "This " + KEY + " was used for another request. Repeat that one unchanged, or use a new key.";
            throw new ProblemException(ProblemType.IDEMPOTENCY_KEY_REUSED, List.of(Fault.atParameter(KEY, detail)));
        }
        return job;
    }

    private Job accept(Call call, Submission submission, Job.@Nullable Idempotency idempotency) {
        try {
            return jobs.submit(call.caller(), submission.spec(), submission.input(), idempotency);
        } catch (UnusableInputException why) {
            throw SolverRefusals.unusable(
                    why, submission.fields(), submission.input().value(), submission.fromFile());
        } catch (InfeasibleException why) {
            throw SolverRefusals.infeasible(
                    why, submission.spec(), submission.input().value().dataset(), submission.fields());
        }
    }
}
