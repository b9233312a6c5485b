package dev.locus.search.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Partitions;
import dev.locus.geometry.internal.Widths;
import dev.locus.search.internal.squares.RivalMeetings.Meeting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Passes over many wide points. They meet all centres in waves, and the centres move after each wave, so that later points
 * meet better ones. Where centres are many, a wave also serves as a scout: it names each cluster's {@link Rivals}, and
 * all other points then meet only those, which is many times cheaper.
 */
final class WavePasses implements Passes {
    private static final long MIN_VALUES = 1 << 18;

    /** More waves gain little, and leave fewer tasks in each. */
    private static final int WAVES = 6;

    /** Waves take turns in stripes of so many points, so that each resembles the whole even if the points are sorted. */
    private static final int STRIPE = 64;

    /** Meeting all centres is slow beside the rest of a job, so it must gain so many times the tolerance. */
    private static final double PRICE = 3;

    /** The same where rivals are to be had. */
    private static final double PRICE_BESIDE_RIVALS = 10;

    /** A meeting's points: enough to pay for laying their centres out. */
    private static final int MEETING_POINTS = 128;

    /** Meetings go in so many rounds, between which the centres move. */
    private static final int MEETING_ROUNDS = 3;

    private final Transfers transfers;
    private final Points points;
    private final int[] labels;
    private final Centroids centroids;
    private final Workers workers;
    private final Leads leads;
    private final Rivals rivals;
    private final RivalMeetings meetings;

    WavePasses(Transfers transfers, Leads leads, Rivals rivals) {
        this.transfers = transfers;
        this.points = transfers.points();
        this.labels = transfers.labels();
        this.centroids = transfers.centroids();
        this.workers = transfers.workers();
        this.leads = leads;
        this.rivals = rivals;
        this.meetings = new RivalMeetings(points, centroids);
    }

    static boolean suit(long points, int dimensions) {
        return dimensions >= Widths.MIN_WIDE_DIMENSIONS && points * dimensions >= MIN_VALUES;
    }

    @Override
    public Outcome pass(double tolerance) {
        return centroids.size() > 2 * Rivals.MAX_RIVALS ? scoutedPass(tolerance) : plainPass(tolerance);
    }

    private Outcome plainPass(double tolerance) {
        double[] centersBefore = centroids.centers().clone();
        double before = centroids.totalError();
        leads.charge();
        int made = 0;
        for (int wave = 0; wave < WAVES && !transfers.watch().interrupted(); wave++) {
            made += meetAll(wave);
        }
        leads.drifted(centersBefore, centroids.centers());
        return new Outcome(made, made == 0 || gainSince(before) <= PRICE * tolerance);
    }

    /** A rough pass ends as soon as a wave shows that the rivals have left little for the others to find. */
    private Outcome scoutedPass(double tolerance) {
        double beforePass = centroids.totalError();
        int made = 0;
        for (int wave = 0; wave < WAVES && !transfers.watch().interrupted(); wave++) {
            double[] centersBefore = centroids.centers().clone();
            double before = centroids.totalError();
            leads.charge();
            made += meetAll(wave);
            double foreseen = WAVES * gainSince(before);
            made += meetRivals();
            leads.drifted(centersBefore, centroids.centers());
            if (tolerance >= ROUGH_TOLERANCE
                    && Math.max(foreseen, 2 * gainSince(before)) <= PRICE_BESIDE_RIVALS * tolerance) {
                return new Outcome(made, true);
            }
        }
        return new Outcome(made, made == 0 || gainSince(beforePass) <= PRICE_BESIDE_RIVALS * tolerance);
    }

    /** As a share of the error. */
    private double gainSince(double errorBefore) {
        double error = centroids.totalError();
        return error > 0 ? (errorBefore - error) / error : 0;
    }

    private int meetAll(int wave) {
        var rows = new int[labels.length / WAVES + 2 * STRIPE];
        int count = 0;
        for (long from = (long) wave * STRIPE; from < labels.length; from += WAVES * STRIPE) {
            count = leads.listDoubtful((int) from, (int) Math.min(labels.length, from + STRIPE), rows, count);
        }
        if (count == 0) {
            return 0;
        }
        NearestCenters index = NearestCenters.of(Points.of(centroids.centers(), points.dimensions()));
        return transfers.together(workers.mapRanges(
                count, index.rowsPerTask(), (from, to) -> nominate(index, Arrays.copyOfRange(rows, from, to))));
    }

    private Nominations nominate(NearestCenters index, int[] rows) {
        var nominations = new Nominations();
        if (!transfers.watch().interrupted()) {
            index.find(points, rows, rows.length, (row, nearest, nearestDistance, second, secondDistance) -> {
                rivals.metAll(row, second);
                leads.set(row, consider(row, nearest, nearestDistance, second, secondDistance, nominations));
            });
        }
        return nominations;
    }

    /** No lead grows here, since a centre that was not met may have come near. */
    private int meetRivals() {
        List<Meeting> planned = planMeetings();
        int made = 0;
        for (int round = 0; round < MEETING_ROUNDS; round++) {
            int first = round;
            int count = (planned.size() - round + MEETING_ROUNDS - 1) / MEETING_ROUNDS;
            made += transfers.together(
                    workers.map(count, task -> nominate(planned.get(first + task * MEETING_ROUNDS))));
        }
        return made;
    }

    private List<Meeting> planMeetings() {
        int[][] members = Partitions.members(labels, centroids.size());
        var planned = new ArrayList<Meeting>();
        workers.map(members.length, cluster -> planMeetings(cluster, members[cluster]))
                .forEach(planned::addAll);
        return planned;
    }

    private List<Meeting> planMeetings(int cluster, int[] members) {
        int[] rows = Arrays.stream(members).filter(leads::isDoubtful).toArray();
        int[] centers = rivals.of(cluster, rows.length == 0 ? rows : members);
        var planned = new ArrayList<Meeting>();
        for (int from = 0; from < rows.length && centers.length > 1; from += MEETING_POINTS) {
            int to = Math.min(rows.length, from + MEETING_POINTS);
            planned.add(new Meeting(Arrays.copyOfRange(rows, from, to), centers));
        }
        return planned;
    }

    private Nominations nominate(Meeting meeting) {
        var nominations = new Nominations();
        if (!transfers.watch().interrupted()) {
            meetings.hold(meeting, (row, nearest, nearestDistance, second, secondDistance) -> {
                rivals.met(row, second);
                consider(row, nearest, nearestDistance, second, secondDistance, nominations);
            });
        }
        return nominations;
    }

    /** Nominates the point if a transfer would gain, and returns its lead. */
    private double consider(
            int row, int nearest, double nearestDistance, int second, double secondDistance, Nominations nominations) {
        int own = labels[row];
        double lead = nearest == own ? centroids.lead(row, own, nearestDistance, second, secondDistance) : 0;
        int target = nearest == own ? second : nearest;
        if (lead <= 0 && target != own && centroids.gain(row, own, target) > 0) {
            nominations.add(row, target);
            rivals.met(row, own);
        }
        return lead;
    }
}
