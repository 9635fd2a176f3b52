package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void countsAFileThatItLeavesBehind() throws Exception {
        Files.writeString(Path.of("poem.txt"), "a\nb\n", StandardOpenOption.CREATE_NEW);
        assertEquals(2, Main.lines("poem.txt"));
    }
}
