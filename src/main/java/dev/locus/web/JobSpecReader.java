package dev.locus.web;

import dev.locus.admission.LimitProperties;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Scaling;
import dev.locus.jobs.Algorithm;
import dev.locus.jobs.JobProperties;
import dev.locus.jobs.JobSpec;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import dev.locus.web.wire.JobOptions;
import dev.locus.web.wire.Wire;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Checks a job's settings, and fills in their defaults. */
@Component
final class JobSpecReader {
    private static final int DEFAULT_K_MIN = 2;
    private static final int DEFAULT_K_MAX = 20;
    private static final List<String> GOAL_FIELDS = List.of("k", "facilityCost", "kMin", "kMax");

    private final int maxK;
    private final Duration maxRunTime;

    JobSpecReader(LimitProperties limits, JobProperties jobs) {
        this.maxK = limits.maxK();
        this.maxRunTime = jobs.maxRunTime();
    }

    JobSpec read(Fields fields) {
        if (!fields.has("algorithm")) {
            fields.reject("algorithm", "algorithm is required: kmeans, bicriteria-kmeans, sos-fl or choose-k.");
        }
        Optional<Goal> goal = fields.choice("algorithm", Algorithm.values(), Algorithm::label)
                .flatMap(algorithm -> goal(algorithm, fields));
        double epsilon = fields.number("epsilon", "above 0 and at most 1", value -> value > 0 && value <= 1)
                .orElse(JobOptions.DEFAULT_EPSILON);
        boolean certify = fields.bool("certify").orElse(false);
        Effort effort = fields.choice("effort", Effort.values(), Wire::name).orElse(Effort.BALANCED);
        int swapSize = fields.integer("swapSize", 1, JobOptions.MAX_SWAP_SIZE).orElse(effort.defaultSwapSize());
        long seed = fields.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(0L);
        Scaling scaling = fields.choice("scaling", Scaling.values(), Wire::name).orElse(Scaling.NONE);
        Geometry geometry =
                fields.choice("geometry", Geometry.values(), Wire::name).orElse(Geometry.EUCLIDEAN);
        Duration timeLimit = positive(fields, "timeLimitSeconds")
                .map(seconds -> Duration.ofNanos(Math.max(1, Math.round(seconds * 1e9))))
                .filter(asked -> asked.compareTo(maxRunTime) < 0)
                .orElse(maxRunTime);
        fields.requireValid();
        return new JobSpec(
                goal.orElseThrow(),
                epsilon,
                certify,
                effort,
                swapSize,
                seed,
                scaling,
                geometry,
                timeLimit,
                fields.text("datasetId"));
    }

    private Optional<Goal> goal(Algorithm algorithm, Fields fields) {
        List<String> used = switch (algorithm) {
            case KMEANS, BICRITERIA_KMEANS -> List.of("k");
            case SOS_FL -> List.of("facilityCost");
            case CHOOSE_K -> List.of("kMin", "kMax");
        };
        for (String name : GOAL_FIELDS) {
            if (fields.has(name) && !used.contains(name)) {
                fields.reject(
                        name,
                        name + " is not used by " + algorithm.label() + ", which takes " + String.join(" and ", used)
                                + ".");
            } else if (!fields.has(name) && used.contains(name) && algorithm != Algorithm.CHOOSE_K) {
                fields.reject(name, name + " is required for " + algorithm.label() + ".");
            }
        }
        return switch (algorithm) {
            case KMEANS -> centers(fields, "k").map(Goal.KMeans::new);
            case BICRITERIA_KMEANS -> centers(fields, "k").map(Goal.Bicriteria::new);
            case SOS_FL -> positive(fields, "facilityCost").map(Goal.FacilityLocation::new);
            case CHOOSE_K -> Optional.of(range(fields));
        };
    }

    private Goal range(Fields fields) {
        int kMin = centers(fields, "kMin").orElse(DEFAULT_K_MIN);
        int kMax = centers(fields, "kMax").orElse(DEFAULT_K_MAX);
        if (kMin > kMax) {
            fields.reject("kMax", "kMax (" + kMax + ") must be at least kMin (" + kMin + ").");
        }
        return new Goal.ChooseK(kMin, kMax);
    }

    private Optional<Integer> centers(Fields fields, String name) {
        Optional<Long> count = fields.whole(name, 1, Long.MAX_VALUE);
        if (count.isPresent() && count.get() > maxK) {
            String detail = name + " is " + count.get() + ", and the limit is " + maxK
                    + ". Ask for fewer centres, or raise locus.limits.max-k.";
            throw new ProblemException(ProblemType.TOO_LARGE, List.of(fields.fault(name, "", detail)));
        }
        return count.map(Math::toIntExact);
    }

    private static Optional<Double> positive(Fields fields, String name) {
        return fields.number(name, "a finite number above 0", value -> value > 0);
    }
}
