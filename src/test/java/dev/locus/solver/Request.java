package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.compute.ComputePool;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.geometry.Scaling;
import java.util.Arrays;
import java.util.List;

/** Builds and runs a job for a test, and holds every result to the promises that all results make. */
final class Request {
    static final Solver SOLVER = new LocalSearchSolver(new ComputePool(1));

    private final Goal goal;
    private double epsilon = 0.05;
    private Effort effort = Effort.BALANCED;
    private long seed;
    private Scaling scaling = Scaling.NONE;
    private Geometry geometry = Geometry.EUCLIDEAN;
    private Points initialCenters;
    private Points fixedCenters;
    private Monitor monitor = Monitor.NONE;
    private Solver solver = SOLVER;
    private List<String> columns = List.of();

    Request(Goal goal) {
        this.goal = goal;
    }

    static Request kMeans(int k) {
        return new Request(new Goal.KMeans(k));
    }

    static Request bicriteria(int k, double epsilon) {
        var request = new Request(new Goal.Bicriteria(k));
        request.epsilon = epsilon;
        return request;
    }

    static Request facilities(double facilityCost) {
        return new Request(new Goal.FacilityLocation(facilityCost));
    }

    static Request chooseK(int kMin, int kMax) {
        return new Request(new Goal.ChooseK(kMin, kMax));
    }

    Request fast() {
        return effort(Effort.FAST);
    }

    Request effort(Effort value) {
        effort = value;
        return this;
    }

    Request seed(long value) {
        seed = value;
        return this;
    }

    Request standardized() {
        scaling = Scaling.STANDARDIZE;
        return this;
    }

    Request geometry(Geometry value) {
        geometry = value;
        return this;
    }

    Request initial(Points centers) {
        initialCenters = centers;
        return this;
    }

    Request fixed(Points centers) {
        fixedCenters = centers;
        return this;
    }

    Request monitor(Monitor value) {
        monitor = value;
        return this;
    }

    Request solver(Solver value) {
        solver = value;
        return this;
    }

    Request columns(String... names) {
        columns = List.of(names);
        return this;
    }

    Settings settings() {
        return new Settings(
                goal,
                epsilon,
                false,
                effort,
                effort.defaultSwapSize(),
                seed,
                scaling,
                geometry,
                initialCenters,
                fixedCenters);
    }

    Clustering on(Points rows) {
        Clustering result = solver.solve(rows, columns, settings(), monitor);
        Points places = result.model().space().embed(rows);
        Points centers = result.model().space().embed(result.model().centers());
        var weights = new double[centers.size()];
        var sizes = new int[centers.size()];
        double sse = 0;
        for (int row = 0; row < rows.size(); row++) {
            int label = result.assignment().labels()[row];
            double distance = Samples.squaredDistance(places, row, centers, label);
            if (!(distance <= Samples.nearestDistance(places, row, centers) * (1 + 1e-12))) {
                throw new AssertionError("Row " + row + " is not labelled with a nearest centre");
            }
            sse += rows.weight(row) * distance;
            weights[label] += rows.weight(row);
            sizes[label]++;
        }
        int fixedCount = fixedCenters == null ? 0 : fixedCenters.size();
        assertThat(result.sse()).isCloseTo(sse, within(1e-10 * sse));
        assertThat(result.sizes()).isEqualTo(sizes);
        assertThat(result.clusterWeights()).isEqualTo(weights);
        assertThat(Arrays.copyOfRange(weights, fixedCount, weights.length)).doesNotContain(0);
        assertThat(result.openingCost())
                .isEqualTo(
                        goal instanceof Goal.FacilityLocation it
                                ? it.facilityCost() * (centers.size() - fixedCount)
                                : 0);
        assertThat(solver.predict(result.model(), rows).labels())
                .isEqualTo(result.assignment().labels());
        return result;
    }

    static double[] sortedCenters(Clustering result) {
        return Arrays.stream(result.model().centers().values()).sorted().toArray();
    }
}
