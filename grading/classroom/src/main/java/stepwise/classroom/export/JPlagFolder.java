package stepwise.classroom.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import stepwise.classroom.download.Learner;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;

/** A class as JPlag reads it: a folder for each learner, and beside them one of base code. */
public final class JPlagFolder {
    public static final String SUBMISSIONS = "submissions";
    public static final String BASE_CODE = "base";

    private JPlagFolder() {}

    /** The {@code folder} is new or empty, and appears whole or not at all. */
    public static void write(ClassWork work, Path folder) throws IOException {
        if (Files.exists(folder) && !isEmptyFolder(folder)) {
            throw new InputException(folder + " is there already. Remove it, or give --out a new folder.");
        }
        Path partial = Disk.partialFor(folder);
        try {
            write(work.given(), partial.resolve(BASE_CODE));
            for (Map.Entry<Learner, SortedMap<String, String>> learner :
                    work.written().entrySet()) {
                write(
                        learner.getValue(),
                        partial.resolve(SUBMISSIONS).resolve(learner.getKey().key()));
            }
            Files.move(partial, folder, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Disk.discard(partial);
        }
    }

    private static void write(Map<String, String> files, Path folder) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Disk.writeAtomically(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        }
    }
}
