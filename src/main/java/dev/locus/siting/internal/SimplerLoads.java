package dev.locus.siting.internal;

import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Restates a problem's loads so that the quickest exact assignment applies. Solutions and their costs stay the same. */
final class SimplerLoads {
    private SimplerLoads() {}

    /** Limits that no assignment can break are dropped. Equal loads become 1, and their limits whole numbers. */
    static SitingProblem of(SitingProblem problem) {
        LoadLimits limits = problem.limits();
        if (limits == null) {
            return problem;
        }
        SiteList sites = problem.sites();
        double[] siteCapacities = sites == null ? null : sites.capacities();
        double smallest = DoubleStream.concat(
                        Arrays.stream(limits.fixedCapacities()),
                        siteCapacities == null ? DoubleStream.of(limits.capacity()) : Arrays.stream(siteCapacities))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        if (limits.minLoad() == 0 && Arrays.stream(limits.loads()).sum() <= smallest) {
            return restated(problem, null, null);
        }
        double unit = Arrays.stream(limits.loads()).max().orElseThrow();
        if (unit == 0 || Arrays.stream(limits.loads()).anyMatch(load -> load != 0 && load != unit)) {
            return problem;
        }
        DoubleUnaryOperator held = capacity -> Math.floor(capacity / unit * (1 + LoadLimits.TOLERANCE / 2));
        var counted = new LoadLimits(
                unit == 1
                        ? limits.loads()
                        : Arrays.stream(limits.loads()).map(load -> load / unit).toArray(),
                Math.ceil(limits.minLoad() / unit * (1 - LoadLimits.TOLERANCE / 2)),
                held.applyAsDouble(limits.capacity()),
                Arrays.stream(limits.fixedCapacities()).map(held).toArray());
        return restated(
                problem,
                counted,
                siteCapacities == null
                        ? null
                        : Arrays.stream(siteCapacities).map(held).toArray());
    }

    private static SitingProblem restated(
            SitingProblem problem, @Nullable LoadLimits limits, double @Nullable [] siteCapacities) {
        SiteList sites = problem.sites();
        return new SitingProblem(
                problem.clients(),
                problem.metric(),
                problem.sphereRadius(),
                problem.fixed(),
                problem.freeCount(),
                problem.facilityCost(),
                sites == null ? null : new SiteList(sites.places(), sites.costs(), siteCapacities),
                limits,
                problem.squaredReach());
    }
}
