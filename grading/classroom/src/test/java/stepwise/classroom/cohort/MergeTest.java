package stepwise.classroom.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.gradebook.Row;
import stepwise.engine.ScratchFolder;

class MergeTest {
    private Instructor instructor;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        instructor = new Instructor(root);
    }

    @Test
    void mergedPartsAreWhatOneRunWrites() throws Exception {
        instructor.receiveBrokenZips("ann", "Bob");
        instructor.grade("class", Shard.WHOLE, "whole");
        for (int part = 1; part <= 3; part++) {
            instructor.grade("class", new Shard(part, 3), String.valueOf(part));
        }
        instructor.assertRefused(() -> merge("2", "out"), "missing: 1/3, 3/3");
        instructor.assertRefused(() -> merge("1 2 3", "3"), "one of the parts");
        instructor.grade("class", new Shard(2, 3), "again");
        instructor.assertRefused(() -> merge("1 2 3 again", "out"), "hold part 2/3");

        assertThat(merge("3 1 2", "out").rows(Row.Status.UNREADABLE)).hasSize(2);
        assertThat(instructor.contents("out")).isEqualTo(instructor.contents("whole"));
        assertThat(merge("1 2 3 out", "out").rows(Row.Status.UNREADABLE)).hasSize(2);
        assertThat(instructor.grade().progress()).contains("Kept 2 results");

        Files.delete(instructor.root().resolve("2/results/Bob.json"));
        instructor.assertRefused(() -> merge("1 2 3", "out"), "lacks the result of Bob");
        instructor.replace("1/bookkeeping/cohort.json", "\"finished\":true", "\"finished\":false");
        instructor.assertRefused(() -> merge("1 2 3", "out"), "Part 1/3", "not finished");
    }

    @Test
    void refusesToMergePartsFromDifferentKatasOrGraders() throws Exception {
        instructor.answer("class/ann", "adding", "a + b");
        instructor.answer("class/bob", "adding", "a + b");
        instructor.grade("class", new Shard(1, 2), "1");
        instructor.replace(ScratchFolder.hiddenTest("adding"), "addsZero", "addsNothing");
        instructor.grade("class", new Shard(2, 2), "2");
        instructor.assertRefused(() -> merge("1 2", "out"), "versions of the kata adding");
        instructor.replace("2/bookkeeping/cohort.json", "\"grader\":\"", "\"grader\":\"0");
        instructor.assertRefused(() -> merge("1 2", "out"), "builds of the grader");
    }

    private Gradebook merge(String parts, String out) {
        return Merge.join(
                Stream.of(parts.split(" ")).map(instructor.root()::resolve).toList(),
                ClassTables.NONE,
                instructor.root().resolve(out),
                note -> {});
    }
}
