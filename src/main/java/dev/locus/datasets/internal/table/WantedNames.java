package dev.locus.datasets.internal.table;

import dev.locus.datasets.internal.ColumnNames;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns that some names or positions may mean. Which they do mean is known only once the file has ended. */
record WantedNames(Set<String> keys, Set<Integer> positions) {
    static WantedNames of(List<String> wanted) {
        return new WantedNames(
                wanted.stream()
                        .map(ColumnNames::key)
                        .flatMap(key -> Stream.of(key, ColumnNames.wholeOf(key)))
                        .collect(Collectors.toSet()),
                wanted.stream().map(ColumnNames::position).collect(Collectors.toSet()));
    }

    boolean mayMean(Column column) {
        if (keys.isEmpty()) {
            return false;
        }
        String key = ColumnNames.key(column.name());
        return keys.contains(key) || keys.contains(ColumnNames.listOf(key)) || positions.contains(column.index());
    }
}
