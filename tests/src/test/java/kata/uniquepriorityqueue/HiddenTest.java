package kata.uniquepriorityqueue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Callbacks;
import stepwise.kit.Gen;
import stepwise.kit.Item;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Sequences;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    private final UniquePriorityQueue<HiddenJob> queue = new UniquePriorityQueue<>(HiddenJob.BY_SCORE);

    @Test
    @Why("the comparator decides the order, and the smallest comes first")
    void pollsTheSmallestFirst() {
        offerScores(30, 10, 40, 20);
        assertPolls(2, 4, 1, 3);
    }

    @Test
    @Why("equals decides what is a duplicate, and the item that is already queued stays as it is")
    void refusesAnEqualItemWhateverItsScore() {
        offerScores(5, 3);
        assertFalse(offer(1, 0), "the last offer");
        assertEquals(2, queue.size(), "size()");
        assertPolls(2, 1);
    }

    @Test
    @Why("different items with one score are all kept, and come out in the order of their arrival")
    void pollsTiesInArrivalOrder() {
        for (int id : new int[] {7, 2, 9, 4, 1, 8}) {
            offer(id, 5);
        }
        assertPolls(7, 2, 9, 4, 1, 8);
    }

    @Test
    @Why("the argument's score may be stale, so find the stored item by equals and go by that one")
    void findsAndRemovesByEquals() {
        offerScores(10, 20, 30);
        assertTrue(queue.contains(new HiddenJob(3, 0)), "contains job 3, given with score 0");
        assertTrue(remove(3, 0), "the last remove");
        assertFalse(queue.contains(new HiddenJob(3, 30)), "contains job 3");
        assertPolls(1, 2);
    }

    @Test
    @Why("poll has to take the item out of every container that knows it")
    void letsAPolledItemComeBack() {
        offerScores(5, 5);
        after("poll()");
        queue.poll();
        assertFalse(queue.contains(new HiddenJob(1, 5)), "contains job 1");
        assertTrue(offer(1, 5), "the last offer");
        assertPolls(2, 1);
    }

    @Test
    @Why("nothing of its earlier stay may be left: not its score, and not its place")
    void givesAnItemThatComesBackItsNewScore() {
        offerScores(10, 20, 30);
        remove(2, 20);
        offer(2, 40);
        assertPolls(1, 3, 2);
    }

    @Test
    @Why("offer, contains and remove refuse null, and change nothing")
    void refusesNull() {
        calls(Values.rankedItems().orNull()).upTo(8).agree(40);
    }

    @Test
    @Why("equals says which items are the same; they come out by the comparator's order, and then by arrival")
    void agreesWithASortedListOnAnyCalls() {
        calls(Values.rankedItems()).agree();
    }

    @Test
    @Why("an item that was polled is the caller's again: it may change, and come back with its new score")
    void letsAPolledItemChange() {
        Gen<Integer> scores = Numbers.ints(0, 4);
        Sequences.against(Model::new, () -> new UniquePriorityQueue<Item>(Item.BY_RANK))
                .step((trial, model, actual) -> {
                    Item item = trial.draw(Values.items());
                    if (!model.contains(item)) {
                        item.setRank(trial.draw(scores));
                        trial.call("offer", item).returns(model.offer(item), () -> actual.offer(item));
                    }
                })
                .often()
                .step((trial, model, actual) -> {
                    Optional<Item> polled = model.poll();
                    trial.call("poll").by(Match.IDENTICAL).returns(polled, actual::poll);
                    polled.ifPresent(item -> {
                        item.setRank(trial.draw(scores));
                        trial.did("the caller sets its rank to {}", item.rank());
                        if (trial.pick(2) == 1) {
                            trial.call("offer", item).returns(model.offer(item), () -> actual.offer(item));
                        }
                    });
                })
                .observe("peek", Model::peek, UniquePriorityQueue::peek)
                .by(Match.IDENTICAL)
                .upTo(12)
                .agree(60);
    }

    private static Sequences<Model, UniquePriorityQueue<Item>> calls(Gen<Item> items) {
        // The order accepts null, so that it is the queue that has to refuse it.
        Gen<Comparator<Item>> orders = Callbacks.comparators("by rank", Comparator.nullsFirst(Item.BY_RANK));
        return Sequences.against("order", orders, order -> new Model(), order -> new UniquePriorityQueue<Item>(order))
                .call("offer", items, Model::offer, UniquePriorityQueue::offer)
                .often()
                .call("contains", items, Model::contains, UniquePriorityQueue::contains)
                .call("remove", items, Model::remove, UniquePriorityQueue::remove)
                .call("poll", Model::poll, UniquePriorityQueue::poll)
                .by(Match.IDENTICAL)
                .step((trial, model, actual) -> {
                    if (model.size() > 0) {
                        Item queued = model.items.get(trial.draw(Numbers.ints(0, model.size() - 1)));
                        trial.call("remove", queued).returns(model.remove(queued), () -> actual.remove(queued));
                        if (trial.pick(3) == 2) {
                            trial.call("offer", queued).returns(model.offer(queued), () -> actual.offer(queued));
                        }
                    }
                })
                .step((trial, model, actual) -> {
                    // A fault deep in a heap shows only when that item's turn comes.
                    for (int left = trial.pick(2) * model.size(); left > 0; left--) {
                        trial.call("poll").by(Match.IDENTICAL).agrees(model::poll, actual::poll);
                    }
                })
                .observe("peek", Model::peek, UniquePriorityQueue::peek)
                .by(Match.IDENTICAL)
                .observe("size", Model::size, UniquePriorityQueue::size);
    }

    @Test
    @Why("after any removals, the items that are left come out in order")
    void pollsInOrderAfterRemovals() {
        Gen<List<Integer>> lists = Numbers.ints(0, 30).lists(7, 100);
        Search.forAll(60, trial -> {
            List<Integer> scores = trial.draw("the scores of items 0, 1, 2 and so on, offered in turn", lists);
            Comparator<Integer> byScore = Comparator.comparing(scores::get);
            UniquePriorityQueue<Integer> actual = new UniquePriorityQueue<>(byScore);
            List<Integer> left = ascendingInts(scores.size());
            left.forEach(actual::offer);
            for (int removals = trial.draw(Numbers.ints(1, left.size())); removals > 0; removals--) {
                Integer item = left.remove(trial.pick(left.size()));
                trial.call("remove", item).returns(true, () -> actual.remove(item));
            }
            left.sort(byScore);
            trial.call("poll() (until it is empty)")
                    .returns(
                            left,
                            () -> Stream.generate(actual::poll)
                                    .limit(scores.size())
                                    .flatMap(Optional::stream)
                                    .toList());
        });
    }

    @Test
    @Why("an item that comes back is a new arrival, even as the same object, and however many have left meanwhile")
    void queuesItemsThatComeBackBehindTheirTies() {
        for (int size : new int[] {5, 300}) {
            UniquePriorityQueue<HiddenJob> actual = new UniquePriorityQueue<>(HiddenJob.BY_SCORE);
            List<HiddenJob> jobs = new ArrayList<>();
            ascendingInts(size).forEach(id -> jobs.add(new HiddenJob(id, 5)));
            given(
                    "calls",
                    "offer jobs 0 to " + (size - 1)
                            + " with one score; remove all but 0 and 1; offer those again, the last first");
            jobs.forEach(actual::offer);
            List<HiddenJob> back = jobs.subList(2, size);
            back.forEach(actual::remove);
            Collections.reverse(back);
            back.forEach(actual::offer);
            for (int poll = 0; poll < size; poll++) {
                assertEquals(
                        Optional.of(jobs.get(poll).id()),
                        actual.poll().map(HiddenJob::id),
                        "the id from poll number " + (poll + 1));
            }
            assertEquals(Optional.empty(), actual.poll(), "one more poll");
        }
    }

    /** Offers jobs 1, 2, 3 and so on. */
    private void offerScores(int... scores) {
        for (int i = 0; i < scores.length; i++) {
            assertTrue(offer(i + 1, scores[i]), "the last offer");
        }
    }

    private boolean offer(int id, int score) {
        after("offer job " + id + " with score " + score);
        return queue.offer(new HiddenJob(id, score));
    }

    private boolean remove(int id, int score) {
        after("remove job " + id + ", given with score " + score);
        return queue.remove(new HiddenJob(id, score));
    }

    private void assertPolls(Integer... ids) {
        List<Integer> polled = new ArrayList<>();
        for (int i = 0; i <= ids.length; i++) {
            queue.poll().ifPresent(job -> polled.add(job.id()));
        }
        assertEquals(List.of(ids), polled, "the ids from polling until the queue is empty");
    }

    /** A list that is kept in the order in which its items come out. */
    private static final class Model {
        final List<Item> items = new ArrayList<>();

        boolean offer(Item item) {
            if (contains(item)) {
                return false;
            }
            int at = items.size();
            while (at > 0 && items.get(at - 1).rank() > item.rank()) {
                at--;
            }
            items.add(at, item);
            return true;
        }

        Optional<Item> peek() {
            return items.isEmpty() ? Optional.empty() : Optional.of(items.get(0));
        }

        Optional<Item> poll() {
            return items.isEmpty() ? Optional.empty() : Optional.of(items.remove(0));
        }

        boolean contains(Item item) {
            return items.contains(Objects.requireNonNull(item));
        }

        boolean remove(Item item) {
            return items.remove(Objects.requireNonNull(item));
        }

        int size() {
            return items.size();
        }
    }
}
