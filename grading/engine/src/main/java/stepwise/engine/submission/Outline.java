package stepwise.engine.submission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepwise.engine.base.JavaScanner;
import stepwise.engine.base.PackageMove;
import stepwise.engine.base.Source;
import stepwise.engine.base.Text;

/**
 * What a Java file says about itself: its package, its types and the names that it uses. Read with a scanner and not
 * with javac, because a file that does not compile still has to find its kata.
 */
final class Outline {
    private static final Pattern COPY_SUFFIX =
            Pattern.compile("(?i)([^\\p{L}\\p{N}_$].*)?\\.java(\\.txt)?$", Pattern.DOTALL);
    private static final Pattern TEST = Pattern.compile(
            "@\\s*+(?:[\\w.]+\\.)?(?:Test|ParameterizedTest|RepeatedTest|TestFactory)\\b|extends\\s+[\\w.]*TestCase\\b");
    private static final Pattern FENCE = Pattern.compile("(?im)^ *```(java)? *$");
    private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");

    final String path;
    final String text;
    final String encoding;
    final boolean hadOddSpaces;
    final boolean hadFence;
    final Location location;

    /** The text without comments and quotes, each character in its place. */
    final String code;

    /** Empty if there is no package line. */
    final String packageName;

    /** Those at the top level, the public one first. */
    final List<String> types = new ArrayList<>();

    /** As written after {@code import} or {@code import static}. */
    final List<String> imports = new ArrayList<>();

    /** Each name in the code below the imports, with what is dotted on to it, such as {@code util.Lists.first}. */
    final Set<String> names = new LinkedHashSet<>();

    /** Each type at any depth, and whether it is public. */
    private final Map<String, Boolean> declared = new LinkedHashMap<>();

    private final Set<String> words = new LinkedHashSet<>();

    Outline(String path, byte[] bytes) {
        this(path, Text.decode(bytes));
    }

    Outline(Source source) {
        this(source.path(), new Text.Decoded(source.text(), ""));
    }

    private Outline(String path, Text.Decoded decoded) {
        this.path = path;
        encoding = decoded.encoding();
        char[] mended = decoded.text().toCharArray();
        char[] masked = JavaScanner.codeOnly(decoded.text()).toCharArray();
        for (int i = 0; i < masked.length; i++) {
            // Code that was copied from a web page or typed with an input method brings these along.
            if (Text.isOddSpace(masked[i])) {
                masked[i] = ' ';
                mended[i] = ' ';
            }
        }
        hadOddSpaces = !new String(mended).equals(decoded.text());
        Matcher fence = FENCE.matcher(decoded.text().contains("```") ? new String(masked) : "");
        hadFence = fence.find();
        for (fence.reset(); fence.find(); ) {
            Arrays.fill(masked, fence.start(), fence.end(), ' ');
            Arrays.fill(mended, fence.start(), fence.end(), ' ');
        }
        text = new String(mended);
        code = new String(masked);
        packageName = PackageMove.packageOf(code);
        Reader reader = new Reader();
        JavaScanner.scan(code, reader::read);
        reader.endName();
        location = Location.of(path, packageName, mainType());
    }

    String fileName() {
        return FileNames.nameOf(path);
    }

    /** The file's name without its ending, or a suffix such as "-1" or " (2)". */
    String namedType() {
        return COPY_SUFFIX.matcher(fileName()).replaceFirst("");
    }

    /** The type that the file has to be named for. */
    String mainType() {
        return types.isEmpty() ? namedType() : types.get(0);
    }

    boolean isRightlyNamed() {
        return fileName().equals(mainType() + ".java");
    }

    boolean holdsTests() {
        return TEST.matcher(code).find();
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
        return declared.containsKey(type);
    }

    boolean mentions(String word) {
        return words.contains(word);
    }

    boolean mentionsPackage(String name) {
        return code.contains(name + ".");
    }

    /** Whether the two differ at most in white space and in their package line. */
    boolean sameCodeAs(Outline other) {
        return body().equals(other.body());
    }

    private String body() {
        Matcher line = PackageMove.LINE.matcher(code);
        return Source.squeeze(line.find() ? text.substring(0, line.start()) + text.substring(line.end()) : text);
    }

    /** Takes the words in order, and looks at what lies between them. */
    private final class Reader {
        private final StringBuilder name = new StringBuilder();
        private String previous = "";
        private String header = "";
        private int end;
        private int depth;
        private boolean isPublic;

        void read(JavaScanner.Span span) {
            String gap = code.substring(end, span.start()).strip();
            String word = span.in(code);
            end = span.end();
            if (gap.equals(".") && !name.isEmpty()) {
                name.append('.').append(word);
                previous = "";
            } else {
                name.append(!header.isEmpty() && gap.startsWith(".") ? ".*" : "");
                endName();
                pass(gap);
                if (gap.isEmpty() && TYPE_KEYWORDS.contains(previous) && !word.equals("instanceof")) {
                    declare(word);
                }
                if (word.equals("import") || word.equals("package")) {
                    header = word;
                } else if (!word.equals("static")) {
                    name.append(word);
                }
                isPublic |= word.equals("public");
                previous = word;
            }
            words.add(word);
        }

        void endName() {
            if (!name.isEmpty() && !header.equals("package")) {
                (header.isEmpty() ? names : imports).add(name.toString());
            }
            header = name.isEmpty() ? header : "";
            name.setLength(0);
        }

        private void pass(String gap) {
            for (int at = 0; at < gap.length(); at++) {
                char c = gap.charAt(at);
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
                isPublic &= c != '}' && c != ';' && c != '{';
            }
        }

        private void declare(String type) {
            if (depth == 0) {
                boolean hasPublic = !types.isEmpty() && declared.getOrDefault(types.get(0), false);
                types.add(!hasPublic && (isPublic || type.equals(namedType())) ? 0 : types.size(), type);
            }
            declared.putIfAbsent(type, isPublic);
        }
    }
}
