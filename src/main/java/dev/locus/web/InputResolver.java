package dev.locus.web;

import dev.locus.admission.Held;
import dev.locus.admission.Lease;
import dev.locus.admission.LimitProperties;
import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetException;
import dev.locus.datasets.DatasetReader;
import dev.locus.datasets.MemoryReservation;
import dev.locus.datasets.ReadLimits;
import dev.locus.datasets.ReadOptions;
import dev.locus.geometry.Geometry;
import dev.locus.jobs.CandidateSites;
import dev.locus.jobs.DatasetRepository;
import dev.locus.jobs.JobSpec;
import dev.locus.jobs.internal.options.JobOptionTable;
import dev.locus.jobs.internal.options.Option;
import dev.locus.web.internal.options.ReadingOptionTable;
import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Gets a request's points and candidates from where they are: in a file, in its JSON, or in a stored dataset. */
@Component
final class InputResolver {
    private final Semaphore rightOfWay = new Semaphore(1);
    private final BodyLimits limits;
    private final DatasetReader reader;
    private final DatasetRepository datasets;

    InputResolver(LimitProperties properties, Environment settings, DatasetRepository datasets) {
        this.limits = BodyLimits.of(properties, settings);
        this.reader = new DatasetReader(ReadLimits.DEFAULT.withMaxBytes(limits.maxBytes()));
        this.datasets = datasets;
    }

    Upload open(Call call) throws IOException {
        return new Upload(call, limits, rightOfWay);
    }

    JsonBody readJson(Upload upload, List<String> fields) throws IOException {
        JsonBody body = JsonBody.read(upload, fields);
        upload.finish();
        return body;
    }

    Held<Dataset> readFile(Upload upload, RequestFields query, boolean geographic) throws IOException {
        ReadOptions.Builder builder = ReadOptions.builder().geographic(geographic);
        ReadingOptionTable.ALL.forEach(entry -> set(builder, entry, query));
        query.requireValid();
        Dataset dataset = reader.read(upload.open(), builder.build(), upload);
        upload.finish();
        return upload.hold(dataset);
    }

    private static <T> void set(ReadOptions.Builder builder, ReadingOptionTable.Entry<T> entry, RequestFields query) {
        query.read(entry.option()).ifPresent(value -> entry.setter().accept(builder, value));
    }

    /**
     * The points of a JSON body, or else the stored dataset that it names.
     *
     * @param pickColumns is applied to a stored dataset, and asks the upload for any room it takes
     */
    Held<Dataset> resolve(
            Call call,
            Upload upload,
            @Nullable Dataset points,
            RequestFields body,
            UnaryOperator<Dataset> pickColumns) {
        if (points != null) {
            return upload.hold(points);
        }
        Held<Dataset> stored = call.keep(datasets.load(call.caller(), Objects.requireNonNull(body.text("datasetId")))
                .orElseThrow(() -> ProblemException.notFound("dataset")));
        Dataset picked = pickColumns.apply(stored.value());
        boolean sharesValues = picked.points().sharesRowsWith(stored.value().points());
        return sharesValues ? stored.map(whole -> picked) : upload.hold(picked);
    }

    /**
     * The candidates that were given, or else those of the stored dataset that the job names, in the columns of its rows.
     * They count against the call until the job has its own room for them.
     */
    @Nullable
    CandidateSites candidates(
            Call call, @Nullable CandidateSites given, JobSpec spec, Dataset rows, RequestFields fields) {
        Option<String> option = JobOptionTable.CANDIDATES_DATASET_ID;
        String id = spec.further().given(option);
        if (id == null) {
            if (given != null) {
                call.lease(given.bytes());
            }
            return given;
        }
        Dataset stored = call.keep(
                        datasets.load(call.caller(), id)
                                .orElseThrow(
                                        () -> new ProblemException(
                                                ProblemType.NOT_FOUND,
                                                List.of(
                                                        fields.fault(
                                                                option.name(),
                                                                "",
                                                                "There is no dataset with the id in candidatesDatasetId. It may have expired or been deleted; if so, upload it again.")))))
                .value();
        var memory = new LeasedMemory(call.lease(0));
        try {
            Dataset sites = spec.geometry() == Geometry.GEOGRAPHIC
                    ? stored.geographic(memory)
                    : stored.alignedTo(rows.columns(), rows.categories(), memory);
            // For the costs and the flags that the file does not state.
            memory.reserve((Double.BYTES + 1L) * sites.points().size());
            return CandidateSites.of(sites);
        } catch (DatasetException mismatch) {
            Fault field =
                    fields.fault(option.name(), "", "The candidates do not fit the job. " + mismatch.getMessage());
            throw new ProblemException(
                    ProblemType.UNUSABLE_INPUT,
                    List.of(new Fault(
                            field.pointer(),
                            field.parameter(),
                            mismatch.line() > 0 ? mismatch.line() : null,
                            null,
                            field.detail())));
        }
    }

    private record LeasedMemory(Lease lease) implements MemoryReservation {
        @Override
        public void reserve(long bytes) {
            lease.grow(bytes);
        }

        @Override
        public void release(long bytes) {
            lease.grow(-bytes);
        }
    }
}
