package dev.locus.admission;

/** How much of anything limited one caller may take. */
public record Shares(double fraction) {
    /** The anonymous caller stands for everybody, and so has the whole. */
    public long of(Caller caller, long total) {
        return caller.equals(Caller.ANONYMOUS) ? total : (long) Math.ceil(fraction * total);
    }
}
