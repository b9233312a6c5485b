package dev.locus.web;

import dev.locus.admission.Held;
import dev.locus.datasets.Dataset;
import dev.locus.jobs.DatasetRepository;
import dev.locus.jobs.JobService;
import dev.locus.jobs.StoredDataset;
import dev.locus.web.internal.options.OptionGroup;
import dev.locus.web.openapi.FileBody;
import dev.locus.web.openapi.Refuses;
import dev.locus.web.openapi.Tags;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.wire.DatasetView;
import dev.locus.web.wire.QueryOptions;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Stores files for later jobs. */
@RestController
@RequestMapping(Api.DATASETS)
@Tag(name = Tags.DATASETS)
class DatasetController {
    private final DatasetRepository datasets;
    private final JobService jobs;
    private final InputResolver inputs;

    DatasetController(DatasetRepository datasets, JobService jobs, InputResolver inputs) {
        this.datasets = datasets;
        this.jobs = jobs;
        this.inputs = inputs;
    }

    @PostMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Upload a dataset",
            description = "Reads the body as a table, and keeps it for jobs and predictions.")
    @FileBody
    @QueryOptions(groups = OptionGroup.READING)
    @ApiResponse(responseCode = "201", description = "What was read.")
    @Refuses({408, 413, 415, 422, 429})
    ResponseEntity<DatasetView> createDataset(Call call) throws IOException {
        jobs.requireAccepting();
        Held<Dataset> dataset = inputs.readFile(inputs.open(call), RequestFields.ofQuery(call.request()), false);
        StoredDataset stored = datasets.add(call.caller(), dataset);
        return ResponseEntity.status(HttpStatus.CREATED)
                .header(HttpHeaders.LOCATION, Api.locationOf(call, Api.DATASETS, stored.id()))
                .body(DatasetView.of(stored));
    }

    @GetMapping(path = "/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Get a dataset",
            description = "What was read, without the points. Asking puts off its expiry.")
    @ApiResponse(responseCode = "200", description = "The dataset.")
    DatasetView getDataset(Call call, @PathVariable String id) {
        return DatasetView.of(
                datasets.describe(call.caller(), id).orElseThrow(() -> ProblemException.notFound("dataset")));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a dataset", description = "Jobs that use it are not harmed.")
    @ApiResponse(responseCode = "204", description = "The dataset is gone.")
    void deleteDataset(Call call, @PathVariable String id) {
        if (!datasets.delete(call.caller(), id)) {
            throw ProblemException.notFound("dataset");
        }
    }
}
