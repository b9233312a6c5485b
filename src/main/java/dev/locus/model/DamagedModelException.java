package dev.locus.model;

/** A model that cannot be used. The message is for users, and completes a sentence that begins with the place. */
public final class DamagedModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String pointer;

    public DamagedModelException(String pointer, String complaint) {
        super(complaint);
        this.pointer = pointer;
    }

    /** The place in the document as a JSON Pointer, such as {@code /centers/3/1}. */
    public String pointer() {
        return pointer;
    }
}
