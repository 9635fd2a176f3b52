package stepwise.practice.serve.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Kata;

/** Copies of what the page replaces. They are numbered along with those of {@code kata reset}. */
record Backups(Path root) {
    /** Takes the content by path, and returns the new folder's path from the root. */
    String keep(Kata kata, Map<String, byte[]> files) {
        Path folder = folder(kata);
        int number = 1;
        while (Files.exists(folder.resolve(Integer.toString(number)), LinkOption.NOFOLLOW_LINKS)) {
            number++;
        }
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Disk.writeAtomically(folder.resolve(number + "/" + file.getKey()), file.getValue());
            }
        } catch (IOException e) {
            throw cannotCopy(kata, e);
        }
        return path(kata) + "/" + number;
    }

    /** Throws if it lies outside the workspace. */
    Path folder(Kata kata) {
        try {
            return SourceFolder.within(root, ".stepwise", path(kata));
        } catch (IOException e) {
            throw cannotCopy(kata, e);
        }
    }

    private static String path(Kata kata) {
        return ".stepwise/backups/" + kata.id();
    }

    private static InputException cannotCopy(Kata kata, IOException cause) {
        return new InputException(
                "Cannot put a copy in " + path(kata) + ": " + Disk.explain(cause)
                        + ". Nothing was changed; check that the folder is yours and has room.",
                cause);
    }
}
