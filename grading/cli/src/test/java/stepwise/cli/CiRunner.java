package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import stepwise.engine.base.Disk;
import stepwise.report.Results;

/** Runs the files in {@code ci/} as each system's runner would. From one job to the next, only its cache remains. */
final class CiRunner {
    private static final Pattern EXPRESSION = Pattern.compile("\\$\\{\\{ (.*?) }}");

    /** For every process, on top of what the system sets. */
    final Map<String, String> variables = new HashMap<>();

    private final Path project;
    private final Path home;
    private final CiServer server;
    private final Map<String, String> context = new HashMap<>();

    CiRunner(Path project, Path home, CiServer server) {
        this.project = project;
        this.home = home;
        this.server = server;
    }

    static boolean canRun() {
        return Run.of(new ProcessBuilder("sh", "-c", "command -v git && command -v curl && command -v python3"))
                        .exit()
                == 0;
    }

    /** The action in the checkout {@code source}, named in a workflow as {@code school/stepwise/ci/github@ref}. */
    Run action(Path source, String ref, Map<String, String> inputs) throws IOException {
        JsonNode action = yaml(source.resolve("ci/github/action.yml"));
        Disk.discard(home.resolve("temp"));
        context.clear();
        context.putAll(Map.of("github.action_repository", "school/stepwise", "github.action_ref", ref));
        action.get("inputs")
                .properties()
                .forEach(input -> context.put(
                        "inputs." + input.getKey(),
                        inputs.getOrDefault(
                                input.getKey(), input.getValue().get("default").asText())));
        assertThat(inputs.keySet()).allMatch(action.get("inputs")::has);
        Run all = new Run(0, "", "");
        for (JsonNode step : action.at("/runs/steps")) {
            if (step.has("if") ? holds(step.get("if").asText()) : all.exit() == 0) {
                Run run = step.has("run") ? shellStep(source, step) : cacheStep(step);
                all = new Run(Math.max(all.exit(), run.exit()), all.out() + run.out(), all.err() + run.err());
            }
        }
        action.get("outputs")
                .properties()
                .forEach(output ->
                        context.put(output.getKey(), expand(output.getValue().get("value"))));
        return all;
    }

    /** Of the last run of the action. */
    String output(String name) {
        return context.get(name);
    }

    Run gitLab(Map<String, String> settings) throws IOException {
        JsonNode job = gitLabJob();
        String cached = job.at("/cache/paths/0").asText();
        Path store = home.resolve("cache-" + job.at("/cache/key").asText());
        copy(store, project.resolve(cached));
        Map<String, String> all = new HashMap<>(Map.of(
                "CI_PROJECT_DIR", project.toString(), "CI_SERVER_URL", server.url(), "CI_JOB_TOKEN", CiServer.TOKEN));
        all.putAll(settings);
        Run run = run(all, "bash", "-eo", "pipefail", "-c", job.at("/script/0").asText());
        if (run.exit() == 0 || job.at("/cache/when").asText().equals("always")) {
            Disk.discard(store);
            copy(project.resolve(cached), store);
        }
        Disk.discard(project.resolve(cached));
        return run;
    }

    static JsonNode gitLabJob() throws IOException {
        return yaml(Run.CHECKOUT.resolve("ci/gitlab/stepwise.yml")).get("stepwise");
    }

    /** The script lies in the runner's home, with these settings filled in. */
    Run classroom(String kata, Map<String, String> settings) throws IOException {
        String script = Files.readString(Run.CHECKOUT.resolve("ci/classroom50/autograder.py"))
                .replace("KATAS = []", kata.isEmpty() ? "KATAS = []" : "KATAS = [\"" + kata + "\"]");
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            script = script.replace(
                    setting.getKey() + " = \"\"", setting.getKey() + " = \"" + setting.getValue() + "\"");
        }
        return run(
                Results.CLASSROOM,
                "python3",
                Files.writeString(home.resolve("autograder.py"), script).toString());
    }

    static JsonNode yaml(Path file) throws IOException {
        return new YAMLMapper().readTree(file.toFile());
    }

    Run run(Map<String, String> given, String... command) throws IOException {
        ProcessBuilder process = Run.launcher(project).command(command);
        // These tests may themselves run in a CI job, whose machine and settings are not theirs to use.
        process.environment()
                .keySet()
                .removeIf(name -> name.matches("(?i)(RUNNER|GITHUB|CI|GIT)_.*|.*_proxy|STEPWISE_.*"));
        process.environment()
                .put("TMPDIR", Files.createDirectories(home.resolve("temp")).toString());
        process.environment().put("GITHUB_STEP_SUMMARY", home.resolve("summary").toString());
        process.environment().putAll(given);
        process.environment().putAll(variables);
        return Run.of(process);
    }

    private Run shellStep(Path source, JsonNode step) throws IOException {
        Path outputs = Files.writeString(home.resolve("outputs"), "");
        Map<String, String> given = new HashMap<>(Map.of(
                "GITHUB_ACTION_PATH", source.resolve("ci/github").toString(),
                "GITHUB_SERVER_URL", server.url(),
                "GITHUB_WORKSPACE", project.toString(),
                "GITHUB_OUTPUT", outputs.toString(),
                "RUNNER_TEMP", home.resolve("temp").toString()));
        step.get("env").properties().forEach(variable -> given.put(variable.getKey(), expand(variable.getValue())));
        Run run = run(
                given,
                "bash",
                "--noprofile",
                "--norc",
                "-eo",
                "pipefail",
                "-c",
                step.get("run").asText());
        for (String line : Files.readAllLines(outputs)) {
            String[] output = line.split("=", 2);
            context.put("steps." + step.get("id").asText() + ".outputs." + output[0], output[1]);
        }
        return run;
    }

    private Run cacheStep(JsonNode step) throws IOException {
        Path store = home.resolve("cache-" + expand(step.at("/with/key")));
        Path folder = Path.of(expand(step.at("/with/path")));
        if (step.get("uses").asText().startsWith("actions/cache/restore@")) {
            context.put("steps." + step.get("id").asText() + ".outputs.cache-hit", String.valueOf(Files.exists(store)));
            copy(store, folder);
        } else {
            assertThat(store).as("a cache cannot be saved twice").doesNotExist();
            copy(folder, store);
        }
        return new Run(0, "", "");
    }

    /** Knows {@code !cancelled()}, and comparisons with a text, joined by {@code &&}. */
    private boolean holds(String condition) {
        for (String term : EXPRESSION.matcher(condition).replaceFirst("$1").split(" && ", -1)) {
            String[] words = term.split(" ", -1);
            if (!term.equals("!cancelled()")
                    && words[2].equals("'" + context.get(words[0]) + "'") != words[1].equals("==")) {
                return false;
            }
        }
        return true;
    }

    private String expand(JsonNode text) {
        return EXPRESSION
                .matcher(text.asText())
                .replaceAll(use -> Matcher.quoteReplacement(context.getOrDefault(use.group(1), "")));
    }

    private static void copy(Path from, Path to) throws IOException {
        if (Files.exists(from)) {
            PathUtils.copyDirectory(
                    from,
                    Files.createDirectories(to),
                    StandardCopyOption.REPLACE_EXISTING,
                    StandardCopyOption.COPY_ATTRIBUTES);
        }
    }
}
