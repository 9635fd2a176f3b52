package stepwise.engine.sandbox;

import java.util.List;
import java.util.Map;
import java.util.Set;
import stepwise.engine.compile.Bytecode;

/** Words for a use of something that is not on the allow-list, with the reason that applies to it. */
public final class Refusals {
    private static final String MAY_NOT = ", which graded code may not: ";

    /** The worker has words of its own for these. */
    private static final Set<String> EXITS = Set.of("System.exit", "Runtime.exit", "Runtime.halt");

    /** Patterns for "class#member", of which the first that is found counts. */
    private static final List<Map.Entry<String, String>> REASONS = List.of(
            Map.entry("SecureRandom", "its numbers would differ from run to run; use java.util.Random"),
            Map.entry(
                    "Soft\\w*Assertions|assertj.*Assumptions",
                    "it generates classes; use JUnit's assertAll or Assumptions"),
            Map.entry("lang/IO#readln|Console|#console", "nobody is there to type"),
            Map.entry("Object(In|Out)putStream", "serialization works by reflection"),
            Map.entry(
                    "File|Path|Folder|#getResource|/nio/(file|channels)/|^java/io/Print|Formatter#<init>",
                    "it gets no files"),
            Map.entry("^javax?/net/|Url", "it gets no network"),
            Map.entry("Process|Runtime#exec", "it may start no other program"),
            Map.entry("System#getenv", "the environment belongs to the machine that grades"),
            Map.entry("System#load|Runtime#load|/foreign/|Unsafe", "it gets no native code or memory"),
            Map.entry(
                    "System#\\w+Propert|#setDefault|LogManager|^org/assertj.*#(set|use|register|remove)[A-Z]",
                    "the JVM's settings are shared with the grader"),
            Map.entry(
                    "/reflect/|/invoke/|lang/Class#|Loader|Reflection|Updater"
                            + "|^org/(assertj|hamcrest).*(?i:field|propert|recursive|extracting|filteredOn|method)",
                    "it gets no reflection"),
            Map.entry("Thread", "it gets plain threads only, and no hold on the grader's"));

    private Refusals() {}

    /** Whether a test's failure is that it did what graded code may not. */
    public static boolean isOne(String failure) {
        return (failure.startsWith("used ") && failure.contains(MAY_NOT))
                || failure.startsWith("read standard input")
                || EXITS.stream().anyMatch(exit -> failure.startsWith("called " + exit));
    }

    static String of(String owner, String name) {
        String what =
                name.equals("<init>") ? "new " + Bytecode.simpleName(owner) : Bytecode.simpleName(owner) + "." + name;
        return EXITS.contains(what)
                ? what
                : what
                        + MAY_NOT
                        + REASONS.stream()
                                .filter(reason -> (owner + "#" + name).matches(".*?(?:" + reason.getKey() + ").*"))
                                .map(Map.Entry::getValue)
                                .findFirst()
                                .orElse("it is not among the classes that the grader knows to be harmless");
    }
}
