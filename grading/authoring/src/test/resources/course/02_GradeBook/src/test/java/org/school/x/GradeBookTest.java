package org.school.x;

import static org.hamcrest.CoreMatchers.is;
import static org.junit.Assert.assertThat;

import org.junit.Before;
import org.junit.Ignore;
import org.junit.Test;

public class GradeBookTest {
    private GradeBook book;

    @Before
    public void open() {
        book = new GradeBook();
    }

    @Test(timeout = 1000)
    public void findsTheBest() {
        book.add(70);
        book.add(90);
        assertThat(book.best(), is(90));
    }

    @Ignore("later")
    @Test(expected = IllegalArgumentException.class)
    public void refusesTooMuch() {
        book.add(101);
    }
}
