package stepwise.practice.workspace;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Adds the handout's libraries to a {@code pom.xml} that the learner has edited. Every character of theirs stays. */
final class PomAdditions {
    private static final Pattern LIBRARY = Pattern.compile(
            " *<dependency>\\s*<groupId>(?:org\\.assertj|org\\.hamcrest|junit|kata\\.lib|org\\.junit\\.vintage)</groupId>"
                    + "\\s*(<artifactId>[^<]+</artifactId>).*?</dependency>\n",
            Pattern.DOTALL);
    private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);
    private static final Pattern TAG =
            Pattern.compile("<!--.*?-->|<!\\[CDATA\\[.*?]]>|<(/?)([\\w.:-]+)[^>]*?(/?)>", Pattern.DOTALL);

    private PomAdditions() {}

    /** Nothing if {@code own} has them all, or has no list of the project's dependencies to add them to. */
    static Optional<String> into(String own, String handout) {
        String active = COMMENT.matcher(own).replaceAll("");
        String missing = LIBRARY.matcher(handout)
                .results()
                .filter(library -> !active.contains(library.group(1)))
                .map(MatchResult::group)
                .collect(Collectors.joining());
        int depth = 0;
        for (Matcher tag = TAG.matcher(own); !missing.isEmpty() && tag.find(); ) {
            if (tag.group(2) != null && tag.group(3).isEmpty()) {
                depth += tag.group(1).isEmpty() ? 1 : -1;
                if (depth == 1 && tag.group().startsWith("</dependencies")) {
                    int line = own.lastIndexOf('\n', tag.start()) + 1;
                    int at = own.substring(line, tag.start()).isBlank() ? line : tag.start();
                    String added = own.contains("\r\n") ? missing.replace("\n", "\r\n") : missing;
                    return Optional.of(own.substring(0, at) + added + own.substring(at));
                }
            }
        }
        return Optional.empty();
    }
}
