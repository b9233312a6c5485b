package dev.locus.search.internal.squares;

import dev.locus.geometry.Frame;
import dev.locus.geometry.Kernels;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import dev.locus.geometry.Sites;
import dev.locus.geometry.Tile;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Ranks a few centres for members of one cluster, in floats from that cluster's centre. Thread-safe. */
final class RivalMeetings {
    private final Points points;
    private final Centroids centroids;
    private final Queue<Scratch> idleScratch = new ConcurrentLinkedQueue<>();

    private record Scratch(Tile tile, Sites sites) {}

    /** Some members of one cluster, and the centres that they are to meet, their own being the last. */
    @SuppressWarnings("ArrayRecordComponent")
    record Meeting(int[] rows, int[] centers) {}

    RivalMeetings(Points points, Centroids centroids) {
        this.points = points;
        this.centroids = centroids;
    }

    /** Reports each member's two nearest among the meeting's centres, as far as floats can tell. */
    void hold(Meeting meeting, NearestCenters.Listener listener) {
        int d = points.dimensions();
        int[] centers = meeting.centers();
        int[] rows = meeting.rows();
        double[] own = centroids.center(centers[centers.length - 1]);
        Frame frame = Frame.around(own, Kernels.squaredDistance(own, 0, centroids.centers(), centers[0] * d, d));
        Scratch idle = idleScratch.poll();
        Scratch scratch = idle == null ? new Scratch(new Tile(d), new Sites(d)) : idle;
        Tile tile = scratch.tile();
        scratch.sites().load(frame, centroids.centers(), centers);
        tile.load(frame, points, rows, 0, rows.length);
        tile.rank(scratch.sites());
        double unit = frame.unscale(1);
        for (int point = 0; point < rows.length; point++) {
            listener.found(
                    rows[point],
                    centers[tile.nearest(point)],
                    unit * Math.max(0, tile.nearestDistance(point)),
                    centers[tile.second(point)],
                    unit * tile.secondDistance(point));
        }
        idleScratch.add(scratch);
    }
}
