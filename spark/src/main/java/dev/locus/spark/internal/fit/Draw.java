package dev.locus.spark.internal.fit;

import dev.locus.geometry.Points;
import dev.locus.spark.internal.rows.Block;
import dev.locus.spark.internal.rows.BlockBuilder;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.SplittableRandom;

/**
 * One partition's part of a sample. A drawn row carries the weight of those it stands for. The same rows and seed give the
 * same part, so a task that is run again changes nothing.
 */
final class Draw implements Iterator<Block> {
    private final Iterator<Block> blocks;
    private final Chances chances;
    private final SplittableRandom random;
    private final BlockBuilder drawn;
    private final double[] values;
    private final Queue<Block> ready = new ArrayDeque<>();

    Draw(Iterator<Block> blocks, int dimensions, Chances chances, long seed) {
        this.blocks = blocks;
        this.chances = chances;
        this.random = new SplittableRandom(seed).split();
        this.drawn = new BlockBuilder(dimensions);
        this.values = new double[dimensions];
    }

    @Override
    public boolean hasNext() {
        while (ready.isEmpty() && blocks.hasNext()) {
            drawFrom(blocks.next().points());
        }
        if (ready.isEmpty() && !drawn.isEmpty()) {
            ready.add(drawn.build());
        }
        return !ready.isEmpty();
    }

    @Override
    public Block next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return ready.remove();
    }

    private void drawFrom(Points rows) {
        double[] rowChances = chances.of(rows);
        for (int row = 0; row < rowChances.length; row++) {
            if (random.nextDouble() < rowChances[row]) {
                rows.copyRow(row, values, 0);
                drawn.add(values, rows.weight(row) / Math.min(1, rowChances[row]));
                if (drawn.isFull()) {
                    ready.add(drawn.build());
                }
            }
        }
    }
}
