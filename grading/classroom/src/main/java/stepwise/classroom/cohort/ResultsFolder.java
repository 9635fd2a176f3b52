package stepwise.classroom.cohort;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stepwise.classroom.download.Keys;
import stepwise.classroom.download.Platform;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.gradebook.Row;
import stepwise.classroom.gradebook.Submitted;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;

/** Where the files of a graded class lie, and how they are read. {@link ResultsWriter} writes them. */
public record ResultsFolder(Path root) {
    static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

    public Path grades() {
        return root.resolve("grades.csv");
    }

    public Path dashboard() {
        return root.resolve("index.html");
    }

    public Path importFile(Platform platform) {
        return root.resolve(platform.key() + "-import.csv");
    }

    public Path feedback(Platform platform) {
        return root.resolve(platform.key() + "-feedback.zip");
    }

    /** Results that no longer count. */
    Path earlier() {
        return root.resolve("earlier");
    }

    public Path reports() {
        return root.resolve("reports");
    }

    Path results() {
        return root.resolve("results");
    }

    /** Not a hidden folder, because CI systems leave those out of artifacts. */
    Path bookkeeping() {
        return root.resolve("bookkeeping");
    }

    Path receipts() {
        return bookkeeping().resolve("learners");
    }

    Path manifestFile() {
        return bookkeeping().resolve("cohort.json");
    }

    Path result(String key) {
        return results().resolve(key + ".json");
    }

    Path report(String key) {
        return reports().resolve(key + ".html");
    }

    Path receiptFile(String key) {
        return receipts().resolve(key + ".json");
    }

    /** The files about the class as a whole. */
    List<Path> summaries() {
        List<Path> files =
                new ArrayList<>(List.of(grades(), dashboard(), feedback(Platform.CANVAS), feedback(Platform.MOODLE)));
        Stream.of(Platform.values())
                .filter(platform -> platform != Platform.FOLDERS)
                .forEach(platform -> files.add(importFile(platform)));
        return files;
    }

    /** Whether a folder among the submissions is this one, another run's, or holds nothing but such folders. */
    public boolean isOrHoldsOnlyResults(Path folder) {
        if (folder.equals(root) || Files.exists(new ResultsFolder(folder).manifestFile())) {
            return true;
        }
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> listing = Files.list(folder)) {
            List<Path> children = listing.toList();
            return children.isEmpty()
                    ? root.startsWith(folder)
                    : children.stream()
                            .allMatch(child -> root.startsWith(child)
                                    ? isOrHoldsOnlyResults(child)
                                    : Files.exists(new ResultsFolder(child).manifestFile()));
        } catch (IOException unreadable) {
            return false;
        }
    }

    Optional<Manifest> manifest() {
        if (!Files.exists(manifestFile())) {
            return Optional.empty();
        }
        String damaged = manifestFile() + " is damaged. Delete " + root + " and grade again.";
        try {
            JsonNode stored = JSON.readTree(Files.readAllBytes(manifestFile()));
            if (stored.path("format").asInt() > Manifest.FORMAT) {
                throw new InputException(root + " was written by a newer Stepwise. Update it, or use another folder.");
            }
            if (EarlierFormat.isOf(stored)) {
                EarlierFormat.updateManifest((ObjectNode) stored);
            }
            Manifest manifest = stored.isObject() ? JSON.treeToValue(stored, Manifest.class) : null;
            if (manifest == null || !manifest.learners().stream().allMatch(Keys::isSafe)) {
                throw new InputException(damaged);
            }
            return Optional.of(manifest);
        } catch (JacksonException e) {
            throw new InputException(damaged, e);
        } catch (IOException e) {
            throw new InputException("Cannot read " + manifestFile() + ": " + Disk.explain(e) + ".", e);
        }
    }

    /** Nothing if it is missing or damaged, or if a report that it vouches for has gone. */
    Optional<Receipt> receipt(String key) {
        if (!Files.exists(receiptFile(key)) || !Files.exists(result(key)) || !Files.exists(report(key))) {
            return Optional.empty();
        }
        try {
            JsonNode stored = JSON.readTree(Files.readAllBytes(receiptFile(key)));
            if (EarlierFormat.isOf(stored)) {
                EarlierFormat.updateReceipt((ObjectNode) stored, manifestFile(), result(key));
            }
            return Optional.ofNullable(stored.isObject() ? JSON.treeToValue(stored, Receipt.class) : null)
                    .filter(receipt -> receipt.format() == Manifest.FORMAT);
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    /** The class that a finished run left here. */
    public Gradebook gradebook() {
        Manifest manifest = manifest()
                .orElseThrow(
                        () -> new InputException(root + " holds no results. Give a folder that `kata cohort` wrote."));
        if (!manifest.finished()) {
            throw new InputException(
                    root + " is not finished. Run its `kata cohort` again, which goes on where it stopped.");
        }
        if (!manifest.shard().equals(Shard.WHOLE)) {
            throw new InputException(
                    root + " is part " + manifest.shard() + " of a class. Join the parts with `kata merge`.");
        }
        return gradebook(manifest);
    }

    Gradebook gradebook(Manifest manifest) {
        // Learners fail in the same few ways, so sharing equal marks keeps a large class small.
        Map<Row.Mark, Row.Mark> shared = new HashMap<>();
        List<Submitted> rows = new ArrayList<>();
        for (String key : manifest.learners()) {
            Receipt receipt = receipt(key)
                    .orElseThrow(() -> new InputException(
                            "The result of " + key + " has gone from " + root + ". Run the command again."));
            Row row = receipt.row();
            List<Row.Mark> marks = row.marks().stream()
                    .map(mark -> shared.computeIfAbsent(mark, first -> first))
                    .toList();
            rows.add(new Submitted(
                    new Row(row.learner(), row.status(), row.note(), marks),
                    receipt.origin().delivery(),
                    manifest.sources().downloads().indexOf(receipt.origin().download()),
                    receipt.confinement()));
        }
        return new Gradebook(
                manifest.scheme(),
                manifest.platform(),
                manifest.sources().title(),
                rows,
                manifest.register(),
                manifest.shard().equals(Shard.WHOLE));
    }
}
