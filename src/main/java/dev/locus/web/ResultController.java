package dev.locus.web;

import dev.locus.bound.BlockCertificate;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobResult;
import dev.locus.jobs.JobRows;
import dev.locus.jobs.JobService;
import dev.locus.model.ModelDocument;
import dev.locus.solver.Bound;
import dev.locus.web.internal.download.Attachments;
import dev.locus.web.internal.download.Csv;
import dev.locus.web.openapi.Refuses;
import dev.locus.web.openapi.Tags;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import dev.locus.web.wire.CertificateView;
import dev.locus.web.wire.Labels;
import dev.locus.web.wire.PredictRequest;
import dev.locus.web.wire.Prediction;
import dev.locus.web.wire.SavedModel;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What a solved job offers beyond its centres. */
@RestController
@RequestMapping(Api.JOBS + "/{id}")
@Tag(name = Tags.RESULTS)
class ResultController {
    private static final String NPY = MediaType.APPLICATION_OCTET_STREAM_VALUE;

    private final JobService jobs;
    private final Predictor predictor;

    ResultController(JobService jobs, Predictor predictor) {
        this.jobs = jobs;
        this.predictor = predictor;
    }

    @GetMapping(path = "/labels", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Get the labels", description = "One centre's index for each input row, in the input's order.")
    @ApiResponse(responseCode = "200", description = "The labels.")
    @Refuses({409, 429})
    Labels getLabels(Call call, @PathVariable String id) {
        JobRows rows = rows(call, call.job(jobs, id));
        return Labels.of(rows.assignment(), rows.rowMap());
    }

    @GetMapping("/labels.csv")
    @Operation(
            summary = "Download the labels",
            description =
                    "`row` counts the input's rows from 1, and `id` comes from `idColumn`. A dropped row has the cluster -1 and no distance.")
    @ApiResponse(
            responseCode = "200",
            description = "A table with a line for each input row.",
            content =
                    @Content(
                            mediaType = Csv.TYPE,
                            schema = @Schema(type = "string", example = "row,id,cluster,distance\n1,Oslo,0,1.5\n")))
    @Refuses({409, 429})
    void getLabelsCsv(Call call, @PathVariable String id, HttpServletResponse response) throws IOException {
        CsvDownloads.writeLabels(
                rows(call, call.job(jobs, id)), Attachments.open(response, Csv.TYPE_IN_UTF_8, "labels.csv"));
    }

    @GetMapping("/centers.csv")
    @Operation(
            summary = "Download the centres",
            description = "One line for each centre, in the order of the labels, under the input's column names.")
    @ApiResponse(
            responseCode = "200",
            description = "A table of the centres.",
            content =
                    @Content(
                            mediaType = Csv.TYPE,
                            schema = @Schema(type = "string", example = "x,y\n0.0,1.0\n10.0,1.0\n")))
    @Refuses({409, 429})
    void getCentersCsv(Call call, @PathVariable String id, HttpServletResponse response) throws IOException {
        JobResult result = call.result(jobs, call.job(jobs, id));
        call.beginTransfer();
        CsvDownloads.writeCenters(
                result.columns(),
                result.model().centers(),
                Attachments.open(response, Csv.TYPE_IN_UTF_8, "centers.csv"));
    }

    @GetMapping("/labels.npy")
    @Operation(
            summary = "Download the labels for NumPy",
            description = "One centre's index for each input row, in the input's order. A dropped row has -1.")
    @ApiResponse(
            responseCode = "200",
            description = "A `.npy` array of int32, with one axis.",
            content = @Content(mediaType = NPY, schema = @Schema(type = "string", format = "binary")))
    @Refuses({409, 429})
    void getLabelsNpy(Call call, @PathVariable String id, HttpServletResponse response) throws IOException {
        JobRows rows = rows(call, call.job(jobs, id));
        NpyDownloads.writeLabels(
                rows.assignment().labels(), rows.rowMap(), Attachments.open(response, NPY, "labels.npy"));
    }

    @GetMapping("/centers.npy")
    @Operation(
            summary = "Download the centres for NumPy",
            description = "One row for each centre, in the order of the labels, with the result's `columns`.")
    @ApiResponse(
            responseCode = "200",
            description = "A `.npy` array of float64, with two axes.",
            content = @Content(mediaType = NPY, schema = @Schema(type = "string", format = "binary")))
    @Refuses({409, 429})
    void getCentersNpy(Call call, @PathVariable String id, HttpServletResponse response) throws IOException {
        JobResult result = call.result(jobs, call.job(jobs, id));
        call.beginTransfer();
        NpyDownloads.writeCenters(result.model().centers(), Attachments.open(response, NPY, "centers.npy"));
    }

    @GetMapping(path = "/certificate", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Get the certificate", description = "The proof behind the `bound` of a job with `certify`.")
    @ApiResponse(responseCode = "200", description = "The certificate.")
    @Refuses({409, 429})
    CertificateView getCertificate(Call call, @PathVariable String id) {
        Job job = call.job(jobs, id);
        Bound bound = call.result(jobs, job).bound();
        if (bound == null) {
            throw new ProblemException(
                    ProblemType.NO_CERTIFICATE,
                    job.spec().certify()
                            ? "The job ended before it had a bound. Submit it again, and let it run."
                            : "The job has no certificate. Submit it with certify=true.");
        }
        JobRows rows = rows(call, job);
        Bound.Certificate duals = rows.certificate();
        BlockCertificate blocks = rows.blocks();
        if (duals != null) {
            return CertificateView.of(bound.lowerBound(), duals, rows.rowMap());
        }
        if (blocks != null) {
            return CertificateView.ofBlocks(bound.lowerBound(), blocks, rows.rowMap());
        }
        throw new ProblemException(
                ProblemType.NO_CERTIFICATE,
                "The job's bound comes from the method \"" + bound.method() + "\", "
                        + (bound.method().equals("semidefinite")
                                ? String.format(
                                        Locale.ROOT,
                                        "whose certificate holds a number for each pair of rows in a block. It is therefore kept only for jobs of at most %,d rows, and without constraints.",
                                        BlockCertificate.MAX_ROWS)
                                : "which has no certificate of duals."));
    }

    @PostMapping(path = "/predict", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Label new rows",
            description =
                    "Finds each row's nearest centre, through the job's scaling and geometry. The job's constraints play no part.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = PredictRequest.class),
                            examples = @ExampleObject(name = "points", value = "{\"points\": [[1, 1], [9, 0]]}")))
    @ApiResponse(responseCode = "200", description = "The labels and the distances.")
    @Refuses({408, 409, 413, 422, 429})
    Prediction predict(Call call, @PathVariable String id) throws IOException {
        JobResult result = call.result(jobs, call.job(jobs, id));
        return predictor.predict(call, documentOf(result)).prediction();
    }

    @GetMapping(path = "/model", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Download the model",
            description =
                    "All that is needed to label rows without the job. `POST /predictions` takes it, on any server and in every later release.")
    @ApiResponse(
            responseCode = "200",
            description = "The model.",
            content = @Content(schema = @Schema(implementation = SavedModel.class)))
    @Refuses({409, 429})
    void getModel(Call call, @PathVariable String id, HttpServletResponse response) throws IOException {
        JobResult result = call.result(jobs, call.job(jobs, id));
        call.beginTransfer();
        documentOf(result).writeTo(Attachments.open(response, MediaType.APPLICATION_JSON_VALUE, "model.json"));
    }

    private static ModelDocument documentOf(JobResult result) {
        return new ModelDocument(result.model(), result.columns(), result.categories());
    }

    private JobRows rows(Call call, Job job) {
        call.beginTransfer();
        return call.keep(jobs.rows(job).orElseThrow(() -> ProblemException.noResult(job)))
                .value();
    }
}
