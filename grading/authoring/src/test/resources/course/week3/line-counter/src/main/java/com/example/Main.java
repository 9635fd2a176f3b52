package com.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class Main {
    public static int lines(String file) throws IOException {
        return Files.readAllLines(Path.of(file)).size();
    }
}
