package dev.locus.search;

/**
 * What limits the number of centres: a cap or a price.
 *
 * @param maxCenters fixed centres included
 * @param facilityCost the price of each free centre
 */
public record Objective(int maxCenters, double facilityCost) {
    public static Objective capped(int centers) {
        return new Objective(centers, 0);
    }

    public static Objective priced(double facilityCost) {
        return new Objective(Integer.MAX_VALUE, facilityCost);
    }

    public boolean isPriced() {
        return facilityCost > 0;
    }

    /** The first, unless the second costs less. */
    public Solution cheaper(Problem problem, Solution first, Solution second) {
        return cost(problem, first) <= cost(problem, second) ? first : second;
    }

    public double cost(Problem problem, Solution solution) {
        return cost(problem, solution.sse(), solution.size());
    }

    public double cost(Problem problem, double sse, int centerCount) {
        return sse + facilityCost * (centerCount - problem.fixed().size());
    }
}
