package dev.locus.model.internal;

import dev.locus.datasets.Category;
import dev.locus.datasets.internal.Coordinates;
import dev.locus.datasets.internal.Phrases;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Space;
import dev.locus.model.DamagedModelException;
import dev.locus.model.ModelDocument;
import java.util.HashSet;
import java.util.List;

/** What a model must keep to. Every model that a job gives does, so no later release may ask for more. */
public final class ModelChecks {
    /** More than a job lets two centres differ in a scaled column, and little enough for the sum of the squares. */
    private static final double MAX_SPREAD = 1e146;

    private final List<String> columns;
    private final Points centers;
    private final Space space;

    private ModelChecks(ModelDocument document) {
        columns = document.columns();
        centers = document.model().centers();
        space = document.model().space();
    }

    public static void check(ModelDocument document) {
        var checks = new ModelChecks(document);
        checks.shape();
        checks.scaling();
        checks.geometry(document.model().greatCircle());
        checks.categories(document.categories());
        for (int center = 0; center < checks.centers.size(); center++) {
            checks.center(center);
        }
    }

    private void shape() {
        if (centers.size() == 0) {
            throw new DamagedModelException("/centers", "is empty. A model needs at least one centre.");
        }
        if (columns.size() != centers.dimensions()) {
            // The scaling is a third witness of the right length.
            throw space.offsets().length == columns.size()
                    ? wrongLength("/centers/0", centers.dimensions())
                    : new DamagedModelException(
                            "/columns",
                            "has length " + columns.size() + ", but the centres have length " + centers.dimensions()
                                    + ".");
        }
        requireDistinct(columns, "/columns/%d");
    }

    private void scaling() {
        double[] offsets = space.offsets();
        double[] divisors = space.divisors();
        if (offsets.length == 0 && divisors.length == 0) {
            return;
        }
        if (offsets.length != columns.size()) {
            throw wrongLength("/scaling/offsets", offsets.length);
        }
        if (divisors.length != columns.size()) {
            throw wrongLength("/scaling/divisors", divisors.length);
        }
        for (int column = 0; column < divisors.length; column++) {
            if (!(divisors[column] > 0)) {
                throw new DamagedModelException(
                        "/scaling/divisors/" + column, "must be above 0, not " + divisors[column] + ".");
            }
        }
    }

    private void geometry(boolean greatCircle) {
        if (space.geometry() != Geometry.GEOGRAPHIC) {
            if (greatCircle) {
                throw new DamagedModelException("/distance", "can be great-circle only in the geographic geometry.");
            }
        } else if (columns.size() != 2) {
            throw new DamagedModelException(
                    "/geometry",
                    "is geographic, which takes two columns, latitude and longitude, not " + columns.size() + ".");
        } else {
            requireUnscaled(0, "Latitude and longitude");
        }
    }

    private void categories(List<Category> categories) {
        if (categories.isEmpty()) {
            return;
        }
        if (space.geometry() != Geometry.EUCLIDEAN) {
            throw new DamagedModelException("/categories", "must be empty unless the geometry is euclidean.");
        }
        requireDistinct(categories.stream().map(Category::column).toList(), "/categories/%d/name");
        int end = columns.size();
        // From the back, where the axes are anchored: the first misfit is then in the category that is at fault.
        for (int index = categories.size() - 1; index >= 0; index--) {
            Category category = categories.get(index);
            if (category.endAxis() != end) {
                throw new DamagedModelException(
                        "/categories/" + index, "is out of place. The categories take the last columns, in order.");
            }
            requireDistinct(category.values(), "/categories/" + index + "/values/%d");
            requireItsColumns(category, index);
            end = category.firstAxis();
        }
        requireUnscaled(end, "The columns of a category");
    }

    private void requireItsColumns(Category category, int index) {
        for (int value = 0; value < category.values().size(); value++) {
            int axis = category.firstAxis() + value;
            String expected = category.column() + "=" + category.values().get(value);
            if (!columns.get(axis).equals(expected)) {
                throw new DamagedModelException(
                        "/categories/" + index + "/values/" + value,
                        "stands for the column " + Phrases.quote(expected) + ", but columns[" + axis + "] is "
                                + Phrases.quote(columns.get(axis))
                                + ". The categories' values must be the last columns, in order.");
            }
        }
    }

    private void requireUnscaled(int firstColumn, String subject) {
        String reason = ". " + subject + " are not scaled.";
        for (int column = firstColumn; column < space.offsets().length; column++) {
            if (space.offsets()[column] != 0) {
                throw new DamagedModelException("/scaling/offsets/" + column, "must be 0" + reason);
            }
            if (space.divisors()[column] != 1) {
                throw new DamagedModelException("/scaling/divisors/" + column, "must be 1" + reason);
            }
        }
    }

    private void center(int center) {
        boolean zero = true;
        for (int axis = 0; axis < columns.size(); axis++) {
            double value = centers.get(center, axis);
            double scaled = space.scaled(value, axis);
            if (!Double.isFinite(scaled)) {
                throw overflow(center, axis);
            }
            if (space.geometry() == Geometry.GEOGRAPHIC && !Coordinates.inRange(axis, value)) {
                throw new DamagedModelException(
                        "/centers/" + center + "/" + axis,
                        "must be a " + (axis == 0 ? "latitude from -90 to 90" : "longitude from -180 to 180") + ", not "
                                + value + ".");
            }
            double first = space.scaled(centers.get(0, axis), axis);
            if (space.geometry() == Geometry.EUCLIDEAN && Math.abs(scaled - first) > MAX_SPREAD) {
                throw overflow(Math.abs(first) > Math.abs(scaled) ? 0 : center, axis);
            }
            zero &= scaled == 0;
        }
        if (zero && space.geometry() == Geometry.COSINE) {
            throw new DamagedModelException(
                    "/centers/" + center,
                    "is all zeros" + (space.offsets().length > 0 ? " once it is scaled" : "")
                            + ", so it has no direction for the cosine geometry.");
        }
    }

    /** Blames the most extreme of the three numbers that make a scaled coordinate. */
    private DamagedModelException overflow(int center, int axis) {
        double value = centers.get(center, axis);
        if (space.offsets().length > 0) {
            double offset = space.offsets()[axis];
            double divisor = space.divisors()[axis];
            if (1 / divisor > Math.max(Math.abs(value), Math.abs(offset))) {
                return overflow("/scaling/divisors/" + axis, divisor);
            }
            if (Math.abs(offset) > Math.abs(value)) {
                return overflow("/scaling/offsets/" + axis, offset);
            }
        }
        return overflow("/centers/" + center + "/" + axis, value);
    }

    private static DamagedModelException overflow(String pointer, double value) {
        return new DamagedModelException(pointer, "is " + value + ", with which squared distances overflow.");
    }

    private DamagedModelException wrongLength(String pointer, int length) {
        return new DamagedModelException(
                pointer,
                "has length " + length + ", but the model has " + Phrases.count(columns.size(), "column") + ".");
    }

    /** @param pointer has {@code %d} in place of the index */
    private static void requireDistinct(List<String> names, String pointer) {
        var seen = new HashSet<String>();
        for (int index = 0; index < names.size(); index++) {
            if (!seen.add(names.get(index))) {
                throw new DamagedModelException(
                        pointer.replace("%d", Integer.toString(index)),
                        "repeats " + Phrases.quote(names.get(index)) + ".");
            }
        }
    }
}
