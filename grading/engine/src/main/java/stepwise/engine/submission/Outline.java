package stepwise.engine.submission;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepwise.engine.base.JavaScanner;
import stepwise.engine.base.Source;
import stepwise.engine.base.Text;

/**
 * What a Java file says about itself: its package, its top-level types and the names that it uses. Read with a scanner
 * and not with javac, because a file that does not compile still has to find its kata.
 */
final class Outline {
    private static final Pattern PACKAGE = Pattern.compile("(?<![\\w.])package\\s+([\\p{L}\\w.\\s-]+?)\\s*;");
    private static final Pattern TYPE =
            Pattern.compile("(?<![\\w.])(?:class|interface|enum|record)\\s+([\\p{L}_$][\\p{L}\\p{N}_$]*)");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*");
    private static final Pattern COPY_SUFFIX =
            Pattern.compile("(?i)([^\\p{L}\\p{N}_$].*)?\\.java(\\.txt)?$", Pattern.DOTALL);

    final String path;
    final String text;
    final String encoding;
    final boolean hadOddSpaces;

    /** Empty if there is no package line. */
    final String packageName;

    /** The public one first. */
    final List<String> types = new ArrayList<>();

    private final String code;
    private final Set<String> words = new HashSet<>();

    Outline(RawFile file) {
        Text.Decoded decoded = Text.decode(file.bytes());
        path = file.path();
        encoding = decoded.encoding();
        char[] mended = decoded.text().toCharArray();
        char[] masked = JavaScanner.codeOnly(decoded.text()).toCharArray();
        for (int i = 0; i < masked.length; i++) {
            // Code that was copied from a web page or a slide brings these along.
            if (masked[i] == 0xA0 || masked[i] == 0x200B || masked[i] == 0x202F || masked[i] == 0xFEFF) {
                masked[i] = ' ';
                mended[i] = ' ';
            }
        }
        text = new String(mended);
        code = new String(masked);
        hadOddSpaces = !text.equals(decoded.text());
        Matcher line = PACKAGE.matcher(code);
        packageName = line.find() ? Source.squeeze(line.group(1)) : "";
        WORD.matcher(code).results().forEach(word -> words.add(word.group()));
        findTypes();
    }

    String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The type that the file has to be named for. Failing one, its name without a suffix such as "-1" or " (2)". */
    String mainType() {
        String named = COPY_SUFFIX.matcher(fileName()).replaceFirst("");
        return types.isEmpty() ? named : types.get(0);
    }

    boolean isTest() {
        return code.contains("org.junit") || ("/" + path).contains("/src/test/") || words.contains("Test");
    }

    boolean isBlank() {
        return code.isBlank();
    }

    /** A word processor's file, or a compiled class, under a .java name. */
    boolean isNotText() {
        return text.indexOf(0) >= 0 || text.startsWith("{\\rtf") || text.startsWith("%PDF");
    }

    /** At any depth. */
    boolean declares(String type) {
        return TYPE.matcher(code).results().anyMatch(found -> found.group(1).equals(type));
    }

    boolean mentions(String word) {
        return words.contains(word);
    }

    boolean mentionsPackage(String name) {
        return code.contains(name + ".");
    }

    /** The file in that package. Every line keeps its number. */
    Source in(String newPackage) {
        String moved = text;
        Matcher line = PACKAGE.matcher(code);
        if (packageName.isEmpty() && !newPackage.isEmpty()) {
            moved = "package " + newPackage + "; " + text;
        } else if (!packageName.equals(newPackage) && line.find()) {
            moved = text.substring(0, line.start(1))
                    + newPackage
                    + line.group(1).replaceAll("[^\n]", "")
                    + text.substring(line.end(1));
            moved = moved.replaceAll(
                    "(import\\s+(?:static\\s+)?)" + Pattern.quote(packageName) + "\\.(?=[A-Z*])",
                    "$1" + newPackage + ".");
        }
        return new Source(
                path,
                newPackage.replace('.', '/') + "/" + (mainType().isEmpty() ? "Unnamed" : mainType()) + ".java",
                moved);
    }

    private void findTypes() {
        Matcher type = TYPE.matcher(code);
        String named = COPY_SUFFIX.matcher(fileName()).replaceFirst("");
        boolean hasPublic = false;
        int depth = 0;
        int declaration = 0;
        int at = 0;
        while (type.find()) {
            for (; at < type.start(); at++) {
                char c = code.charAt(at);
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
                declaration = depth == 0 && (c == '}' || c == ';') ? at : declaration;
            }
            if (depth == 0 && !hasPublic) {
                hasPublic = code.substring(declaration, at).contains("public");
                types.add(hasPublic || type.group(1).equals(named) ? 0 : types.size(), type.group(1));
            } else if (depth == 0) {
                types.add(type.group(1));
            }
        }
    }
}
