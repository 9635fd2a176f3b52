package org.school.x;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class GradeBook {
    public static final int PASS_MARK = 50;

    // In the order of their coming.
    private final List<Integer> marks = new ArrayList<>();

    /** Adds a mark. */
    public void add(int mark) {
        marks.add(Range.check(mark));
    }

    public int best() {
        return Collections.max(marks);
    }

    public long passed() {
        return marks.stream().filter(this::passes).count();
    }

    private boolean passes(int mark) {
        return mark >= PASS_MARK;
    }
}
