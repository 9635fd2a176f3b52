package kata.uniquepriorityqueue;

import static stepwise.kit.Growth.LOGARITHMIC;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import stepwise.kit.Because;
import stepwise.kit.Cost;
import stepwise.kit.Families;
import stepwise.kit.Gen;
import stepwise.kit.Item;
import stepwise.kit.Sequences;
import stepwise.kit.Values;

class CostTest {
    @Test
    void peeksAndFindsWithoutComparing() {
        Gen<Item> items = Values.rankedItems();
        Sequences.from(
                        Gen.from(trial -> trial.counter("comparisons in peek and contains")),
                        comparisons -> new UniquePriorityQueue<Item>(comparisons.comparator(Item.BY_RANK)))
                .run("offer", items, (comparisons, item) -> {}, UniquePriorityQueue::offer)
                .often()
                .run("remove", items, (comparisons, item) -> {}, UniquePriorityQueue::remove)
                .run("poll", comparisons -> {}, UniquePriorityQueue::poll)
                .observe((trial, comparisons, queue) -> {
                    Item item = trial.draw(items);
                    comparisons.reset();
                    trial.call("contains", item).runs(() -> queue.contains(item));
                    trial.call("peek").runs(queue::peek);
                    comparisons
                            .areExactly(0)
                            .because("the smallest item should be at hand, and membership is a matter of equals");
                })
                .upTo(40)
                .agree(50);
    }

    @Test
    void offersFindsAndPollsInLogarithmicTime() {
        Cost.over(List.of(Families.shuffled(), Families.sorted(), Families.allEqual()), CostTest::fillAndDrain)
                .each("item that passes through", n -> n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> n + n / 2)
                .growsAtMost(LOGARITHMIC)
                .because("no call may scan, shift or sort the queue, whatever the scores are");
    }

    @Test
    void removesInLogarithmicTime() {
        // All scores tie, so that searching the items of one score is as slow as searching them all.
        removals(id -> 0)
                .because(
                        "PriorityQueue.remove(Object) and a list search everything; a map can lead straight to the entry");
    }

    @Test
    void removesAmongManyScoresInLogarithmicTime() {
        removals(id -> id).because("the stored item knows its score, and equals can lead straight to the stored item");
    }

    /** While the queue is large, polls and offers take turns, so that work which was put off comes due each time. */
    private static int fillAndDrain(List<Integer> scores) {
        UniquePriorityQueue<HiddenJob> queue = new UniquePriorityQueue<>(HiddenJob.BY_SCORE);
        for (int id = 0; id < scores.size(); id++) {
            HiddenJob job = new HiddenJob(id, scores.get(id));
            if (!queue.contains(job)) {
                queue.offer(job);
            }
        }
        int polled = 0;
        while (queue.size() > 0 && queue.peek().equals(queue.poll())) {
            if (polled < scores.size() / 2) {
                HiddenJob job = new HiddenJob(scores.size() + polled, scores.get(polled));
                queue.offer(job);
                queue.offer(job);
            }
            polled++;
        }
        return polled;
    }

    private static Because removals(IntUnaryOperator score) {
        return Cost.over(List.of(Families.shuffled(), Families.zigzag()), ids -> fillAndRemove(ids, score))
                .each("item that is offered and removed", n -> n)
                .usuallyUpTo(2_048)
                .returns(0)
                .growsAtMost(LOGARITHMIC);
    }

    /** Looks at the queue after each removal, since one that only marks its item leaves work for the other calls. */
    private static int fillAndRemove(List<Integer> ids, IntUnaryOperator score) {
        UniquePriorityQueue<Integer> queue =
                new UniquePriorityQueue<>(Comparator.<Integer>comparingInt(score::applyAsInt));
        for (int id = 0; id < ids.size(); id++) {
            queue.offer(id);
        }
        for (Integer id : ids) {
            if (queue.contains(id) && queue.size() > 0) {
                queue.remove(id);
                queue.remove(id);
                queue.peek();
            }
        }
        return queue.size();
    }
}
