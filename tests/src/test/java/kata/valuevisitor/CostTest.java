package kata.valuevisitor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.LINEAR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;

class CostTest {
    @Test
    void visitsEachValueOnce() {
        Datum datum = Datum.group(List.of(Datum.of(true), Datum.of(1), Datum.of("hi")));
        for (int depth = 1; depth < 6; depth++) {
            datum = Datum.group(List.of(datum));
        }
        Calls visits = Calls.of("calls of the visitor for 9 values");
        HiddenVisitor visitor = new HiddenVisitor(call -> {
            visits.add();
            return "seen";
        });
        assertEquals("seen", datum.accept(visitor));
        visits.areExactly(9).because("visiting a group's items twice doubles the work at every level of nesting");

        visits.reset();
        assertEquals("seen", datum.accept(Datum.watching(visitor, result -> {})));
        visits.areExactly(9).because("the listener and the caller should get one result, not two computations of it");
    }

    @Test
    void describesAWideGroupInLinearTime() {
        Cost.of(
                        n -> new LinkedList<>(Collections.nCopies(n, Datum.of("setting"))),
                        items -> Datum.group(items).accept(Datum.describer()))
                .usuallyUpTo(8_192)
                .returnsFor(n -> Collections.nCopies(n, "text \"setting\"").toString())
                .growsAtMost(LINEAR)
                .because("+= copies the description so far for each item, where String.join copies each once");
    }

    @Test
    void visitsAndWatchesAWideGroupInLinearTime() {
        Cost.<List<Datum>, Integer>of(
                        n -> new LinkedList<>(ascendingInts(n).stream()
                                .map(i -> Datum.of((long) i))
                                .toList()),
                        items -> {
                            List<String> heard = new ArrayList<>();
                            Datum group = Datum.group(items);
                            group.accept(new HiddenVisitor(call -> "seen"));
                            group.accept(Datum.watching(Datum.describer(), heard::add));
                            return heard.size();
                        })
                .alsoOn(
                        "many empty groups",
                        n -> ascendingInts(n).stream()
                                .map(i -> Datum.group(List.of()))
                                .toList())
                .usuallyUpTo(4_096)
                .returnsFor(n -> n + 1)
                .growsAtMost(LINEAR)
                .because("each item needs one visit, and its result one place at the end of a list");
    }
}
