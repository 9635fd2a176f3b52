package stepwise.engine.submission;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;

/** A kata's own files, to compare a learner's with. A tidy submission needs only their names, so they are read late. */
final class Handout {
    private static final Pattern PUBLIC_METHOD = Pattern.compile("\\bpublic\\b[^=;(){}]*\\s([a-z]\\w*)\\s*\\(");
    private static final Pattern METHOD_WITH_BODY = Pattern.compile(
            "(?m)^(?!.*\\b(?:private|else)\\b)[^=;(){}\\n]*[\\w>\\]] ([a-z]\\w*)\\([^(){};]*\\)[\\w\\s,.]*\\{");

    private final Kata kata;
    private final Supplier<List<Outline>> stub;
    private final Supplier<List<Outline>> examples;
    private final Supplier<List<Outline>> reference;
    private final Supplier<List<Outline>> asWritten;
    private final Supplier<List<Outline>> hidden;

    Handout(Kata kata) {
        this.kata = kata;
        stub = Suppliers.memoize(() -> outlines(kata.stub()));
        examples = Suppliers.memoize(() -> outlines(kata.exampleTests()));
        asWritten = Suppliers.memoize(() -> outlines(kata.movedStubAsWritten()));
        reference = Suppliers.memoize(() -> outlines(kata.reference()));
        hidden = Suppliers.memoize(() -> outlines(kata.hiddenTests()));
    }

    List<Outline> stub() {
        return stub.get();
    }

    /** Whether the reference has this type. The hidden tests may use it although the stub leaves it to the learner. */
    boolean isInReference(String type) {
        return reference.get().stream().anyMatch(file -> file.types.contains(type));
    }

    /** Whether the stub has this type complete, so that it is nobody's answer. */
    boolean isGiven(String type) {
        return stub.get().stream()
                .filter(file -> file.types.contains(type))
                .anyMatch(file -> reference.get().stream().anyMatch(file::sameCodeAs));
    }

    /** A learner who hands in only the file they changed may still rely on the handout's other files, and so may the tests. */
    List<Source> missingFrom(List<Outline> code) {
        List<Outline> present = new ArrayList<>(code);
        List<Source> missing = new ArrayList<>();
        for (int i = 0; i < present.size(); i++) {
            for (Source source : kata.stub()) {
                String type = source.typeName();
                if (present.stream().noneMatch(file -> file.declares(type))
                        && (present.get(i).mentions(type) || isGivenForTheTests(type))) {
                    missing.add(source);
                    present.add(new Outline(source));
                }
            }
        }
        return missing;
    }

    private boolean isGivenForTheTests(String type) {
        return isGiven(type) && hidden.get().stream().anyMatch(test -> test.mentions(type));
    }

    /** An original project has them, and one may be named like the class that it tests. */
    boolean isPartOfTheHiddenTests(Outline file) {
        return file.location.inTests()
                && hidden.get().stream().anyMatch(test -> test.fileName().equals(file.fileName()));
    }

    boolean isUntouched(Outline file) {
        return Stream.of(stub, examples, asWritten)
                .flatMap(files -> files.get().stream())
                .anyMatch(file::sameCodeAs);
    }

    /**
     * The share of the public methods of its namesake in the stub that a file mentions; 1 if there are none. A stub that
     * makes nothing public is judged by its other methods.
     */
    double likeness(Outline file) {
        return stub.get().stream()
                .filter(given -> file.types.stream().anyMatch(given.mainType()::equalsIgnoreCase))
                .flatMap(given -> (PUBLIC_METHOD.matcher(given.code).find() ? PUBLIC_METHOD : METHOD_WITH_BODY)
                        .matcher(given.code)
                        .results())
                .mapToInt(method -> file.mentions(method.group(1)) ? 1 : 0)
                .average()
                .orElse(1);
    }

    private static List<Outline> outlines(List<Source> sources) {
        return sources.stream().map(Outline::new).toList();
    }
}
