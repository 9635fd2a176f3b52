package stepwise.engine.sandbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.ClassNode;
import stepwise.engine.compile.Bytecode;

/** Finds the entries of a kata's {@code allow} that would let refused code run. */
public final class Grants {
    /** These would put the machine, or the grade itself, into the hands of any submission. */
    private static final Pattern NEVER_PROPOSED = Pattern.compile(
            "^javax?\\.net\\.|^(sun|jdk)\\.|Process|Runtime#(exec|exit|halt|load)|System#(exit|load|set|clear)"
                    + "|Loader|\\.foreign\\.|Console|#console|#setAccessible");

    private Grants() {}

    /** Nothing if {@code failure} is not a refusal of these classes, or an author has to decide on it. */
    public static List<String> curing(String failure, Map<String, byte[]> classes, AllowList allowed) {
        Map<String, ClassNode> nodes = Bytecode.readAll(classes);
        Guard guard = new Guard(allowed, nodes);
        return nodes.values().stream()
                .flatMap(type -> guard.forbiddenUses(type).stream())
                .filter(use -> failure.contains("used " + use.refusal()))
                .findFirst()
                .map(Grants::entriesFor)
                .filter(entries -> entries.stream().noneMatch(NEVER_PROPOSED.asPredicate()))
                .orElse(List.of());
    }

    /** A grant of a class does not cover what it inherits, so its parents need one too. */
    private static List<String> entriesFor(Guard.Use use) {
        AllowList withFiles = AllowList.with(List.of(AllowList.FILES), Set.of());
        if (withFiles.permits(use.owner(), use.name(), use.descriptor())) {
            return List.of(AllowList.FILES);
        }
        List<String> entries = new ArrayList<>(List.of(entryFor(use.owner(), use.name())));
        AllowList.parentsOf(use.owner()).stream()
                .filter(parent -> !parent.startsWith("java/lang/") && !withFiles.permitsType(parent))
                .forEach(parent -> entries.add(entryFor(parent, use.name())));
        return entries;
    }

    /** A class as a whole, so that other answers may call its other methods; but not one that does all kinds of things. */
    private static String entryFor(String owner, String member) {
        String type = owner.replace('/', '.');
        boolean byMember = type.startsWith("java.lang.")
                || AllowList.with(List.of(), Set.of()).permitsType(owner);
        return byMember ? type + "#" + member : type;
    }
}
