package dev.locus.profile;

import dev.locus.datasets.Category;
import dev.locus.geometry.Points;

/** A column of text, whose distinct values are numbered from 0. */
interface LabelColumn {
    int distinct();

    String text(int value);

    /** Adds a point's weight to its value. */
    void count(int point, double weight, Tally tally);

    /** A categorical column. A point whose cell was filled with the mean has a part in every value, as in the centres. */
    record Categorical(Category category, Points points) implements LabelColumn {
        @Override
        public int distinct() {
            return category.values().size();
        }

        @Override
        public String text(int value) {
            return category.values().get(value);
        }

        @Override
        public void count(int point, double weight, Tally tally) {
            for (int value = 0; value < distinct(); value++) {
                tally.add(value, weight * points.get(point, category.firstAxis() + value));
            }
        }
    }
}
