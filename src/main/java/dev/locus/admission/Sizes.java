package dev.locus.admission;

import java.util.Locale;

/** Byte counts as messages show them. */
public final class Sizes {
    private static final double KIB = 1 << 10;
    private static final double MIB = 1 << 20;

    private Sizes() {}

    public static String describe(long bytes) {
        return bytes < MIB
                ? String.format(Locale.ROOT, "%,.1f KiB", bytes / KIB)
                : String.format(Locale.ROOT, "%,.1f MiB", bytes / MIB);
    }
}
