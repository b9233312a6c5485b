package dev.locus.datasets.internal.typed;

/** Takes one column's values in order. Outside a list each value is a row; within one it is an element. */
public interface CellSink {
    /** For a column that is not to be read. */
    CellSink NONE = new CellSink() {
        @Override
        public void take(ValueSource values, int count) {}

        @Override
        public void skip(int count) {}

        @Override
        public boolean isDone() {
            return true;
        }
    };

    /** Takes the next values of a source. It may take fewer if it is done by the end of the row. */
    void take(ValueSource values, int count);

    /** Notes values that are null. */
    void skip(int count);

    default void beginList() {}

    default void endList() {}

    /** Call between two rows, before another column is read. */
    default void flush() {}

    /** Whether further values would be of no use. */
    default boolean isDone() {
        return false;
    }
}
