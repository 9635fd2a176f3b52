package stepwise.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/**
 * The inputs on which code that is usually fast turns slow, for {@link Cost#over}. Each has n elements, and may be
 * changed. The first of each group is the ordinary case.
 */
public final class Families {
    /** Words have one length at every size, or reading them would itself look like a log. */
    private static final int WORD_BITS = 20;

    private Families() {}

    /** No two are equal: shuffled, sorted, reversed, from both ends in turn, and multiples of 65,536. */
    public static List<Family<List<Integer>>> distinctNumbers() {
        return List.of(shuffled(), sorted(), reversed(), zigzag(), multiples());
    }

    /** {@link #distinctNumbers}, then all equal, and two values. */
    public static List<Family<List<Integer>>> numbers() {
        return List.of(shuffled(), sorted(), reversed(), zigzag(), multiples(), allEqual(), twoValues());
    }

    /** 0 to n - 1. */
    public static Family<List<Integer>> shuffled() {
        return Family.of("shuffled numbers", Cases::distinctInts);
    }

    /** 0 to n - 1. It makes a list of a tree that is not balanced. */
    public static Family<List<Integer>> sorted() {
        return Family.of("sorted numbers", Cases::ascendingInts);
    }

    /** n - 1 to 0. Each belongs at the front of a sorted list. */
    public static Family<List<Integer>> reversed() {
        return Family.of("numbers in falling order", n -> list(n, i -> n - 1 - i));
    }

    /** 0, n - 1, 1, n - 2 and so on. Each belongs in the middle, so a short cut for the ends does not help. */
    public static Family<List<Integer>> zigzag() {
        return Family.of("numbers from both ends in turn", n -> list(n, i -> i % 2 == 0 ? i / 2 : n - 1 - i / 2));
    }

    /** Distinct, and alike in the bits that a mask keeps. Past n = 32,768 some are negative. */
    public static Family<List<Integer>> multiples() {
        return Family.of("multiples of 65,536", n -> list(n, i -> Integer.rotateLeft(i, 16)));
    }

    /** n times 7. */
    public static Family<List<Integer>> allEqual() {
        return Family.of("numbers that are all equal", n -> list(n, i -> 7));
    }

    /** 0, 1, 0, 1 and so on. */
    public static Family<List<Integer>> twoValues() {
        return Family.of("two values in turn", n -> list(n, i -> i % 2));
    }

    /** Distinct points, for a hash that adds or xors coordinates, or ignores one. No coordinate is outside 0 to n - 1. */
    public static <P> List<Family<List<P>>> points(BiFunction<Integer, Integer, P> point) {
        return List.of(
                Family.of("points that fill a square", n -> {
                    int side = (int) Math.ceil(Math.sqrt(n));
                    return list(n, i -> point.apply(i / side, i % side));
                }),
                Family.of("points on the diagonal", n -> list(n, i -> point.apply(i, i))),
                Family.of("points on the other diagonal", n -> list(n, i -> point.apply(i, n - 1 - i))),
                Family.of("points with one first coordinate", n -> list(n, i -> point.apply(0, i))),
                Family.of("points with one second coordinate", n -> list(n, i -> point.apply(i, 0))));
    }

    /** Distinct words of lower-case letters, of one length: shuffled, sorted, and with a common start or end. */
    public static List<Family<List<String>>> words() {
        String common = "x".repeat(WORD_BITS);
        return List.of(
                Family.of("shuffled words", n -> {
                    List<Integer> order = Cases.distinctInts(n);
                    return list(n, i -> word(order.get(i)));
                }),
                Family.of("sorted words", n -> list(n, Families::word)),
                Family.of("words that start alike", n -> list(n, i -> common + word(i))),
                Family.of("words that end alike", n -> list(n, i -> word(i) + common)));
    }

    /** Distinct words. A {@code HashMap} takes logarithmic time for each, so do not give them to a strict bound. */
    public static Family<List<String>> collidingWords() {
        return Family.of(
                "words with one hash code",
                n -> list(n, i -> {
                    StringBuilder word = new StringBuilder();
                    for (int bit = 0; bit < WORD_BITS; bit++) {
                        word.append(((i >> bit) & 1) == 0 ? "Aa" : "BB");
                    }
                    return word.toString();
                }));
    }

    /** 0 to n - 1 in order, also in a list where {@code get} takes linear time. */
    @SuppressWarnings("JdkObsolete")
    public static List<Family<List<Integer>>> lists() {
        return List.of(
                Family.of("an array list", Cases::ascendingInts),
                Family.of("a linked list", n -> new LinkedList<>(Cases.ascendingInts(n))));
    }

    /** 0 to n - 1, also in sets where {@code contains} takes logarithmic time and {@code size} linear time. */
    public static List<Family<Set<Integer>>> sets() {
        return List.of(
                Family.of("a hash set", n -> new HashSet<>(Cases.ascendingInts(n))),
                Family.of("a sorted set in falling order", n -> {
                    Set<Integer> set = new TreeSet<>(Collections.reverseOrder());
                    set.addAll(Cases.ascendingInts(n));
                    return set;
                }),
                Family.of("a range view of a sorted set", n -> new TreeSet<>(Cases.ascendingInts(n + 1)).headSet(n)));
    }

    private static String word(int number) {
        char[] letters = new char[WORD_BITS / 4];
        for (int i = 0; i < letters.length; i++) {
            letters[letters.length - 1 - i] = (char) ('a' + ((number >> (4 * i)) & 15));
        }
        return new String(letters);
    }

    private static <T> List<T> list(int n, IntFunction<T> element) {
        List<T> list = new ArrayList<>(n);
        for (int i = 0; i < n; i++) {
            list.add(element.apply(i));
        }
        return list;
    }
}
