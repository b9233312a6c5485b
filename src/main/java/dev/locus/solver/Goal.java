package dev.locus.solver;

/** The problem to solve, with the numbers that define it. */
public sealed interface Goal {
    /** The way to tell goals apart: a new goal adds a method to the visitor, and so every user must learn of it. */
    <T> T accept(Visitor<T> visitor);

    /** Something that depends on the kind of goal. It gains a method with each new kind. */
    interface Visitor<T> {
        T kMeans(KMeans goal);

        T bicriteria(Bicriteria goal);

        T facilityLocation(FacilityLocation goal);

        T chooseK(ChooseK goal);

        T kMedian(KMedian goal);

        T distanceFacilityLocation(DistanceFacilityLocation goal);
    }

    /** Exactly {@code k} centres, fixed ones included. */
    record KMeans(int k) implements Goal {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.kMeans(this);
        }
    }

    /** Floor((1 + epsilon) k) centres, measured against the optimum with {@code k}. */
    record Bicriteria(int k) implements Goal {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.bicriteria(this);
        }
    }

    /** Any number of centres, each free one at {@code facilityCost}. That may be 0 if every candidate has a cost. */
    record FacilityLocation(double facilityCost) implements Goal {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.facilityLocation(this);
        }
    }

    /** Every k of a range, of which the best silhouette wins. {@code kMin} is at least 1. */
    record ChooseK(int kMin, int kMax) implements Goal {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.chooseK(this);
        }
    }

    /** As {@link KMeans}, for the sum of distances and not of their squares. */
    record KMedian(int k) implements Goal {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.kMedian(this);
        }
    }

    /** As {@link FacilityLocation}, for the sum of distances and not of their squares. */
    record DistanceFacilityLocation(double facilityCost) implements Goal {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.distanceFacilityLocation(this);
        }
    }
}
