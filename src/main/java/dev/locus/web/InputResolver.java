package dev.locus.web;

import dev.locus.admission.Held;
import dev.locus.admission.LimitProperties;
import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetReader;
import dev.locus.datasets.ReadLimits;
import dev.locus.datasets.ReadOptions;
import dev.locus.geometry.Points;
import dev.locus.jobs.DatasetRepository;
import dev.locus.solver.UnusableInputException;
import dev.locus.web.internal.options.ReadingOptionTable;
import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gets a request's points from where they are: in a file, in its JSON, or in a stored dataset. */
@Component
final class InputResolver {
    private final Semaphore rightOfWay = new Semaphore(1);
    private final LimitProperties limits;
    private final DatasetReader reader;
    private final DatasetRepository datasets;

    InputResolver(LimitProperties limits, DatasetRepository datasets) {
        this.limits = limits;
        this.reader = new DatasetReader(
                ReadLimits.DEFAULT.withMaxBytes(limits.maxUpload().toBytes()));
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
            Call call, Upload upload, @Nullable Points points, RequestFields body, UnaryOperator<Dataset> pickColumns) {
        if (points != null) {
            return upload.hold(Dataset.of(points));
        }
        Held<Dataset> stored = call.keep(datasets.load(call.caller(), Objects.requireNonNull(body.text("datasetId")))
                .orElseThrow(() -> ProblemException.notFound("dataset")));
        Dataset picked = pickColumns.apply(stored.value());
        boolean sharesValues =
                picked.points().values() == stored.value().points().values();
        return sharesValues ? stored.map(whole -> picked) : upload.hold(picked);
    }

    /**
     * Words the solver's refusal with the place that the user knows.
     *
     * @param file the dataset, if it came from a file and not from JSON points
     */
    static ProblemException refusal(UnusableInputException why, RequestFields fields, @Nullable Dataset file) {
        String field = why.field();
        String message = String.valueOf(why.getMessage());
        Fault fault;
        if (file != null && (field.equals("points") || field.equals("weights"))) {
            if (why.row().isEmpty()) {
                return new ProblemException(ProblemType.UNUSABLE_INPUT, message);
            }
            int row = file.rowMap().fileRowOf(why.row().getAsInt());
            String column = why.column().isEmpty()
                    ? ""
                    : ", column \"" + file.columns().get(why.column().getAsInt()) + "\"";
            fault = Fault.inFile(
                    file.rowMap().lineOf(row), 0, null, "In " + file.rowMap().describe(row) + column + ": " + message);
        } else {
            List<String> indices = IntStream.concat(why.row().stream(), why.column().stream())
                    .mapToObj(Integer::toString)
                    .toList();
            fault = indices.isEmpty()
                    ? fields.fault(field, "", message)
                    : fields.fault(
                            field,
                            "/" + String.join("/", indices),
                            "In " + field + "[" + String.join("][", indices) + "]: " + message);
        }
        return new ProblemException(ProblemType.UNUSABLE_INPUT, List.of(fault));
    }
}
