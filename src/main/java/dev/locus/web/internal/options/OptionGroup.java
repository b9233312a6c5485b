package dev.locus.web.internal.options;

import dev.locus.jobs.internal.options.JobOptionTable;
import dev.locus.jobs.internal.options.Option;
import java.util.List;

/** Options that a route takes together. */
public enum OptionGroup {
    JOB,
    ARRAYS,
    READING;

    public List<Option<?>> options() {
        return switch (this) {
            case JOB -> JobOptionTable.all();
            case ARRAYS -> ArrayOptionTable.ALL;
            case READING ->
                ReadingOptionTable.ALL.stream()
                        .<Option<?>>map(ReadingOptionTable.Entry::option)
                        .toList();
        };
    }

    public List<String> names() {
        return options().stream().map(Option::name).toList();
    }
}
