package dev.locus.web.internal.options;

import dev.locus.datasets.Category;
import dev.locus.datasets.ReadOptions;
import dev.locus.jobs.internal.options.Option;
import dev.locus.jobs.internal.options.ValueType;
import java.util.List;
import java.util.function.BiConsumer;

/** Every query parameter that says how to read a file, with the way in which it reaches {@link ReadOptions}. */
public final class ReadingOptionTable {
    /** An option, and the builder's method that takes it. The builder holds the defaults, and checks what is text. */
    public record Entry<T>(Option<T> option, BiConsumer<ReadOptions.Builder, T> setter) {}

    public static final List<Entry<?>> ALL = List.of(
            entry(
                    "columns",
                    ValueType.TEXT,
                    ReadOptions.Builder::columns,
                    "The columns to cluster: names in any letter case, or positions from 1, separated by commas. By default every numeric column that is no identifier, weight or id."),
            entry(
                    "weightColumn",
                    ValueType.TEXT,
                    ReadOptions.Builder::weightColumn,
                    "The column that holds each row's weight."),
            entry(
                    "idColumn",
                    ValueType.TEXT,
                    ReadOptions.Builder::idColumn,
                    "The column that names each row in `labels.csv` and in `siteIds`."),
            entry(
                    "missing",
                    ValueType.words("drop", "mean", "error"),
                    ReadOptions.Builder::missing,
                    "What becomes of a row that lacks a value. Default `drop`, with a warning."),
            entry(
                    "delimiter",
                    ValueType.TEXT,
                    ReadOptions.Builder::delimiter,
                    "`comma`, `semicolon`, `tab`, `pipe`, `whitespace` or one symbol. Detected by default."),
            entry(
                    "decimal",
                    ValueType.TEXT,
                    ReadOptions.Builder::decimal,
                    "The decimal mark: `point` or `comma`. Detected by default."),
            entry(
                    "header",
                    ValueType.BOOLEAN,
                    ReadOptions.Builder::header,
                    "Whether the first row holds the columns' names. Detected by default."),
            entry(
                    "skipLines",
                    ValueType.integer(0, Integer.MAX_VALUE),
                    ReadOptions.Builder::skipLines,
                    "How many lines, or rows of a sheet, to pass over before the table. Default 0."),
            entry(
                    "encoding",
                    ValueType.TEXT,
                    ReadOptions.Builder::encoding,
                    "The character set, such as `utf-8` or `windows-1252`. Detected by default."),
            entry(
                    "sheet",
                    ValueType.TEXT,
                    ReadOptions.Builder::sheet,
                    "The sheet of a workbook: a name, or a position from 1."),
            entry(
                    "quote",
                    ValueType.words("double", "none"),
                    ReadOptions.Builder::quote,
                    "`double` lets double quotes enclose a cell, as in CSV. `none` reads every quote as an ordinary character. Default `double`."),
            entry(
                    "loadColumn",
                    ValueType.TEXT,
                    ReadOptions.Builder::loadColumn,
                    "The column that holds what each row takes of a centre's capacity. By default a row's load is its weight."),
            entry(
                    "costColumn",
                    ValueType.TEXT,
                    ReadOptions.Builder::costColumn,
                    "In a file of candidates, the column that holds the cost of opening each."),
            entry(
                    "capacityColumn",
                    ValueType.TEXT,
                    ReadOptions.Builder::capacityColumn,
                    "In a file of candidates, the column that holds the most load of each."),
            entry(
                    "openColumn",
                    ValueType.TEXT,
                    ReadOptions.Builder::openColumn,
                    "In a file of candidates, the column that says which exist already."),
            entry(
                    "categoricalColumns",
                    ValueType.TEXT,
                    ReadOptions.Builder::categoricalColumns,
                    "The columns to cluster as categories, written as `columns` is. Each value becomes a column of 0 and 1, such as `plan=annual`, which is never scaled. A column may have "
                            + Category.MOST_VALUES + " distinct values."),
            entry(
                    "keepColumns",
                    ValueType.TEXT,
                    ReadOptions.Builder::keepColumns,
                    "The columns to carry along for `rows.csv` and the profile, written as `columns` is, or `*` for all. It does not change what is clustered."));

    private ReadingOptionTable() {}

    private static <T> Entry<T> entry(
            String name, ValueType<T> type, BiConsumer<ReadOptions.Builder, T> setter, String meaning) {
        return new Entry<>(Option.of(name, type, meaning), setter);
    }
}
