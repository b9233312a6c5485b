package dev.locus.siting.internal.model;

/**
 * What each client takes of a centre, and how much a centre may and must take. The limits hold for fixed centres too.
 *
 * @param loads one for each client, none negative
 * @param capacity of a centre without one of its own; may be infinite
 * @param fixedCapacities one for each fixed centre; may be infinite
 */
@SuppressWarnings("ArrayRecordComponent")
public record LoadLimits(double[] loads, double minLoad, double capacity, double[] fixedCapacities) {
    /** A sum of loads may pass a limit by this share, so that 0.1 and 0.2 fit into 0.3. */
    public static final double TOLERANCE = 1e-12;

    /** By how much a load is above the given capacity or below the least load; 0 within the tolerance. */
    public double violation(double load, double ownCapacity) {
        if (load > ownCapacity * (1 + TOLERANCE)) {
            return load - ownCapacity;
        }
        return load < minLoad * (1 - TOLERANCE) ? minLoad - load : 0;
    }
}
