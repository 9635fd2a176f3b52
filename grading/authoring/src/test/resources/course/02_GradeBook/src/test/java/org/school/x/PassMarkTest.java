package org.school.x;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.equalTo;

import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

@RunWith(Parameterized.class)
public class PassMarkTest {
    @Parameterized.Parameter(0)
    public int mark;

    @Parameterized.Parameter(1)
    public long passed;

    @Parameterized.Parameters(name = "{index}: mark {0}")
    public static List<Object[]> rows() {
        return List.of(new Object[] {49, 0L}, new Object[] {50, 1L}, new Object[] {100, 1L});
    }

    @Test
    public void countsPasses() {
        GradeBook book = new GradeBook();
        book.add(mark);
        assertThat(book.passed(), equalTo(passed));
    }
}
