package dev.locus.model.internal;

import dev.locus.geometry.Geometry;

/** The words of the stored format. They are spelled out, so that renaming a constant cannot change them. */
public final class ModelWords {
    private ModelWords() {}

    public static String geometry(Geometry geometry) {
        return switch (geometry) {
            case EUCLIDEAN -> "euclidean";
            case COSINE -> "cosine";
            case GEOGRAPHIC -> "geographic";
        };
    }

    public static String distance(boolean greatCircle) {
        return greatCircle ? "great-circle" : "straight-line";
    }
}
