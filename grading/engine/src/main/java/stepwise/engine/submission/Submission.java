package stepwise.engine.submission;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stepwise.engine.base.Digest;
import stepwise.engine.catalog.Kata;

/**
 * One learner's work, sorted by kata.
 *
 * @param answers by kata id
 * @param adjustments what was done to the files, a sentence each
 * @param unread why each archive or folder could not be read; an answer that seems to be missing may be in there
 */
public record Submission(Map<String, Answer> answers, List<String> adjustments, List<String> unread) {
    public Submission {
        answers = Map.copyOf(answers);
        adjustments = List.copyOf(adjustments);
        unread = List.copyOf(unread);
    }

    public Submission(Map<String, Answer> answers, List<String> adjustments) {
        this(answers, adjustments, List.of());
    }

    public Answer answerTo(Kata kata) {
        return answers.getOrDefault(kata.id(), Answer.NONE);
    }

    /** With these before its own adjustments. */
    public Submission after(List<String> earlier) {
        return new Submission(
                answers, Stream.concat(earlier.stream(), adjustments.stream()).toList(), unread);
    }

    /** Changes whenever anything that could show in a result does. */
    public String digest() {
        Digest digest = new Digest().add(adjustments.toString());
        answers.entrySet().stream().sorted(Map.Entry.comparingByKey()).forEach(entry -> digest.add(entry.toString()));
        return digest.hex();
    }
}
