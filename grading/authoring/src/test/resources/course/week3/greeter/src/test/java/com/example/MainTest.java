package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void greetsOne() {
        assertEquals("Hello, cat!\n", run("cat\n"));
    }

    @Test
    void greetsMany() {
        assertEquals("Hello, dog!\n".repeat(500), run("dog\n".repeat(500)));
    }

    private static String run(String input) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrintStream before = System.out;
        System.setIn(new ByteArrayInputStream(input.getBytes()));
        System.setOut(new PrintStream(out));
        try {
            Main.main(new String[0]);
        } finally {
            System.setOut(before);
        }
        return out.toString();
    }
}
