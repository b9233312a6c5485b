package dev.locus.search;

import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.List;

/** A solution in the form that moves work on: clusters in any order, each with its members. */
record Clusters(List<Cluster> list, double sse) {
    static Clusters of(List<Cluster> list) {
        double sse = 0;
        for (Cluster cluster : list) {
            sse += cluster.error();
        }
        return new Clusters(list, sse);
    }

    static Clusters of(Problem problem, Solution solution) {
        int[][] members = members(solution);
        var list = new ArrayList<Cluster>();
        for (int label = 0; label < members.length; label++) {
            int fixedIndex = label < problem.fixed().size() ? label : Cluster.FREE;
            list.add(Cluster.of(problem, solution.centers().row(label), members[label], fixedIndex));
        }
        return of(list);
    }

    static int[][] members(Solution solution) {
        int n = solution.labels().length;
        return Cluster.membersByLabel(Indices.range(0, n), solution.labels(), n, solution.size());
    }

    int size() {
        return list.size();
    }

    Solution toSolution(Problem problem, boolean settled) {
        int d = problem.dimensions();
        var centers = new double[list.size() * d];
        var labels = new int[problem.points().size()];
        int nextFree = problem.fixed().size();
        for (Cluster cluster : list) {
            int label = cluster.isFixed() ? cluster.fixedIndex() : nextFree++;
            System.arraycopy(cluster.center(), 0, centers, label * d, d);
            for (int row : cluster.members()) {
                labels[row] = label;
            }
        }
        return new Solution(Points.of(centers, d), labels, sse, settled);
    }
}
