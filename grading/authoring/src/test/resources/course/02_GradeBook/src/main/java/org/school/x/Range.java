package org.school.x;

final class Range {
    static int check(int mark) {
        if (mark < 0 || mark > 100) {
            throw new IllegalArgumentException("no mark: " + mark);
        }
        return mark;
    }
}
