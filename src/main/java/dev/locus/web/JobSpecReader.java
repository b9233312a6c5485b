package dev.locus.web;

import static dev.locus.jobs.internal.options.JobOptionTable.ALGORITHM;
import static dev.locus.jobs.internal.options.JobOptionTable.CANDIDATES_DATASET_ID;
import static dev.locus.jobs.internal.options.JobOptionTable.FACILITY_COST;
import static dev.locus.jobs.internal.options.JobOptionTable.K_MAX;
import static dev.locus.jobs.internal.options.JobOptionTable.K_MIN;
import static dev.locus.jobs.internal.options.JobOptionTable.SITING_ALGORITHMS;
import static dev.locus.jobs.internal.options.JobOptionTable.TIME_LIMIT_SECONDS;

import dev.locus.admission.LimitProperties;
import dev.locus.jobs.Algorithm;
import dev.locus.jobs.JobProperties;
import dev.locus.jobs.JobSpec;
import dev.locus.jobs.internal.options.GoalOptions;
import dev.locus.jobs.internal.options.JobOptionTable;
import dev.locus.jobs.internal.options.Option;
import dev.locus.jobs.internal.options.OptionValues;
import dev.locus.jobs.internal.options.ValueType;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Checks a job's options against their declarations and the server's limits, and fills in their defaults. */
@Component
final class JobSpecReader {
    /** What only the algorithms for siting take, beside their scalar options. */
    private static final List<String> SITING_INPUTS = List.of(JsonCandidates.FIELD, "loads", "loadColumn");

    private final int maxK;
    private final double maxSeconds;

    JobSpecReader(LimitProperties limits, JobProperties jobs) {
        this.maxK = limits.maxK();
        this.maxSeconds = jobs.maxRunTime().toNanos() / 1e9;
    }

    JobSpec read(RequestFields fields) {
        if (!fields.has(ALGORITHM.name())) {
            fields.reject(
                    ALGORITHM.name(),
                    "algorithm is required: " + listed(ALGORITHM.type().words(), "or") + ".");
        }
        Algorithm algorithm = fields.read(ALGORITHM).orElse(null);
        OptionValues options = OptionValues.NONE.with(ALGORITHM, algorithm);
        for (Option<?> option : JobOptionTable.all()) {
            if (!option.equals(ALGORITHM) && (algorithm == null || isInPlace(option, algorithm, fields))) {
                options = read(option, fields, options);
            }
        }
        checkSitingInputs(algorithm, fields);
        long kMin = options.get(K_MIN);
        long kMax = options.get(K_MAX);
        if (kMin > kMax) {
            fields.reject("kMax", "kMax (" + kMax + ") must be at least kMin (" + kMin + ").");
        }
        fields.requireValid();
        double seconds = Math.min(maxSeconds, options.find(TIME_LIMIT_SECONDS).orElse(maxSeconds));
        return JobSpec.of(options.with(TIME_LIMIT_SECONDS, seconds));
    }

    /** Notes a fault if the algorithm lacks the option, or has no use for it. */
    private static boolean isInPlace(Option<?> option, Algorithm algorithm, RequestFields fields) {
        String name = option.name();
        boolean used = option.algorithms().contains(algorithm);
        if (fields.has(name) && !used) {
            fields.reject(name, notUsed(name, algorithm, option.algorithms()));
        } else if (!fields.has(name) && used && option.required() && !isLeftToCandidates(option, fields)) {
            fields.reject(name, name + " is required for " + algorithm.label() + ".");
        }
        return used;
    }

    /** The solver then checks that every candidate has a cost. */
    private static boolean isLeftToCandidates(Option<?> option, RequestFields fields) {
        return option.equals(FACILITY_COST)
                && (fields.has(JsonCandidates.FIELD) || fields.has(CANDIDATES_DATASET_ID.name()));
    }

    private static void checkSitingInputs(@Nullable Algorithm algorithm, RequestFields fields) {
        if (algorithm != null && !SITING_ALGORITHMS.contains(algorithm)) {
            SITING_INPUTS.stream()
                    .filter(fields::has)
                    .forEach(name -> fields.reject(name, notUsed(name, algorithm, SITING_ALGORITHMS)));
        } else if (fields.has(JsonCandidates.FIELD) && fields.has(CANDIDATES_DATASET_ID.name())) {
            fields.reject(CANDIDATES_DATASET_ID.name(), "Give candidates or a candidatesDatasetId, not both.");
        }
    }

    private static String notUsed(String name, Algorithm algorithm, Set<Algorithm> users) {
        List<String> taken = GoalOptions.NUMBERS.stream()
                .filter(option -> option.algorithms().contains(algorithm))
                .map(Option::name)
                .toList();
        return name + " is not used by " + algorithm.label() + ", which takes " + listed(taken, "and")
                + ". It works with "
                + listed(users.stream().map(Algorithm::label).toList(), "and") + ".";
    }

    private <T> OptionValues read(Option<T> option, RequestFields fields, OptionValues options) {
        T value = fields.read(option).orElse(null);
        if (option.type().equals(ValueType.CENTER_COUNT) && value instanceof Long count && count > maxK) {
            String detail = option.name() + " is " + count + ", and the limit is " + maxK
                    + ". Ask for fewer centres, or raise locus.limits.max-k.";
            throw new ProblemException(ProblemType.TOO_LARGE, List.of(fields.fault(option.name(), "", detail)));
        }
        return options.with(option, value);
    }

    private static String listed(List<String> words, String conjunction) {
        int last = words.size() - 1;
        return last == 0
                ? words.get(0)
                : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
    }
}
