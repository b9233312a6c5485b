package dev.locus.datasets.internal.typed;

/** A breach of a format's rules. {@link TypedFile} words it for the user. */
public final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** @param finding a clause, such as "its footer is missing" */
    public Damage(String finding) {
        super(finding);
    }

    public static void unless(boolean sound, String finding) {
        if (!sound) {
            throw new Damage(finding);
        }
    }
}
