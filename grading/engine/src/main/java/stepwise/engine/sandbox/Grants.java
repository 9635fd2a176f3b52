package stepwise.engine.sandbox;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.ClassNode;
import stepwise.engine.compile.Bytecode;

/** Finds the entry of a kata's {@code allow} that would let refused code run. */
public final class Grants {
    /** These would put the machine, or the grade itself, into the hands of any submission. */
    private static final Pattern NEVER_PROPOSED = Pattern.compile(
            "^javax?\\.net\\.|^(sun|jdk)\\.|Process|Runtime#(exec|exit|halt|load)|System#(exit|load|set|clear)"
                    + "|Loader|\\.foreign\\.|Console|#console|#setAccessible");

    private Grants() {}

    /** Nothing if {@code failure} is not a refusal of these classes, or an author has to decide on it. */
    public static Optional<String> curing(String failure, Map<String, byte[]> classes, AllowList allowed) {
        Map<String, ClassNode> nodes = Bytecode.readAll(classes);
        Guard guard = new Guard(allowed, nodes);
        return nodes.values().stream()
                .flatMap(type -> guard.forbiddenUses(type).stream())
                .filter(use -> failure.contains("used " + use.refusal()))
                .findFirst()
                .map(Grants::entryFor)
                .filter(entry -> !NEVER_PROPOSED.matcher(entry).find());
    }

    /** A class as a whole, so that other answers may call its other methods; but not one that does all kinds of things. */
    private static String entryFor(Guard.Use use) {
        if (AllowList.with(List.of(AllowList.FILES), Set.of()).permits(use.owner(), use.name(), use.descriptor())) {
            return AllowList.FILES;
        }
        String type = use.owner().replace('/', '.');
        boolean byMember = type.startsWith("java.lang.")
                || AllowList.with(List.of(), Set.of()).permitsType(use.owner());
        return byMember ? type + "#" + use.name() : type;
    }
}
