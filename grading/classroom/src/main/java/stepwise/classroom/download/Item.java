package stepwise.classroom.download;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stepwise.engine.submission.FileNames;

/** A file or a folder of a download, on disk or in a zip. */
interface Item {
    Pattern WORK = Pattern.compile("(?i)(" + FileNames.ARCHIVE_ENDING + "|\\.(java(\\.txt)?|class|pdf|docx?))$");

    String name();

    boolean isFolder();

    /** In order of their names, and without the hidden ones. */
    List<Item> children() throws IOException;

    InputStream open() throws IOException;

    default boolean endsWith(String... suffixes) {
        return Stream.of(suffixes).anyMatch(name().toLowerCase(Locale.ROOT)::endsWith);
    }

    /** Its name, without the ending of anything that a learner may hand in, readable or not. */
    default String stem() {
        return isFolder() ? name() : WORK.matcher(name()).replaceFirst("");
    }

    default boolean isLink() {
        return this instanceof OnDisk disk && Files.isSymbolicLink(disk.path());
    }

    static boolean isHidden(String name) {
        return name.startsWith(".") || name.startsWith("~$") || name.equals("__MACOSX");
    }

    record OnDisk(Path path) implements Item {
        @Override
        public String name() {
            return String.valueOf(path.getFileName());
        }

        @Override
        public boolean isFolder() {
            return Files.isDirectory(path);
        }

        @Override
        public List<Item> children() throws IOException {
            try (Stream<Path> children = Files.list(path)) {
                return children.sorted()
                        .<Item>map(OnDisk::new)
                        .filter(child -> !isHidden(child.name()))
                        .toList();
            }
        }

        @Override
        public InputStream open() throws IOException {
            if (!Files.isRegularFile(path)) {
                throw new IOException("it is not a plain file");
            }
            return Files.newInputStream(path);
        }
    }
}
