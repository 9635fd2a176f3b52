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
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.gradebook.Row;
import stepwise.classroom.roster.Keys;
import stepwise.classroom.roster.Platform;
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
        return root.resolve(platform.name().toLowerCase(Locale.ROOT) + "-import.csv");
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
        return List.of(grades(), dashboard(), importFile(Platform.CANVAS), importFile(Platform.MOODLE));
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
            if (stored.path("scheme") instanceof ObjectNode scheme && !scheme.has("required")) {
                // Earlier releases could require nothing.
                scheme.putArray("required");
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
            return Optional.ofNullable(JSON.readValue(Files.readAllBytes(receiptFile(key)), Receipt.class))
                    .filter(receipt -> receipt.format() == Manifest.FORMAT);
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    Gradebook gradebook(Manifest manifest) {
        // Learners fail in the same few ways, so sharing equal marks keeps a large class small.
        Map<Row.Mark, Row.Mark> shared = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        for (String key : manifest.learners()) {
            Row row = receipt(key)
                    .orElseThrow(() -> new InputException(
                            "The result of " + key + " has gone from " + root + ". Run the command again."))
                    .row();
            List<Row.Mark> marks = row.marks().stream()
                    .map(mark -> shared.computeIfAbsent(mark, first -> first))
                    .toList();
            rows.add(new Row(row.learner(), row.status(), row.note(), marks));
        }
        return new Gradebook(manifest.scheme(), manifest.platform(), rows);
    }
}
