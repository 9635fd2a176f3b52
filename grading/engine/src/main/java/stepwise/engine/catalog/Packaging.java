package stepwise.engine.catalog;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stepwise.engine.base.JavaScanner;
import stepwise.engine.base.PackageMove;
import stepwise.engine.base.Source;

/**
 * The packages of a kata that was not written in {@code kata.NAME}.
 *
 * <p>Such a kata is read as if it were: the package that all its stub shares becomes {@code kata.NAME}, and the others go
 * below that. So one workspace can hold many exercises that each have a {@code com.example.Main}, and a design snippet
 * can import what lies in the default package. Its classes get their own names back when they run, where reflection,
 * resources and messages would show the difference.
 */
public final class Packaging {
    private static final Pattern TYPE = Pattern.compile("\\b(?:class|interface|enum|record)\\s+([\\p{L}\\w$]+)");

    private final String home;
    private final String root;
    private final Map<String, PackageMove.Target> moved = new TreeMap<>();

    private Packaging(String home, String root) {
        this.home = home;
        this.root = root;
    }

    /** Takes the texts of the stub, of the reference, and of all the kata's sources. */
    static Packaging of(String home, Collection<String> stub, Collection<String> reference, Collection<String> all) {
        String line = "package " + home + ";";
        if (stub.stream().anyMatch(text -> text.startsWith(line))) {
            return new Packaging(home, home);
        }
        // The stub decides, so that a workspace keeps its layout when the reference gains a package.
        List<String> packages = packagesOf(stub).isEmpty() ? packagesOf(reference) : packagesOf(stub);
        if (packages.isEmpty()
                || Stream.concat(packages.stream(), packagesOf(reference).stream())
                        .anyMatch(name -> isIn(name, home))) {
            return new Packaging(home, home);
        }
        Packaging packaging =
                new Packaging(home, packages.stream().reduce(Packaging::shared).orElseThrow());
        all.stream().map(JavaScanner::codeOnly).filter(text -> !text.isBlank()).forEach(packaging::learn);
        return packaging;
    }

    /** From each package as it is written to the one that it is read as. Empty for a kata in {@code kata.NAME}. */
    public Map<String, String> moves() {
        Map<String, String> moves = new TreeMap<>();
        moved.forEach((from, to) -> moves.put(from, to.name()));
        return Collections.unmodifiableMap(moves);
    }

    /** The package that all of the stub shares, as it is written. */
    String root() {
        return root;
    }

    /**
     * A file of the kata's, as it is compiled and handed out.
     *
     * @param sourceRoot such as {@code src/main/java/}
     * @param path from the kata's folder
     * @param keepLines a new package line shares the first line, so that messages have the author's numbers
     */
    Source source(String sourceRoot, String path, String text, boolean keepLines) {
        if (moved.isEmpty()) {
            String name = home.replace('.', '/') + "/" + path;
            return new Source(sourceRoot + name, name, text);
        }
        String code = JavaScanner.codeOnly(text);
        String file = path.substring(path.lastIndexOf('/') + 1);
        String target = code.isBlank() ? home : target(PackageMove.packageOf(code));
        // The snippets of design rules are code in quotes.
        String read = new PackageMove(moved, file.equals(Kata.DESIGN_RULES)).apply(text, code, target);
        if (!keepLines && PackageMove.packageOf(code).isEmpty()) {
            read = read.replaceFirst("; ", ";\n\n");
        }
        String name = target.replace('.', '/') + "/" + file;
        return new Source(sourceRoot + name, name, read);
    }

    private static List<String> packagesOf(Collection<String> texts) {
        return texts.stream()
                .map(JavaScanner::codeOnly)
                .filter(code -> !code.isBlank())
                .map(PackageMove::packageOf)
                .toList();
    }

    private void learn(String code) {
        String from = PackageMove.packageOf(code);
        if (!isIn(from, home)) {
            PackageMove.Target to =
                    moved.computeIfAbsent(from, key -> new PackageMove.Target(target(from), new HashSet<>()));
            TYPE.matcher(code).results().forEach(type -> to.types().add(type.group(1)));
        }
    }

    private String target(String from) {
        if (isIn(from, home)) {
            return from;
        }
        if (from.equals(root)) {
            return home;
        }
        return home + "." + (from.isEmpty() ? "unnamed" : isIn(from, root) ? from.substring(root.length() + 1) : from);
    }

    private static boolean isIn(String name, String outer) {
        return (name + ".").startsWith(outer + ".");
    }

    private static String shared(String first, String second) {
        String outer = first;
        while (!outer.isEmpty() && !isIn(second, outer)) {
            outer = outer.substring(0, Math.max(0, outer.lastIndexOf('.')));
        }
        return outer;
    }
}
