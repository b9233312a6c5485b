package dev.locus.datasets;

import static dev.locus.datasets.Reads.assertReads;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArffTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            @relation r¶@attribute x numeric¶@attribute y real¶@attribute class {1,2,3}¶@data¶1.5,2.5,1¶8.5,9.5,2 => x,y => 1.5 2.5 8.5 9.5 =>\s
            % It's old¶¶@RELATION 'a b'¶@ATTRIBUTE→'x 1' INTEGER [0,9]¶@attribute c{a,b}¶@DATA¶% 1,2¶1, a % note¶2→b => x 1 => 1 2 =>\s
            @relation r¶@attribute x numeric¶@attribute y real¶@attribute s string¶@attribute d date "yyyyMMdd"¶@data¶1,2,'a, \\'b',20240131¶3,4,"12",20240201 => x,y => 1 2 3 4 =>\s
            @relation r¶@attribute x numeric¶@attribute y real¶@attribute c {a,b}¶@data¶{1 2, 2 b}¶{}¶{0 3} => x,y => 0 2 0 0 3 0 =>\s
            @relation r¶@attribute x numeric¶@attribute y real¶@attribute c {a b,c}¶@data¶1,?,c¶1,,c¶3,4,a b => x,y => 3 4 => Dropped 2 rows
            @relation r¶@attribute x numeric¶@attribute y real¶@data¶1,2¶3,4,{5} => x,y => 1 2 3 4 => weightColumn=weight
            """)
    void readsTheNumericAttributes(String file, String columns, String values, @Nullable String warnings) {
        assertReads(read(file), columns, values, warnings);
    }

    @Test
    void otherAttributesServeWhenNamed() {
        Dataset dataset = read(
                "%" + " long".repeat(500)
                        + "¶@relation r¶@attribute s string¶@attribute c {4,5}¶@data¶'a, b',5¶{0 z},{3}",
                options().columns("c").idColumn("s").weightColumn("weight"));

        assertThat(dataset.points().values()).containsExactly(5, 4);
        assertThat(dataset.points().weights()).containsExactly(1, 3);
        assertThat(requireNonNull(dataset.preview()).rows().get(0))
                .isEqualTo(new Preview.Row(6, "a, b", List.of(5.0), false));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            @relation r¶@attribute x numeric¶@attribute y real¶@data¶1,2¶3 => 6 => fewer values
            @relation r¶@attribute x numeric¶@attribute y real¶@data¶1,2,3 => 5 => more values
            @relation r¶@attribute x numeric¶@attribute y real¶@data¶1,2¶3,oops => 6 => oops
            @relation r¶@attribute x numeric¶@attribute y real¶@data¶{2 1} => 5 => index
            @relation r¶@attribute x numeric¶@attribute y real¶@data¶{0 1, 0 2} => 5 => at most once
            @relation r¶@attribute x numeric¶@attribute y real¶@data¶1,'2 => 5 => quote
            @relation r¶@attribute x numeric¶@attribute y real¶1,2 => 4 => before @data
            @relation r¶@attribute x numeric¶@attribute y real¶@attribute bag relational¶@data => 4 => relational
            """)
    void refusesAtTheLine(String file, int line, String cause) {
        DatasetException refusal = refusal(file, options());

        assertThat(refusal).hasMessageContaining(cause);
        assertThat(refusal.line()).isEqualTo(line);
    }

    @Test
    void aListMayRunOverLinesAndDeclaredNumbersMayHaveLeadingZeros() {
        assertReads(
                read("@relation r¶@attribute c {a,¶b,¶c¶}¶@attribute x numeric¶@data¶a,007¶c,010"), "x", "7 10", null);
    }
}
