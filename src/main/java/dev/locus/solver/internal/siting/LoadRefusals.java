package dev.locus.solver.internal.siting;

import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.solver.InfeasibleException;
import dev.locus.solver.internal.input.CenterCount;
import dev.locus.solver.internal.input.PreparedInput;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells, by counting, when no assignment can keep the limits on the loads. */
final class LoadRefusals {
    private final SitingInput input;
    private final SitingProblem problem;
    private final LoadLimits limits;
    private final double total;

    /** The load that every row with a load has, or 0 if they differ. */
    private final double commonLoad;

    /** Of the sites that can take the least load, ascending; null where any number of centres may stand anywhere. */
    private final double @Nullable [] siteCapacities;

    private LoadRefusals(SitingInput input, LoadLimits limits) {
        this.input = input;
        this.problem = input.problem();
        this.limits = limits;
        total = Arrays.stream(limits.loads()).sum();
        double largest = Arrays.stream(limits.loads()).max().orElseThrow();
        commonLoad = Arrays.stream(limits.loads()).allMatch(load -> load == 0 || load == largest) ? largest : 0;
        SiteList sites = problem.sites();
        siteCapacities = sites == null || input.prepared().settings().siting().candidates() == null
                ? null
                : IntStream.range(0, sites.size())
                        .mapToDouble(problem::capacity)
                        .filter(capacity -> !exceeds(leastLoad(), capacity))
                        .sorted()
                        .toArray();
    }

    static void check(SitingInput input) {
        LoadLimits limits = input.problem().limits();
        if (limits != null) {
            var refusals = new LoadRefusals(input, limits);
            refusals.leastAboveMost();
            refusals.rowTooLarge();
            refusals.tooLittleCapacity();
            refusals.tooLittleLoad();
        }
    }

    private static boolean exceeds(double load, double limit) {
        return load > limit * (1 + LoadLimits.TOLERANCE);
    }

    /** What a centre can really take, as rows go whole. */
    private double held(double capacity) {
        return commonLoad > 0 ? commonLoad * Math.floor(capacity / commonLoad * (1 + LoadLimits.TOLERANCE)) : capacity;
    }

    private double leastLoad() {
        return commonLoad > 0
                ? commonLoad * Math.ceil(limits.minLoad() / commonLoad * (1 - LoadLimits.TOLERANCE))
                : limits.minLoad();
    }

    /** The capacities of the most free centres that there can be, the largest that there are. */
    private double[] freeCapacities() {
        int count = problem.countIsFree() ? problem.clients().size() : problem.freeCount();
        if (siteCapacities != null) {
            return Arrays.copyOfRange(
                    siteCapacities, Math.max(0, siteCapacities.length - count), siteCapacities.length);
        }
        var capacities = new double[exceeds(leastLoad(), limits.capacity()) ? 0 : count];
        Arrays.fill(capacities, limits.capacity());
        return capacities;
    }

    private DoubleStream allCapacities() {
        return DoubleStream.concat(Arrays.stream(limits.fixedCapacities()), Arrays.stream(freeCapacities()));
    }

    private void leastAboveMost() {
        double smallestFixed = Arrays.stream(limits.fixedCapacities()).min().orElse(Double.POSITIVE_INFINITY);
        int usable = freeCapacities().length;
        int needed = problem.countIsFree() ? (problem.fixed().size() == 0 ? 1 : 0) : problem.freeCount();
        String least = "Every centre must take a load of at least " + Amounts.exact(leastLoad())
                + (leastLoad() > limits.minLoad() * (1 + LoadLimits.TOLERANCE) ? ", as rows go whole" : "");
        String mend = " Lower minLoad, or raise the capacity.";
        if (exceeds(leastLoad(), smallestFixed)) {
            throw refusal(
                    "minLoad",
                    -1,
                    least + ", but an existing one holds only " + Amounts.exact(smallestFixed) + "." + mend);
        }
        if (usable < needed) {
            throw refusal(
                    "minLoad",
                    -1,
                    least
                            + (siteCapacities == null
                                    ? ", but holds only " + Amounts.exact(limits.capacity()) + "."
                                    : ", but only " + usable + " of the candidates can, and " + needed + " must open.")
                            + mend);
        }
    }

    private void rowTooLarge() {
        double largest = allCapacities().max().orElse(0);
        for (int client = 0; client < limits.loads().length; client++) {
            if (exceeds(limits.loads()[client], largest)) {
                throw refusal(
                        "capacity",
                        input.rowOf(client),
                        "This row's load is " + Amounts.exact(limits.loads()[client])
                                + ", and no centre holds more than " + Amounts.exact(largest)
                                + ". A row goes whole to one centre: raise the capacity, or split the row into several."
                                + weightsAsLoads());
            }
        }
    }

    private String weightsAsLoads() {
        PreparedInput prepared = input.prepared();
        return prepared.settings().siting().loads() == null && prepared.rows().weights() != null
                ? " A row's load is its weight, unless loads or loadColumn gives another."
                : "";
    }

    private void tooLittleCapacity() {
        double held = allCapacities().map(this::held).sum();
        if (!exceeds(total, held)) {
            return;
        }
        long count = allCapacities().count();
        String mend =
                problem.countIsFree() ? "Add candidates, or raise their capacities." : "Raise k, or the capacities.";
        if (siteCapacities == null) {
            double rowsEach = Math.ceil(total / commonLoad / count - LoadLimits.TOLERANCE);
            mend = "Raise capacity to at least "
                    + Amounts.atLeast(commonLoad > 0 ? commonLoad * rowsEach : total / count) + ", or k to at least "
                    + Amounts.exact(Math.ceil(total / held(limits.capacity()) * (1 - LoadLimits.TOLERANCE))) + ".";
        }
        throw refusal(
                "capacity",
                -1,
                "The rows' load is " + Amounts.exact(total) + ", and " + Amounts.centers(count)
                        + (count == 1 ? " holds " : " hold ") + (siteCapacities == null ? "" : "at most ")
                        + Amounts.exact(held) + ". " + mend);
    }

    private void tooLittleLoad() {
        if (limits.minLoad() == 0) {
            return;
        }
        long count = problem.countIsFree()
                ? fewestCenters()
                : CenterCount.of(input.prepared().settings()).most();
        String centers = problem.countIsFree()
                ? "holding it takes " + Amounts.centers(count) + " or more, which"
                : Amounts.centers(count);
        if (exceeds(count * leastLoad(), total)) {
            throw refusal(
                    "minLoad",
                    -1,
                    "The rows' load is " + Amounts.exact(total) + ", and " + centers + " must take at least "
                            + Amounts.exact(count * leastLoad()) + ". Lower minLoad"
                            + (!problem.countIsFree()
                                    ? " or k."
                                    : count > Math.max(1, problem.fixed().size()) ? ", or raise the capacity." : "."));
        }
        long loaded = Arrays.stream(limits.loads()).filter(load -> load > 0).count();
        if (loaded < count) {
            throw refusal(
                    "minLoad",
                    -1,
                    "Only " + loaded + " rows have a load, and each of " + Amounts.centers(count)
                            + " must take one. Lower k, or leave out minLoad.");
        }
    }

    /** The fewest centres that hold the load, fixed ones included. */
    private long fewestCenters() {
        double held = Arrays.stream(limits.fixedCapacities()).map(this::held).sum();
        double[] free = freeCapacities();
        int opened = 0;
        while (opened < free.length && exceeds(total, held)) {
            held += held(free[free.length - ++opened]);
        }
        return Math.max(1, problem.fixed().size() + opened);
    }

    private static InfeasibleException refusal(String field, int row, String message) {
        return new InfeasibleException(field, row, true, message);
    }
}
