package dev.locus.geometry.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.compute.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatrixTest {
    @Test
    void bothKernelsMultiplyEveryAwkwardShape() {
        var random = new SplittableRandom(0);
        for (int trial = 0; trial < 60; trial++) {
            int rows = random.nextInt(11);
            int depth = random.nextInt(20);
            int columns = random.nextInt(37);
            var left = new Matrix(
                    rows, depth, random.doubles((long) rows * depth, -1, 1).toArray());
            var right = new Matrix(
                    columns,
                    depth,
                    random.doubles((long) columns * depth, -1, 1).toArray());
            for (ProductKernel kernel : List.of(new ScalarProduct(), new VectorProduct())) {
                var product = new Matrix(rows, columns);
                Arrays.fill(product.values(), Double.NaN);
                left.times(right.transposed(), product, Workers.SERIAL, kernel);
                for (int entry = 0; entry < rows * columns; entry++) {
                    int row = entry / columns;
                    int column = entry % columns;
                    double expected = IntStream.range(0, depth)
                            .mapToDouble(i -> left.get(row, i) * right.get(column, i))
                            .sum();
                    assertThat(product.get(row, column)).isCloseTo(expected, within(1e-13));
                }
            }
        }
    }
}
