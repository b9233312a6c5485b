package dev.locus.postgres;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Scaling;
import dev.locus.jobs.Algorithm;
import dev.locus.jobs.JobSpec;
import dev.locus.jobs.internal.options.GoalOptions;
import dev.locus.jobs.internal.options.JobOptionTable;
import dev.locus.jobs.internal.options.OptionValues;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;

/**
 * A job's settings in the columns of the table {@code job}, which are all that a replica of format 1 reads. Such a
 * replica fails a whole list of jobs at one word that it does not know, so the columns get the nearest job that it does
 * know. No option, word or column is ever added here.
 */
final class Format1Settings {
    static final String COLUMNS =
            "algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id";

    private static final Set<Effort> EFFORTS = EnumSet.of(Effort.FAST, Effort.BALANCED, Effort.THOROUGH);
    private static final Set<Scaling> SCALINGS = EnumSet.of(Scaling.NONE, Scaling.STANDARDIZE);
    private static final Set<Geometry> GEOMETRIES =
            EnumSet.of(Geometry.EUCLIDEAN, Geometry.COSINE, Geometry.GEOGRAPHIC);

    private Format1Settings() {}

    /** Whether the columns say all of it. */
    static boolean canSay(JobSpec spec) {
        return standIn(spec).equals(spec);
    }

    static boolean knows(Effort effort) {
        return EFFORTS.contains(effort);
    }

    static void write(JobSpec asked, JobColumns columns) {
        JobSpec spec = standIn(asked);
        OptionValues goal = GoalOptions.of(spec.goal());
        columns.with("algorithm", goal.get(JobOptionTable.ALGORITHM).label())
                .with("k", goal.given(JobOptionTable.K))
                .with("k_min", goal.given(JobOptionTable.K_MIN))
                .with("k_max", goal.given(JobOptionTable.K_MAX))
                .with("facility_cost", goal.given(JobOptionTable.FACILITY_COST))
                .with("epsilon", spec.epsilon())
                .with("certify", spec.certify())
                .with("effort", StoredWords.EFFORT.word(spec.effort()))
                .with("swap_size", spec.swapSize())
                .with("seed", spec.seed())
                .with("scaling", StoredWords.SCALING.word(spec.scaling()))
                .with("geometry", StoredWords.GEOMETRY.word(spec.geometry()))
                .with("time_limit_nanos", spec.timeLimit().toNanos())
                .with("dataset_id", spec.datasetId());
    }

    static JobSpec read(ResultSet row) throws SQLException {
        return new JobSpec(
                readGoal(row),
                row.getDouble("epsilon"),
                row.getBoolean("certify"),
                StoredWords.EFFORT.constant(row.getString("effort")),
                row.getInt("swap_size"),
                row.getLong("seed"),
                StoredWords.SCALING.constant(row.getString("scaling")),
                StoredWords.GEOMETRY.constant(row.getString("geometry")),
                Duration.ofNanos(row.getLong("time_limit_nanos")),
                row.getString("dataset_id"));
    }

    private static Goal readGoal(ResultSet row) throws SQLException {
        String algorithm = row.getString("algorithm");
        return switch (algorithm) {
            case "kmeans" -> new Goal.KMeans(row.getInt("k"));
            case "bicriteria-kmeans" -> new Goal.Bicriteria(row.getInt("k"));
            case "sos-fl" -> new Goal.FacilityLocation(row.getDouble("facility_cost"));
            case "choose-k" -> new Goal.ChooseK(row.getInt("k_min"), row.getInt("k_max"));
            default ->
                throw new IllegalStateException("This release does not know the stored algorithm '" + algorithm + "'");
        };
    }

    private static JobSpec standIn(JobSpec spec) {
        return new JobSpec(
                standIn(spec.goal()),
                spec.epsilon(),
                spec.certify(),
                knows(spec.effort()) ? spec.effort() : Effort.FAST,
                spec.swapSize(),
                spec.seed(),
                SCALINGS.contains(spec.scaling()) ? spec.scaling() : Scaling.NONE,
                GEOMETRIES.contains(spec.geometry()) ? spec.geometry() : Geometry.EUCLIDEAN,
                spec.timeLimit(),
                spec.datasetId());
    }

    /** A new algorithm must answer with a goal of one of the four that {@link #readGoal} reads. */
    private static Goal standIn(Goal goal) {
        return switch (Algorithm.of(goal)) {
            case KMEANS, BICRITERIA_KMEANS, SOS_FL, CHOOSE_K -> goal;
            case KMEDIAN -> GoalOptions.goal(GoalOptions.of(goal).with(JobOptionTable.ALGORITHM, Algorithm.KMEANS));
            case FACILITY_LOCATION ->
                GoalOptions.goal(GoalOptions.of(goal).with(JobOptionTable.ALGORITHM, Algorithm.SOS_FL));
        };
    }
}
