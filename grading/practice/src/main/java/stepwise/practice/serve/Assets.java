package stepwise.practice.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepwise.engine.base.Build;

/** The page's own files, the report's styles and CodeMirror, all from the grader's jars. */
final class Assets {
    private static final Pattern NAME =
            Pattern.compile("(page|report|codemirror)/([a-z-]++(?:/[a-z-]++)*+\\.(js|css|svg))");
    private static final Map<String, String> TYPES =
            Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private Assets() {}

    static Reply page(String token) {
        String html = Build.text(Assets.class, "index.html").replace("/TOKEN/", "/" + token + "/");
        return Reply.of("text/html", html.getBytes(UTF_8));
    }

    static Reply named(String path) throws IOException {
        Matcher name = NAME.matcher(path);
        if (!name.matches()) {
            return Reply.notFound();
        }
        String folder = switch (name.group(1)) {
            case "page" -> "/stepwise/practice/serve/";
            case "report" -> "/stepwise/report/";
            default -> codeMirror();
        };
        try (InputStream in = Assets.class.getResourceAsStream(folder + name.group(2))) {
            return in == null ? Reply.notFound() : Reply.of(TYPES.getOrDefault(name.group(3), ""), in.readAllBytes());
        }
    }

    private static String codeMirror() throws IOException {
        Properties jar = new Properties();
        jar.load(new StringReader(
                Build.text(Assets.class, "/META-INF/maven/org.webjars.npm/codemirror/pom.properties")));
        return "/META-INF/resources/webjars/codemirror/" + jar.getProperty("version") + "/";
    }
}
