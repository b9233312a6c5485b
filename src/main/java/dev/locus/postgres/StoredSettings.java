package dev.locus.postgres;

import dev.locus.jobs.Algorithm;
import dev.locus.jobs.CandidateSites;
import dev.locus.jobs.JobInput;
import dev.locus.jobs.JobSpec;
import dev.locus.jobs.internal.options.JobOptionTable;
import dev.locus.jobs.internal.options.Option;
import dev.locus.jobs.internal.options.OptionValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * A job's settings as a JSON document: {@code {"version": 1, "options": {"algorithm": "kmeans", "k": 3}, "inputs": []}}.
 * The options have the API's names and words. {@code inputs} names the arrays, beyond the points and the given centres,
 * that solving must not ignore, and says whether any rows are floats, and whether there are categories or kept columns.
 *
 * @param understood whether this release knows all that the document says; if not, {@code spec} is only fit to be shown
 */
record StoredSettings(JobSpec spec, boolean understood) {
    private static final int VERSION = 1;
    private static final JsonMapper JSON = JsonMapper.shared();

    private static final String CANDIDATES = "candidates";
    private static final String LOADS = "loads";
    private static final String FLOATS = "float32";
    private static final String TABLE = "table";

    /** Whether a replica of format 1 would ignore nothing if it solved the job. */
    static boolean fitsFormat1(JobSpec spec, JobInput input) {
        return Format1Settings.canSay(spec) && inputs(input).isEmpty();
    }

    static boolean hasFloats(JobInput input) {
        CandidateSites candidates = input.candidates();
        return input.dataset().points().floats() != null
                || (candidates != null && candidates.values().points().floats() != null);
    }

    static String write(JobSpec spec, JobInput input) {
        ObjectNode document = JSON.createObjectNode().put("version", VERSION);
        document.putObject("options").setAll(spec.options().toJson());
        inputs(input).forEach(document.putArray("inputs")::add);
        return document.toString();
    }

    /**
     * Reads as much as this release knows.
     *
     * @param text null for a job that a replica of format 1 added
     * @param columns the settings in the job's columns, which stand in for the rest
     */
    static StoredSettings read(@Nullable String text, JobSpec columns) {
        if (text == null) {
            return new StoredSettings(columns, true);
        }
        JsonNode document = JSON.readTree(text);
        if (document.path("version").asInt(0) != VERSION) {
            return new StoredSettings(columns, false);
        }
        boolean understood = document.path("inputs")
                .valueStream()
                .allMatch(input -> List.of(CANDIDATES, LOADS, FLOATS, TABLE).contains(input.asString("")));
        OptionValues options = columns.options();
        for (Map.Entry<String, JsonNode> field : document.path("options").properties()) {
            Optional<OptionValues> value =
                    JobOptionTable.named(field.getKey()).flatMap(option -> parse(option, field.getValue()));
            understood &= value.isPresent();
            options = options.with(value.orElse(OptionValues.NONE));
        }
        return new StoredSettings(JobSpec.of(options), understood && isTaken(document.path("options"), options));
    }

    private static List<String> inputs(JobInput input) {
        var names = new ArrayList<String>();
        if (input.candidates() != null) {
            names.add(CANDIDATES);
        }
        if (input.dataset().siting().loads() != null) {
            names.add(LOADS);
        }
        if (hasFloats(input)) {
            names.add(FLOATS);
        }
        if (TableParts.needsFormat4(input.dataset())) {
            names.add(TABLE);
        }
        return names;
    }

    private static <T> Optional<OptionValues> parse(Option<T> option, JsonNode json) {
        return Optional.of(json)
                .filter(JsonNode::isValueNode)
                .flatMap(scalar -> option.type().parse(scalar.asString(), scalar.isString()))
                .map(value -> OptionValues.NONE.with(option, value));
    }

    /** A later release may give an option to an algorithm that ignores it here. */
    private static boolean isTaken(JsonNode stored, OptionValues options) {
        Algorithm algorithm = options.get(JobOptionTable.ALGORITHM);
        return JobOptionTable.all().stream()
                .allMatch(option ->
                        !stored.has(option.name()) || option.algorithms().contains(algorithm));
    }
}
