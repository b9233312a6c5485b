package dev.locus.datasets.internal;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.Quote;
import dev.locus.datasets.ReadOptions;
import java.util.List;

/** The formats that are read. */
public enum Format {
    DELIMITED("text", "a text table"),
    JSON("json", "JSON"),
    NPY("npy", "a .npy array"),
    PARQUET("parquet", "Parquet"),
    ARROW("arrow", "Arrow"),
    XLSX("xlsx", "an xlsx workbook"),
    ARFF("arff", "ARFF"),
    TSPLIB("tsplib", "TSPLIB"),
    WORD_VECTORS("word-vectors", "a list of word vectors");

    private final String label;
    private final String description;

    Format(String label, String description) {
        this.label = label;
        this.description = description;
    }

    /** Its name in a {@link Preview}. */
    public String label() {
        return label;
    }

    /** What a message calls it. */
    public String description() {
        return description;
    }

    /** Whether it says which columns are numbers, so that 007 is no code. */
    public boolean declaresNumbers() {
        return this == ARFF || this == TSPLIB;
    }

    /** Whether its last row may sum up the others. */
    public boolean mayHaveTotals() {
        return this != ARFF && this != TSPLIB && this != WORD_VECTORS;
    }

    /** Refuses an option that would do nothing for this format. */
    public void check(ReadOptions options) {
        allow("delimiter", options.delimiter() != null, DELIMITED);
        allow("quote", options.quote() == Quote.NONE, DELIMITED, WORD_VECTORS);
        allow("sheet", options.sheet() != null, XLSX);
        allow("skipLines", options.skipLines() > 0, DELIMITED, XLSX);
        allow("encoding", options.encoding() != null, DELIMITED, JSON, ARFF, TSPLIB, WORD_VECTORS);
        allow("header", options.header() != null, DELIMITED, XLSX, JSON);
        if (!options.categoricalColumns().isEmpty() && options.geographic()) {
            throw DatasetException.unusable(Coordinates.NO_CATEGORIES).settledBy("categoricalColumns");
        }
        allow(
                "categoricalColumns",
                !options.categoricalColumns().isEmpty(),
                DELIMITED,
                XLSX,
                JSON,
                ARFF,
                PARQUET,
                ARROW,
                NPY,
                WORD_VECTORS);
        allow("decimal", options.decimal() != null, DELIMITED, XLSX, JSON);
    }

    private void allow(String option, boolean given, Format... formats) {
        if (given && !List.of(formats).contains(this)) {
            throw DatasetException.badOption(
                    option, "The file is " + description + ", to which " + option + " does not apply. Leave it out.");
        }
    }
}
