package stepwise.engine.check.tests.planted;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import stepwise.engine.base.Cache;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Recent;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;
import stepwise.engine.catalog.Samples;
import stepwise.engine.compile.Compilation;
import stepwise.engine.compile.Javac;
import stepwise.engine.compile.Library;
import stepwise.engine.compile.Problem;
import stepwise.engine.sandbox.Guests;

/**
 * A kata's reference and its planted bugs, compiled and ready for the worker.
 *
 * <p>Nothing but behaviour may tell them apart. So they carry no line numbers or names of variables, and each class
 * that is not part of the API runs under a name that a test cannot know beforehand.
 */
final class PlantedCode {
    private static final Recent<PlantedCode> RECENT = new Recent<>(24);
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\w$]+");
    private static final String UNNAMED = "Unnamed_by_Stepwise_";
    private static final int NUMBER_LENGTH = 4;

    private static final String SIGNATURES = "signatures ";
    private static final String REFERENCE = "reference ";
    private static final String RULES = "rules";
    private static final String STUB_WORDS = "words";

    private final Map<String, byte[]> parts;
    private final Api api;
    private final List<String> rules;

    private PlantedCode(Map<String, byte[]> parts) {
        this.parts = parts;
        api = new Api(under(SIGNATURES), Set.copyOf(lines(STUB_WORDS))::contains);
        rules = lines(RULES);
    }

    /** Throws a {@link Fault} if one of them does not compile, or lacks a part of the reference's API. */
    static PlantedCode of(Kata kata, Javac javac) {
        String key = "planted-" + kata.digest() + "-" + javac.release();
        return RECENT.get(key, () -> new PlantedCode(Cache.bundle(key, () -> compile(kata, javac))));
    }

    /** What the reference and every planted bug offer. */
    Api api() {
        return api;
    }

    /** The reference as javac made it, to compile against. */
    Map<String, byte[]> signatures() {
        return under(SIGNATURES);
    }

    /** The rule that each bug breaks. */
    List<String> rules() {
        return rules;
    }

    /** {@code salt} has to depend on the tests that will run, so that they cannot be written to fit it. */
    Map<String, byte[]> reference(String salt) {
        return named(REFERENCE, salt);
    }

    Map<String, byte[]> bug(int index, String salt) {
        return named(bugPrefix(index), salt);
    }

    private Map<String, byte[]> named(String prefix, String salt) {
        Map<String, byte[]> classes = under(prefix);
        Map<String, String> names = new HashMap<>();
        for (String name : classes.keySet()) {
            if (name.contains(UNNAMED)) {
                String blank = name.substring(name.indexOf(UNNAMED));
                String drawn = new Digest().add(salt).add(prefix).add(blank).hex();
                names.put(blank, "C" + drawn.substring(1, blank.length()));
            }
        }
        if (names.isEmpty()) {
            return classes;
        }
        // A name keeps its length, so it can be changed in the bytes.
        Map<String, byte[]> renamed = new HashMap<>();
        classes.forEach((name, bytes) -> renamed.put(
                replace(name, names),
                replace(new String(bytes, StandardCharsets.ISO_8859_1), names).getBytes(StandardCharsets.ISO_8859_1)));
        return renamed;
    }

    private static String replace(String text, Map<String, String> names) {
        String replaced = text;
        for (Map.Entry<String, String> name : names.entrySet()) {
            replaced = replaced.replace(name.getKey(), name.getValue());
        }
        return replaced;
    }

    private Map<String, byte[]> under(String prefix) {
        Map<String, byte[]> classes = new LinkedHashMap<>();
        parts.forEach((name, bytes) -> {
            if (name.startsWith(prefix)) {
                classes.put(name.substring(prefix.length()), bytes);
            }
        });
        return classes;
    }

    private List<String> lines(String part) {
        return new String(Objects.requireNonNull(parts.get(part)), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    private static String bugPrefix(int index) {
        return "bug" + index + " ";
    }

    private static Map<String, byte[]> compile(Kata kata, Javac javac) {
        Set<String> words = new TreeSet<>();
        kata.stub().forEach(source -> BETWEEN_WORDS.splitAsStream(source.text()).forEach(words::add));
        Map<String, byte[]> reference = compile("The reference", kata.reference(), javac);
        Api api = new Api(reference, words::contains);
        Map<String, byte[]> parts = new LinkedHashMap<>();
        reference.forEach((name, bytes) -> parts.put(SIGNATURES + name, bytes));
        anonymous(reference, api).forEach((name, bytes) -> parts.put(REFERENCE + name, bytes));
        List<String> rules = new ArrayList<>();
        for (Samples.Planted bug : kata.plantedBugs()) {
            String subject = "The planted bug `" + bug.answer().name() + "`";
            Map<String, byte[]> classes = compile(subject, bug.answer().sources(), javac);
            List<String> missing = api.missingFrom(new Api(classes, words::contains));
            if (!missing.isEmpty()) {
                throw new Fault(subject + " has to have the reference's types and signatures, but lacks "
                        + String.join(", ", missing) + ". Make it from the reference, with edits.");
            }
            String prefix = bugPrefix(rules.size());
            anonymous(classes, api).forEach((name, bytes) -> parts.put(prefix + name, bytes));
            rules.add(bug.rule());
        }
        parts.put(RULES, String.join("\n", rules).getBytes(StandardCharsets.UTF_8));
        parts.put(STUB_WORDS, String.join("\n", words).getBytes(StandardCharsets.UTF_8));
        return parts;
    }

    private static Map<String, byte[]> compile(String subject, List<Source> sources, Javac javac) {
        Compilation compiled = javac.compile(sources, Map.of(), Library.NONE);
        if (!compiled.succeeded()) {
            // A learner may read this, and javac's message can quote the code.
            Problem first = compiled.errors().get(0);
            throw new Fault(subject + " does not compile, at " + first.source().fileName() + ":" + first.line()
                    + ". `kata verify` says why.");
        }
        return compiled.classes();
    }

    private static Map<String, byte[]> anonymous(Map<String, byte[]> classes, Api api) {
        Map<String, String> names = new HashMap<>();
        for (String binary : classes.keySet()) {
            String name = binary.replace('.', '/');
            if (!api.offers(name)) {
                String number = String.valueOf(names.size());
                names.put(
                        name,
                        name.substring(0, name.lastIndexOf('/') + 1)
                                + "$"
                                + UNNAMED
                                + "0".repeat(NUMBER_LENGTH - number.length())
                                + number);
            }
        }
        Map<String, byte[]> stripped = new LinkedHashMap<>();
        classes.forEach((binary, bytes) -> {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(bytes)
                    .accept(new ClassRemapper(writer, new SimpleRemapper(Opcodes.ASM9, names)), ClassReader.SKIP_DEBUG);
            stripped.put(names.getOrDefault(binary.replace('.', '/'), binary).replace('/', '.'), writer.toByteArray());
        });
        return Guests.trusted(stripped);
    }
}
