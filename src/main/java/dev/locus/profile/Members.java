package dev.locus.profile;

/** The points in the order of their clusters. A <em>position</em> is a place in that order. */
final class Members {
    private final int[] labels;
    private final int[] starts;
    private final int[] points;

    Members(int[] labels, int clusters) {
        this.labels = labels;
        starts = new int[clusters + 1];
        for (int label : labels) {
            starts[label + 1]++;
        }
        for (int cluster = 0; cluster < clusters; cluster++) {
            starts[cluster + 1] += starts[cluster];
        }
        points = new int[labels.length];
        int[] next = starts.clone();
        for (int point = 0; point < labels.length; point++) {
            points[next[labels[point]]++] = point;
        }
    }

    static long bytes(int points, int clusters) {
        return Integer.BYTES * (points + 2L * clusters);
    }

    int count() {
        return points.length;
    }

    int start(int cluster) {
        return starts[cluster];
    }

    int end(int cluster) {
        return starts[cluster + 1];
    }

    int size(int cluster) {
        return end(cluster) - start(cluster);
    }

    int pointAt(int position) {
        return points[position];
    }

    int clusterAt(int position) {
        return labels[points[position]];
    }
}
