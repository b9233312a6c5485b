package dev.locus.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.admission.Caller;
import dev.locus.datasets.Dataset;
import dev.locus.datasets.IgnoredColumn;
import dev.locus.datasets.RowIds;
import dev.locus.datasets.RowMap;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.geometry.Space;
import dev.locus.solver.Assignment;
import dev.locus.solver.Bound;
import dev.locus.solver.Clustering;
import dev.locus.solver.CurvePoint;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.solver.Model;
import dev.locus.solver.StopReason;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Small values in which every optional part is present, so that a store that loses one is found out. */
public final class Samples {
    public static final Caller ANN = new Caller("key:ann");
    public static final Caller BOB = new Caller("key:bob");

    private Samples() {}

    public static Dataset dataset() {
        return new Dataset(
                Points.of(new double[] {0, 0.1, 1e-300, -2, 10, 1e9}, 2, new double[] {1, 0, 2.5}),
                List.of("Länge", "'; drop table jobs; --"),
                List.of(new IgnoredColumn("note", "text")),
                new RowIds("name", "abçd".getBytes(UTF_8), new int[] {1, 2, 4, 5}),
                new RowMap(4, new int[] {1}, new int[] {0}, new int[] {2}),
                List.of("1 row was dropped."));
    }

    public static JobInput input() {
        return new JobInput(dataset(), Points.of(new double[] {1, 2}, 2), Points.of(new double[] {3, 4}, 2));
    }

    public static JobSpec spec(Goal goal) {
        return new JobSpec(
                goal,
                0.15,
                true,
                Effort.FAST,
                2,
                Long.MIN_VALUE,
                Scaling.STANDARDIZE,
                Geometry.COSINE,
                Duration.ofMillis(90_500),
                "a-dataset");
    }

    public static Job job(Caller owner, Goal goal, Job.Idempotency idempotency, Instant createdAt) {
        var size = new Job.Size(3, 2, input().bytes(), 1000);
        return new Job(
                UUID.randomUUID().toString(), owner, spec(goal), size, idempotency, createdAt, JobStatus.PENDING);
    }

    public static Clustering clustering(StopReason stopReason) {
        var space = new Space(Geometry.COSINE, new double[] {0.5, 1.5}, new double[] {2, 3});
        return new Clustering(
                new Model(Points.of(new double[] {3, 4, 10, 1e9}, 2), space),
                new Assignment(new int[] {0, 0, 1}, new double[] {0.1, 0.2, 0}),
                new int[] {2, 1},
                new double[] {1, 2.5},
                new double[] {0.01, 0},
                0.01,
                20,
                stopReason,
                new Bound(20, 1.0005, true, "dual", new Bound.Certificate(10, new double[] {5, 5, 10})),
                0.5,
                List.of(new CurvePoint(1, 9, null, 8.99, null), new CurvePoint(2, 0.01, 0.7, 0.0, 8.99)),
                List.of("A warning."));
    }

    public static JobResult result() {
        return JobResult.of(
                clustering(StopReason.PROVEN),
                spec(new Goal.KMeans(2)),
                input(),
                new JobResult.Provenance("1.2.3", "17", "scalar", 2));
    }

    public static JobRows rows() {
        Clustering clustering = clustering(StopReason.PROVEN);
        return new JobRows(
                clustering.assignment(),
                clustering.bound().certificate(),
                dataset().rowMap(),
                dataset().ids());
    }
}
