package dev.locus.datasets;

import static dev.locus.datasets.OptionWords.invalid;
import static dev.locus.datasets.OptionWords.named;

import dev.locus.datasets.internal.ColumnNames;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. What is null is detected.
 *
 * @param columns names or 1-based positions; empty for every numeric column that is no identifier and has no other role
 * @param delimiter a space stands for any run of spaces and tabs
 * @param skipLines how many lines, or rows of a sheet, to pass over before looking for the table
 * @param sheet a name or a 1-based position
 * @param geographic whether to read a latitude and a longitude, in that order, and nothing else
 * @param loadColumn the column of {@link SitingValues#loads}, which may be the weight's
 * @param costColumn the column of {@link SitingValues#costs}
 * @param capacityColumn the column of {@link SitingValues#capacities}
 * @param openColumn the column of {@link SitingValues#open}
 * @param categoricalColumns names or positions of the columns that are clustered as {@link Category categories}
 * @param keepColumns names or positions of the columns that {@link Dataset#table} gives back, or {@link #ALL_COLUMNS}
 */
public record ReadOptions(
        List<String> columns,
        @Nullable String weightColumn,
        @Nullable String idColumn,
        Missing missing,
        @Nullable Character delimiter,
        @Nullable Character decimal,
        @Nullable Boolean header,
        int skipLines,
        @Nullable Charset encoding,
        @Nullable String sheet,
        boolean geographic,
        Quote quote,
        @Nullable String loadColumn,
        @Nullable String costColumn,
        @Nullable String capacityColumn,
        @Nullable String openColumn,
        List<String> categoricalColumns,
        List<String> keepColumns) {

    /** Among {@code keepColumns}, it stands for every column. */
    public static final String ALL_COLUMNS = "*";

    public static final ReadOptions DEFAULT = builder().build();

    /** Without categories, and without kept columns. */
    public ReadOptions(
            List<String> columns,
            @Nullable String weightColumn,
            @Nullable String idColumn,
            Missing missing,
            @Nullable Character delimiter,
            @Nullable Character decimal,
            @Nullable Boolean header,
            int skipLines,
            @Nullable Charset encoding,
            @Nullable String sheet,
            boolean geographic,
            Quote quote,
            @Nullable String loadColumn,
            @Nullable String costColumn,
            @Nullable String capacityColumn,
            @Nullable String openColumn) {
        this(
                columns,
                weightColumn,
                idColumn,
                missing,
                delimiter,
                decimal,
                header,
                skipLines,
                encoding,
                sheet,
                geographic,
                quote,
                loadColumn,
                costColumn,
                capacityColumn,
                openColumn,
                List.of(),
                List.of());
    }

    /** With double quotes, and none of the columns for siting. */
    public ReadOptions(
            List<String> columns,
            @Nullable String weightColumn,
            @Nullable String idColumn,
            Missing missing,
            @Nullable Character delimiter,
            @Nullable Character decimal,
            @Nullable Boolean header,
            int skipLines,
            @Nullable Charset encoding,
            @Nullable String sheet,
            boolean geographic) {
        this(
                columns,
                weightColumn,
                idColumn,
                missing,
                delimiter,
                decimal,
                header,
                skipLines,
                encoding,
                sheet,
                geographic,
                Quote.DOUBLE,
                null,
                null,
                null,
                null);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Takes options as users type them. Null leaves the default; a bad value is a {@link DatasetException}. */
    public static final class Builder {
        private List<String> columns = List.of();
        private List<String> categoricalColumns = List.of();
        private List<String> keepColumns = List.of();
        private @Nullable String weightColumn;
        private @Nullable String idColumn;
        private @Nullable String loadColumn;
        private @Nullable String costColumn;
        private @Nullable String capacityColumn;
        private @Nullable String openColumn;
        private Missing missing = Missing.DROP;
        private @Nullable Character delimiter;
        private @Nullable Character decimal;
        private @Nullable Boolean header;
        private int skipLines;
        private @Nullable Charset encoding;
        private @Nullable String sheet;
        private boolean geographic;
        private Quote quote = Quote.DOUBLE;

        private Builder() {}

        /** Comma-separated. A name that holds a comma goes in double quotes, as in CSV. */
        public Builder columns(@Nullable String value) {
            columns = ColumnNames.split(value, "columns");
            return this;
        }

        /** Written as {@link #columns} is. */
        public Builder categoricalColumns(@Nullable String value) {
            categoricalColumns = ColumnNames.split(value, "categoricalColumns");
            return this;
        }

        /** Written as {@link #columns} is, or {@code *}. */
        public Builder keepColumns(@Nullable String value) {
            keepColumns = ColumnNames.split(value, "keepColumns");
            return this;
        }

        public Builder weightColumn(@Nullable String value) {
            weightColumn = named("weightColumn", value);
            return this;
        }

        public Builder idColumn(@Nullable String value) {
            idColumn = named("idColumn", value);
            return this;
        }

        public Builder loadColumn(@Nullable String value) {
            loadColumn = named("loadColumn", value);
            return this;
        }

        public Builder costColumn(@Nullable String value) {
            costColumn = named("costColumn", value);
            return this;
        }

        public Builder capacityColumn(@Nullable String value) {
            capacityColumn = named("capacityColumn", value);
            return this;
        }

        public Builder openColumn(@Nullable String value) {
            openColumn = named("openColumn", value);
            return this;
        }

        public Builder missing(@Nullable String value) {
            missing = switch (value == null ? "drop" : value.toLowerCase(Locale.ROOT)) {
                case "drop" -> Missing.DROP;
                case "mean" -> Missing.MEAN;
                case "error" -> Missing.ERROR;
                default -> throw invalid("missing", "drop, mean or error");
            };
            return this;
        }

        public Builder delimiter(@Nullable String value) {
            delimiter = value == null ? null : OptionWords.delimiter(value);
            return this;
        }

        public Builder quote(@Nullable String value) {
            quote = switch (value == null ? "double" : value.toLowerCase(Locale.ROOT)) {
                case "double" -> Quote.DOUBLE;
                case "none" -> Quote.NONE;
                default -> throw invalid("quote", "double or none");
            };
            return this;
        }

        public Builder decimal(@Nullable String value) {
            decimal = value == null ? null : OptionWords.decimal(value);
            return this;
        }

        public Builder header(@Nullable Boolean value) {
            header = value;
            return this;
        }

        public Builder skipLines(@Nullable Integer value) {
            if (value != null && value < 0) {
                throw invalid("skipLines", "0 or more");
            }
            skipLines = value == null ? 0 : value;
            return this;
        }

        public Builder encoding(@Nullable String value) {
            try {
                encoding = value == null ? null : Charset.forName(value.replaceFirst("(?i)-sig$", ""));
            } catch (IllegalArgumentException unknown) {
                throw invalid("encoding", "a character set such as utf-8, utf-16le, windows-1251 or shift_jis");
            }
            return this;
        }

        public Builder sheet(@Nullable String value) {
            sheet = named("sheet", value);
            return this;
        }

        public Builder geographic(boolean value) {
            geographic = value;
            return this;
        }

        public ReadOptions build() {
            return new ReadOptions(
                    columns,
                    weightColumn,
                    idColumn,
                    missing,
                    delimiter,
                    decimal,
                    header,
                    skipLines,
                    encoding,
                    sheet,
                    geographic,
                    quote,
                    loadColumn,
                    costColumn,
                    capacityColumn,
                    openColumn,
                    categoricalColumns,
                    keepColumns);
        }
    }
}
