package stepwise.bench;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The part {@code ci} of {@link Benchmark}: each set-up's second run, against a job that builds the grader with nothing
 * kept. It is a file of its own, and so a program of its own, because the java launcher runs only single files.
 */
public final class CiBenchmark {
    private static final String KATA = "min-element";
    private static final int ROUNDS = 5;
    private static final double GOAL = 8;
    private static final String RELEASE = "/school/stepwise/releases/download/v1/stepwise.zip";

    /** What a runner does with the steps of action.yml. */
    private static final String ACTION = """
            export GITHUB_ACTION_PATH=$SCRATCH/source/ci/github GITHUB_OUTPUT=$JOB/output RUNNER_TEMP=$JOB
            export ACTION_REPOSITORY=school/stepwise ARCHIVE= SHA256= ASSIGNMENT= DIR=. PACK= FEEDBACK=full RELEASE=
            export SANDBOX=auto MUST_PASS=true
            bash "$GITHUB_ACTION_PATH/name-cache.sh"
            export KEPT=$(sed -n 's/^path=//p' "$GITHUB_OUTPUT")
            [ ! -d "$STORE" ] || cp -R "$STORE" "$KEPT"
            bash "$GITHUB_ACTION_PATH/grade.sh"
            [ -d "$STORE" ] || cp -R "$KEPT" "$STORE"
            """;

    private final Path scratch;
    private final Map<String, String> variables = new HashMap<>();
    private int revision;

    private CiBenchmark(Path scratch) {
        this.scratch = scratch;
    }

    /** Takes a new folder to work in. */
    public static void main(String[] args) throws Exception {
        Locale.setDefault(Locale.ROOT);
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        try {
            new CiBenchmark(Path.of(args[0]).toAbsolutePath()).measure(server);
        } finally {
            server.stop(0);
        }
    }

    private void measure(HttpServer server) throws Exception {
        String host = "http://127.0.0.1:" + server.getAddress().getPort();
        variables.putAll(Map.of(
                "SCRATCH", scratch.toString(),
                "CHECKOUT", Path.of("").toAbsolutePath().toString(),
                "KATAS", KATA,
                "STEPWISE_KATAS", KATA,
                "GITHUB_SERVER_URL", host));
        for (String name : List.of("CLASSROOM", "ASSIGNMENT", "OWNER", "SUBMISSION_TAG", "COMMIT_URL", "RELEASE_URL")) {
            variables.put(name, "benchmark");
        }
        job("", """
                git clone --quiet "$CHECKOUT" "$SCRATCH/source"
                git clone --quiet "$CHECKOUT" "$JOB/release" && cd "$JOB/release"
                mvn -B -q -pl grading/cli -am -Dmaven.test.skip=true package
                cp grading/cli/target/stepwise.zip "$SCRATCH"
                """);
        byte[] archive = Files.readAllBytes(scratch.resolve("stepwise.zip"));
        String checksum =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(archive));
        server.createContext(RELEASE, exchange -> {
            try (exchange) {
                byte[] body = exchange.getRequestURI().getPath().endsWith(".zip")
                        ? archive
                        : checksum.getBytes(StandardCharsets.US_ASCII);
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        });
        server.start();

        Map<String, String> setUps = setUps(host + RELEASE, checksum);
        Map<String, List<Double>> seconds = new LinkedHashMap<>();
        for (String name : setUps.keySet()) {
            job(name, setUps.get(name));
            seconds.put(name, new ArrayList<>());
        }
        List<Double> builds = new ArrayList<>();
        // In turns, so that a machine whose speed drifts slows all alike.
        for (int round = 0; round < ROUNDS; round++) {
            if (round % 2 == 0) {
                builds.add(job("", """
                        export MAVEN_OPTS="${MAVEN_OPTS:-} -Dmaven.repo.local=$JOB/maven"
                        git clone --quiet --depth 1 "file://$SCRATCH/source" "$JOB/stepwise"
                        sh "$JOB/stepwise/kata" grade $KATAS --release 17 --format github --format html="$JOB/report.html" \\
                          --format json="$JOB/result.json" --format junit="$JOB/junit.xml"
                        """));
            }
            for (String name : setUps.keySet()) {
                seconds.get(name).add(job(name, setUps.get(name)));
            }
        }
        double baseline = median(builds);
        System.out.printf("%n| a CI job's second run | against a job that builds, %.1f s |%n| --- | --- |%n", baseline);
        seconds.forEach((name, runs) -> System.out.printf(
                "| %s | %.2f s (%.1f times)%s |%n",
                name,
                median(runs),
                baseline / median(runs),
                baseline / median(runs) < GOAL ? ", short of 8 times" : ""));
    }

    private Map<String, String> setUps(String url, String checksum) throws IOException {
        String yaml = Files.readString(scratch.resolve("source/ci/gitlab/stepwise.yml"));
        Files.writeString(
                scratch.resolve("gitlab.sh"),
                yaml.substring(yaml.indexOf("    - |\n") + "    - |\n".length(), yaml.indexOf("  artifacts:")));
        String gitLab = """
                [ ! -d "$STORE" ] || cp -R "$STORE" .stepwise-cache
                bash -eo pipefail "$SCRATCH/gitlab.sh"
                rm -rf "$STORE" && cp -R .stepwise-cache "$STORE"
                """;
        Files.writeString(
                scratch.resolve("autograder.py"),
                Files.readString(scratch.resolve("source/ci/classroom50/autograder.py"))
                        .replace("ARCHIVE = \"\"", "ARCHIVE = \"" + url + "\"")
                        .replace("SHA256 = \"\"", "SHA256 = \"" + checksum + "\"")
                        .replace("KATAS = []", "KATAS = [\"" + KATA + "\"]"));
        Map<String, String> setUps = new LinkedHashMap<>();
        setUps.put("GitHub, a release", "export ACTION_REF=v1\n" + ACTION);
        setUps.put("GitHub, a branch", "export ACTION_REF=main\n" + ACTION);
        setUps.put(
                "GitLab, an archive",
                "export STEPWISE_ARCHIVE=" + url + " STEPWISE_SHA256=" + checksum + "\n" + gitLab);
        setUps.put("GitLab, a git URL", "export STEPWISE_URL=\"file://$SCRATCH/source\"\n" + gitLab);
        setUps.put(
                "Classroom 50, an archive and no cache",
                "python3 \"$SCRATCH/autograder.py\"\ngrep -q '\"score\" *: 100' result.json");
        return setUps;
    }

    /** On a new machine, with an answer that no run has seen. Only {@code $STORE}, the set-up's cache, is as it was left. */
    private double job(String setUp, String script) throws Exception {
        Path job = scratch.resolve("job");
        new ProcessBuilder("rm", "-rf", job.toString()).start().waitFor();
        Path project = job.resolve("project");
        for (String file :
                List.of("main/java/kata/minelement/MinElement.java", "test/java/kata/minelement/MinElementTest.java")) {
            String code = Files.readString(Path.of("solutions/src", file));
            Path copy = project.resolve("src/" + file);
            Files.createDirectories(copy.getParent());
            Files.writeString(
                    copy,
                    code.substring(0, code.lastIndexOf('}')) + "    private static final long REVISION = " + ++revision
                            + "L;\n}\n");
        }
        Path log = scratch.resolve("output.txt");
        ProcessBuilder process = new ProcessBuilder("bash", "-ec", script)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        process.environment().keySet().removeIf(name -> name.matches("(STEPWISE|KATA|RUNNER|GITHUB|CI)_.*"));
        process.environment().putAll(variables);
        process.environment()
                .putAll(Map.of(
                        "CI", "true",
                        "JOB", job.toString(),
                        "STORE", scratch.resolve("cache of " + setUp).toString(),
                        "XDG_CACHE_HOME", job.resolve("home").toString(),
                        "JAVA_HOME", System.getProperty("java.home")));
        long start = System.nanoTime();
        if (process.start().waitFor() != 0) {
            throw new IOException(script + " failed:\n" + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(List<Double> seconds) {
        return seconds.stream().sorted().toList().get(seconds.size() / 2);
    }
}
