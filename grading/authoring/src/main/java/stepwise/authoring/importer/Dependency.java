package stepwise.authoring.importer;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A library that a build file declares. The file is read as text, and nothing in it is run.
 *
 * @param version empty where it cannot be told from the file
 */
record Dependency(String group, String artifact, String version, boolean forTests) {
    private static final String NAME = "([\\w.-]+)";
    private static final String USE =
            "\\b((?:test)?(?:[iI]mplementation|api|[cC]ompile(?:Only)?|[rR]untime(?:Only)?))[\\s(]+";
    private static final List<Pattern> GRADLE = List.of(
            Pattern.compile(USE + "['\"]" + NAME + ":" + NAME + ":?([^'\"]*)['\"]"),
            Pattern.compile(
                    USE + "group\\W+" + NAME + "\\W+name\\W+" + NAME + "(?:\\W+version\\s*[:=]\\s*['\"]([^'\"]*))?"));
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]*)}");
    /** The grader has these, or a stand-in for them. */
    private static final Pattern OURS =
            Pattern.compile("(org\\.)?(junit|hamcrest|assertj|opentest4j|apiguardian|slf4j)([.-].*)?|ch\\.qos.*");

    static boolean isOurs(String groupOrFile) {
        return OURS.matcher(groupOrFile).matches();
    }

    static List<Dependency> ofGradle(String script) {
        String active = script.replaceAll("(?m)^\\s*//.*", "");
        return GRADLE.stream()
                .flatMap(form -> form.matcher(active).results())
                .map(line -> new Dependency(
                        line.group(2),
                        line.group(3),
                        plain(Objects.requireNonNullElse(line.group(4), "")),
                        line.group(1).startsWith("test")))
                .toList();
    }

    /** Without the optional ones. A file that is no XML declares none. */
    static List<Dependency> ofMaven(String pom) {
        Optional<Element> project = parse(pom);
        Map<String, String> properties = new HashMap<>();
        project.ifPresent(root -> {
            children(root, "properties")
                    .flatMap(list -> children(list, ""))
                    .forEach(entry -> properties.put(
                            entry.getTagName(), entry.getTextContent().strip()));
            for (String key : List.of("groupId", "version")) {
                Stream.concat(children(root, "parent"), Stream.of(root))
                        .map(owner -> value(owner, key))
                        .filter(text -> !text.isEmpty())
                        .forEach(text -> properties.put("project." + key, text));
            }
        });
        Function<String, String> filled = text -> plain(PROPERTY.matcher(text)
                .replaceAll(name -> Matcher.quoteReplacement(properties.getOrDefault(name.group(1), "$"))));
        return project.stream()
                .flatMap(root -> children(root, "dependencies"))
                .flatMap(list -> children(list, "dependency"))
                .filter(entry -> !value(entry, "optional").equals("true")
                        && !value(entry, "scope").matches("provided|system|import"))
                .map(entry -> new Dependency(
                        filled.apply(value(entry, "groupId")),
                        filled.apply(value(entry, "artifactId")),
                        filled.apply(value(entry, "version")),
                        value(entry, "scope").equals("test")))
                .filter(entry -> !entry.group.isEmpty() && !entry.artifact.isEmpty())
                .toList();
    }

    String coordinates() {
        return group + ":" + artifact + ":" + (version.isEmpty() ? "RELEASE" : version);
    }

    /** Empty for a variable or a range. What is left is safe in a path and in a command that we suggest. */
    private static String plain(String text) {
        return text.matches("\\w+([.-]\\w+)*") ? text : "";
    }

    private static Optional<Element> parse(String xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return Optional.of(
                    builder.parse(new InputSource(new StringReader(xml))).getDocumentElement());
        } catch (SAXException | IOException | ParserConfigurationException notXml) {
            return Optional.empty();
        }
    }

    /** All of them for an empty name. */
    private static Stream<Element> children(Element parent, String name) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
                .filter(node -> node instanceof Element
                        && (name.isEmpty() || node.getNodeName().equals(name)))
                .map(Element.class::cast);
    }

    private static String value(Element parent, String name) {
        return children(parent, name)
                .map(child -> child.getTextContent().strip())
                .findFirst()
                .orElse("");
    }
}
