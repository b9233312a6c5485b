package dev.locus.siting.internal.assign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class KeyHeapTest {
    @Test
    void theTopIsTheLowestKeyBeforeAndAfterTheFirstPop() {
        var random = new SplittableRandom(1);
        var heap = new KeyHeap();
        for (int round = 0; round < 200; round++) {
            heap.clear();
            var truth = new PriorityQueue<Integer>();
            int firstPop = random.nextInt(30);
            for (int step = 0; step < 80; step++) {
                if (step < firstPop || truth.isEmpty() || random.nextBoolean()) {
                    int item = random.nextInt(100);
                    heap.push(item - 50, item);
                    truth.add(item);
                } else {
                    heap.pop();
                    truth.remove();
                }
                assertThat(heap.isEmpty()).isEqualTo(truth.isEmpty());
                if (!truth.isEmpty()) {
                    assertThat(heap.topItem()).isEqualTo(truth.element());
                    assertThat(heap.topKey()).isEqualTo(truth.element() - 50f);
                }
            }
        }
    }
}
