package dev.locus.datasets.internal.cell;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Points in the well-known text of OGC Simple Features, with the {@code SRID=} that PostGIS puts before it. */
public final class WellKnownText {
    private static final String SRID = "(?i)(?:SRID=(?<srid>\\d{1,9}) ?; ?)?";
    private static final Pattern GEOMETRY = Pattern.compile(
            SRID + "(?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION) *+Z?M? *+(?:EMPTY$|\\([-+.( ]*+\\d)");
    private static final Pattern POINT = Pattern.compile(
            SRID + "(?:MULTI)?POINT *+(?<z>Z)?(?<m>M)? *+(?:EMPTY|\\({1,2}+(?<numbers>[^(),;]++)\\){1,2}+)");

    private WellKnownText() {}

    public static boolean startsGeometry(String text) {
        return GEOMETRY.matcher(plain(text)).lookingAt();
    }

    public static boolean isGeometry(String text) {
        if (!startsGeometry(text)) {
            return false;
        }
        // Its brackets close at the very end, or the text is a line of several fields.
        int depth = 0;
        for (int at = 0; at < text.length() - 1; at++) {
            depth += text.charAt(at) == '(' ? 1 : 0;
            if (text.charAt(at) == ')' && --depth == 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether it names a reference system outside EPSG's range for latitudes and longitudes. */
    public static boolean isProjected(String text) {
        Matcher geometry = GEOMETRY.matcher(plain(text));
        String srid = geometry.lookingAt() ? geometry.group("srid") : null;
        return srid != null && !srid.matches("0|4\\d{3}");
    }

    /** A point's x, y and any z, without its measure; none for an empty point; null for any other text. */
    public static double @Nullable [] parsePoint(String text) {
        Matcher point = POINT.matcher(plain(text));
        if (!point.matches()) {
            return null;
        }
        if (point.group("numbers") == null) {
            return new double[0];
        }
        double[] numbers = VectorText.parse(point.group("numbers"));
        if (numbers == null || numbers.length < 2 || numbers.length > 4) {
            return null;
        }
        boolean measureOnly = point.group("m") != null && point.group("z") == null;
        return Arrays.copyOf(numbers, Math.min(numbers.length, measureOnly ? 2 : 3));
    }

    /** Text that was copied from a page has no-break spaces. */
    private static String plain(String text) {
        return text.replace('\u00A0', ' ');
    }
}
