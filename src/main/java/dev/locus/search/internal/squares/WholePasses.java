package dev.locus.search.internal.squares;

import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;

/** Threads nominate points against the centres as they stood at the start of a pass, and one then transfers them in order. */
record WholePasses(Transfers transfers, Leads leads) implements Passes {
    @Override
    public Outcome pass(double tolerance) {
        Points points = transfers.points();
        Centroids centroids = transfers.centroids();
        double errorBefore = centroids.totalError();
        double[] before = centroids.centers().clone();
        NearestCenters index = NearestCenters.of(Points.of(before, points.dimensions()));
        int made = transfers.inTurn(transfers
                .workers()
                .mapRanges(points.size(), index.rowsPerTask(), (from, to) -> nominate(index, from, to)));
        leads.drifted(before, centroids.centers());
        double error = centroids.totalError();
        return new Outcome(made, made == 0 || errorBefore - error <= tolerance * error);
    }

    private Nominations nominate(NearestCenters index, int from, int to) {
        var nominations = new Nominations();
        var rows = new int[to - from];
        leads.charge(from, to);
        int count = transfers.watch().interrupted() ? 0 : leads.listDoubtful(from, to, rows, 0);
        int[] labels = transfers.labels();
        Centroids centroids = transfers.centroids();
        if (count > 0) {
            index.find(transfers.points(), rows, count, (row, nearest, nearestDistance, second, secondDistance) -> {
                boolean atNearest = nearest == labels[row];
                double lead = atNearest ? centroids.lead(row, nearest, nearestDistance, second, secondDistance) : 0;
                leads.set(row, lead);
                if (lead <= 0) {
                    nominations.add(row, atNearest ? second : nearest);
                }
            });
        }
        return nominations;
    }
}
