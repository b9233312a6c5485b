package dev.locus.datasets.internal;

import dev.locus.datasets.DatasetException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the latitude and the longitude among a table's columns. */
public final class Coordinates {
    public static final String OTHER_COLUMN = "neither latitude nor longitude";

    public static final String NO_CATEGORIES =
            "categoricalColumns cannot be clustered with geometry=geographic, which takes a latitude and a longitude"
                    + " alone. To carry such columns along, name them in keepColumns instead.";

    public static final String WRAPPED = "The longitudes run from 0 to 360, and were read as -180 to 180: 359 is -1.";

    private enum Axis {
        LATITUDE(
                "y",
                "geometry.coordinates[1]",
                Set.of("lat", "latitude", "lattitude", "latitud", "latitudine", "breite", "breitengrad", "широта")),
        LONGITUDE(
                "x",
                "geometry.coordinates[0]",
                Set.of("lon", "lng", "long", "longitude", "longitud", "longitudine", "länge", "längengrad", "долгота"));

        private final String mapAxis;
        private final String geoJsonPath;

        @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
        private final Set<String> words;

        Axis(String mapAxis, String geoJsonPath, Set<String> words) {
            this.mapAxis = mapAxis;
            this.geoJsonPath = geoJsonPath;
            this.words = words;
        }

        /** How surely a name means this axis: 0 for not at all. */
        int match(String name) {
            String key = ColumnNames.key(name);
            if (words.contains(key) || key.equals(geoJsonPath)) {
                return 3;
            }
            if (key.contains(ColumnNames.key(name()))) {
                return 2;
            }
            return ColumnNames.words(name).stream().anyMatch(words::contains) ? 1 : 0;
        }

        /** The index of the one best name, or -1 when none fits. */
        int find(List<String> names) {
            int[] matches = names.stream().mapToInt(this::match).toArray();
            int best = Arrays.stream(matches).max().orElse(0);
            int[] found = IntStream.range(0, names.size())
                    .filter(index -> best > 0 && matches[index] == best)
                    .toArray();
            if (found.length > 1) {
                throw undecided("Each of "
                        + Phrases.list(Arrays.stream(found).mapToObj(names::get).toList()) + " could be the "
                        + ColumnNames.key(name()) + ".");
            }
            return found.length == 0 ? -1 : found[0];
        }
    }

    private Coordinates() {}

    /** Whether the names alone say which two columns to take. */
    public static boolean areNamed(List<String> names) {
        return Axis.LATITUDE.find(names) >= 0 && Axis.LONGITUDE.find(names) >= 0;
    }

    /**
     * The indices of the latitude and the longitude.
     *
     * @param chosen whether the user listed these columns, so that their order needs no warning
     */
    public static int[] find(List<String> names, boolean chosen, List<String> warnings) {
        int latitude = Axis.LATITUDE.find(names);
        int longitude = Axis.LONGITUDE.find(names);
        if (latitude >= 0 && longitude >= 0 && latitude != longitude) {
            return new int[] {latitude, longitude};
        }
        var index = new ColumnNames.Index(names);
        int[] axes = {index.of(Axis.LATITUDE.mapAxis), index.of(Axis.LONGITUDE.mapAxis)};
        if (chosen || axes[0] < 0 || axes[1] < 0) {
            if (names.size() != 2) {
                throw undecided("No latitude and longitude were found among " + Phrases.list(names) + ".");
            }
            axes = latitude == 1 || longitude == 0 ? new int[] {1, 0} : new int[] {0, 1};
        }
        if (!chosen) {
            warnings.add(Phrases.quote(names.get(axes[0])) + " was taken for the latitude and "
                    + Phrases.quote(names.get(axes[1])) + " for the longitude. If not, name the columns so.");
        }
        return axes;
    }

    /** Whether any of the names may mean a latitude, and any a longitude. */
    public static boolean areAmong(List<String> names) {
        return Arrays.stream(Axis.values())
                .allMatch(axis -> names.stream()
                        .anyMatch(name ->
                                axis.match(name) > 0 || ColumnNames.key(name).equals(axis.mapAxis)));
    }

    /** Whether longitudes count eastwards all round the globe, as in climate data. */
    public static boolean runTo360(DoubleStream longitudes) {
        DoubleSummaryStatistics range =
                longitudes.filter(degrees -> !Double.isNaN(degrees)).summaryStatistics();
        return range.getMin() >= 0 && range.getMax() > 180 && range.getMax() <= 360;
    }

    public static double signed(double longitude) {
        return longitude > 180 ? longitude - 360 : longitude;
    }

    public static boolean inRange(int axis, double degrees) {
        return Math.abs(degrees) <= (axis == 0 ? 90 : 180);
    }

    public static String outOfRange(int axis, double degrees) {
        return degrees + (axis == 0 ? " is no latitude (-90 to 90)." : " is no longitude (-180 to 180, or 0 to 360).")
                + " Check that the columns are in degrees, and not swapped.";
    }

    private static DatasetException undecided(String cause) {
        return DatasetException.unusable(cause + " Upload the file with columns=LATITUDE,LONGITUDE.")
                .settledBy("columns");
    }
}
