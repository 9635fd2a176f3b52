package stepwise.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import stepwise.engine.base.Fault;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Kata;
import stepwise.engine.lesson.Lesson;

/**
 * What the last of a command line's words could become. It reads the commands' own declarations, so it cannot fall
 * behind them. With no candidates, the shell offers files.
 */
final class Completer {
    private final Console console;
    private final CommonOptions common;

    Completer(Console console, CommonOptions common) {
        this.console = console;
        this.common = common;
    }

    List<String> candidates(List<String> words) {
        String typed = words.isEmpty() ? "" : words.get(words.size() - 1);
        try {
            return choices(words.subList(0, Math.max(0, words.size() - 1)), typed)
                    .filter(choice -> choice.startsWith(typed))
                    .distinct()
                    .toList();
        } catch (InputException | Fault | InvalidPathException badPack) {
            // The command itself will say what is wrong.
            return List.of();
        }
    }

    private Stream<String> choices(List<String> words, String typed) {
        if (words.isEmpty()) {
            return typed.startsWith("-") ? Stream.of("--help", "--version") : Main.commands().keySet().stream();
        }
        Function<Console, Object> command = Main.commands().get(words.get(0));
        if (command == null) {
            return Stream.empty();
        }
        // Bash makes three words of --format=json.
        List<String> before = words.stream().filter(word -> !word.equals("=")).toList();
        for (int i = 1; i < before.size(); i++) {
            if (before.get(i - 1).equals("--pack")) {
                common.packs.add(Path.of(before.get(i)));
            }
        }
        CommandSpec spec = CommandSpec.forAnnotatedObject(command.apply(console));
        String previous = before.get(before.size() - 1);
        String stem = typed.substring(0, Math.max(typed.lastIndexOf(','), typed.indexOf('=')) + 1);
        OptionSpec option = spec.optionsMap()
                .get(typed.startsWith("--") && typed.contains("=") ? typed.substring(0, typed.indexOf('=')) : previous);
        if (option != null && option.arity().max() > 0) {
            return values(option).map(value -> stem + value);
        }
        if (typed.startsWith("-")) {
            return spec.options().stream().filter(each -> !each.hidden()).map(OptionSpec::longestName);
        }
        // The id that `kata new` takes is not one of ours yet.
        return words.get(0).equals("new")
                ? Stream.empty()
                : spec.positionalParameters().stream().flatMap(this::values);
    }

    private Stream<String> values(ArgSpec argument) {
        String label = argument.paramLabel();
        if (label.startsWith("ID")) {
            return new WorkspaceOption().catalog(console, common).all().stream().map(Kata::id);
        }
        if (label.equals("TOPIC")) {
            return new WorkspaceOption()
                    .catalog(console, common).lessons().all().stream().map(Lesson::id);
        }
        if (label.equals("TRACK")) {
            return new WorkspaceOption()
                    .catalog(console, common).all().stream()
                            .map(kata -> kata.about().track());
        }
        if (label.contains("|")) {
            return Arrays.stream(label.split("\\|", -1));
        }
        List<String> values = new ArrayList<>();
        if (argument.completionCandidates() != null) {
            argument.completionCandidates().forEach(value -> values.add(value.toLowerCase(Locale.ROOT)));
        }
        return values.stream();
    }
}
