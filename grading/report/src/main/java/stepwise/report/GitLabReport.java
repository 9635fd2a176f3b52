package stepwise.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Source;
import stepwise.engine.base.Text;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Place;
import stepwise.engine.result.Result;

/** GitLab's Code Quality report: the failed checks, each on a line of the repository. */
public final class GitLabReport implements CiReport {
    private static final int LONGEST_DESCRIPTION = 1_000;

    private final String folder;

    /** The {@code folder} is the submission's path in the repository: empty, or ending with a slash. */
    public GitLabReport(String folder) {
        this.folder = folder;
    }

    @Override
    public String render(Result result) {
        Map<String, Integer> seen = new HashMap<>();
        return Json.write(json -> {
            json.writeStartArray();
            for (KataResult kata : result.katas()) {
                for (Finding finding : Finding.of(kata)) {
                    if (finding.anchor().exists()) {
                        String identity = identity(finding);
                        write(json, finding, identity + seen.merge(identity, 1, Integer::sum));
                    }
                }
            }
            json.writeEndArray();
        });
    }

    /** The format has no place for what is not about a line. */
    @Override
    public String unreadable(String why, Worth worth) {
        return render(new Result(List.of(), List.of(), List.of()));
    }

    private void write(JsonGenerator json, Finding finding, String identity) throws IOException {
        String message = finding.check().message();
        json.writeStartObject();
        json.writeStringField(
                "description",
                Wording.cut(
                        finding.title() + (message.isEmpty() ? "" : ": " + Text.line(message)), LONGEST_DESCRIPTION));
        json.writeStringField("check_name", "stepwise/" + finding.dimension().key());
        json.writeStringField("fingerprint", new Digest().add(identity).hex());
        json.writeStringField("severity", severity(finding));
        json.writeObjectFieldStart("location");
        json.writeStringField("path", folder + finding.anchor().file());
        json.writeObjectFieldStart("lines");
        json.writeNumberField("begin", finding.anchor().line());
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndObject();
    }

    /** Goes by a line's code and not its number, or GitLab would call a finding new whenever a line is added above it. */
    private String identity(Finding finding) {
        Place place = finding.check().place();
        Digest digest =
                new Digest().add(folder + place.file()).add(finding.title().replace(place.toString(), ""));
        finding.kata().sources().stream()
                .filter(source -> source.path().equals(place.file()))
                .forEach(source -> digest.add(Source.squeeze(source.line(place.line()))));
        return digest.hex();
    }

    private static String severity(Finding finding) {
        return switch (finding.dimension()) {
            case CORRECTNESS -> finding.kata().status() == KataResult.Status.NOT_COMPILED ? "blocker" : "critical";
            case COMPLEXITY, DESIGN -> "major";
            case TESTS, STYLE -> "minor";
        };
    }
}
