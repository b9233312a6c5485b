package dev.locus.spark.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.spark.Frames;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderedMergeTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 16, 17, 260})
    void resultsAreJoinedInTheOrderOfTheirPartitions(int partitions) {
        List<String> words =
                IntStream.range(0, partitions).mapToObj(i -> i + ";").toList();
        var results = Frames.context().parallelize(words, partitions).filter(word -> !word.equals("5;"));
        assertThat(OrderedMerge.of(results, String::concat))
                .contains(String.join("", words).replace(";5;", ";"));
    }
}
