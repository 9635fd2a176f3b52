package stepwise.report;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Text;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.Grade;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Place;
import stepwise.engine.result.Result;

/** JUnit XML: a suite for each kata, a class for each dimension, and a test case for each check. */
public final class JUnitReport implements CiReport {
    /** Shared among the failures. A char may take six bytes and appear twice, and GitLab reads files under 30 MB. */
    private static final int ALL_DETAILS = 1_500_000;

    private static final int SHORTEST_DETAIL = 20;
    private static final int LONGEST_DETAIL = 10_000;
    private static final int LONGEST_ATTRIBUTE = 200;

    private final String folder;

    /** The {@code folder} is the submission's path in the repository: empty, or ending with a slash. */
    public JUnitReport(String folder) {
        this.folder = folder;
    }

    @Override
    public String render(Result result) {
        List<Suite> suites = new ArrayList<>();
        result.grade().ifPresent(grade -> suites.add(new Suite("assignment", Map.of(), List.of(of(grade)))));
        result.katas().forEach(kata -> suites.add(new Suite(kata.id(), properties(kata), cases(kata))));
        return write(suites);
    }

    @Override
    public String unreadable(String why, Worth worth) {
        return write(List.of(new Suite(
                "submission",
                Map.of(),
                List.of(new Case("submission", Wording.UNREADABLE, Place.NOWHERE, "failure", why, why)))));
    }

    /** A workspace's StepwiseGrade reads these, also one that an earlier release handed out. */
    private Map<String, String> properties(KataResult kata) {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("status", kata.status().key());
        if (kata.status() != KataResult.Status.ERROR) {
            properties.put("score", String.valueOf(kata.score()));
            kata.dimensions()
                    .forEach((dimension, result) -> properties.put(
                            dimension.key(),
                            result.score() + "/" + result.max()
                                    + (result.summary().isEmpty() ? "" : ", " + result.summary())));
        }
        kata.sources().stream().findFirst().ifPresent(source -> properties.put("answer", folder + source.path()));
        return properties;
    }

    private List<Case> cases(KataResult kata) {
        if (kata.status() == KataResult.Status.ERROR) {
            return List.of(
                    new Case(kata.id(), "can be graded", Place.NOWHERE, "error", kata.message(), Wording.fault(kata)));
        }
        if (kata.status() == KataResult.Status.NOT_STARTED) {
            return List.of(new Case(kata.id(), "is started", Place.NOWHERE, "failure", kata.message(), kata.message()));
        }
        List<Case> cases = new ArrayList<>();
        kata.dimensions().forEach((dimension, result) -> {
            String type = kata.id() + "." + dimension.key();
            if (result.max() > 0 && result.status() == DimensionResult.Status.SKIPPED) {
                String why = Wording.account(kata, dimension);
                cases.add(new Case(type, dimension.key(), Place.NOWHERE, "skipped", why, why));
            }
            Set<String> taken = new HashSet<>();
            result.checks().forEach(check -> cases.add(of(kata, dimension, check, unique(check.name(), taken))));
        });
        return cases;
    }

    /** Its name holds no score, so that GitLab can follow it from one run to the next. */
    private static Case of(Grade grade) {
        return new Case(
                "assignment",
                Wording.cut(Text.line(grade.title()), LONGEST_ATTRIBUTE) + " is passed",
                Place.NOWHERE,
                grade.passed() ? "" : "failure",
                GradeWording.headline(grade),
                GradeWording.account(grade));
    }

    private Case of(KataResult kata, Dimension dimension, Check check, String name) {
        return new Case(
                kata.id() + "." + dimension.key(),
                name,
                check.place().exists()
                        ? new Place(folder + check.place().file(), check.place().line())
                        : Place.NOWHERE,
                check.passed() ? "" : "failure",
                check.message(),
                check.passed() ? "" : new Finding(kata, dimension, check).text());
    }

    /** GitLab keeps only the first of the cases that share a name. */
    private static String unique(String name, Set<String> taken) {
        String first = Wording.cut(Text.line(name), LONGEST_ATTRIBUTE);
        String free = first;
        for (int n = 2; !taken.add(free); n++) {
            free = first + " (" + n + ")";
        }
        return free;
    }

    private static String write(List<Suite> suites) {
        List<Case> all =
                suites.stream().flatMap(suite -> suite.cases().stream()).toList();
        int room = (int) Math.min(
                LONGEST_DETAIL, Math.max(SHORTEST_DETAIL, ALL_DETAILS / Math.max(1, count(all, "failure"))));
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            startGroup(xml, "testsuites", "Stepwise", all);
            for (Suite suite : suites) {
                startGroup(xml, "testsuite", suite.name(), suite.cases());
                write(xml, suite.properties());
                for (Case test : suite.cases()) {
                    write(xml, test, room);
                }
                xml.writeCharacters("\n");
                xml.writeEndElement();
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new Fault("Cannot write the JUnit report: " + e.getMessage(), e);
        }
        return text + "\n";
    }

    private static void write(XMLStreamWriter xml, Map<String, String> properties) throws XMLStreamException {
        if (properties.isEmpty()) {
            return;
        }
        xml.writeCharacters("\n  ");
        xml.writeStartElement("properties");
        for (Map.Entry<String, String> property : properties.entrySet()) {
            xml.writeEmptyElement("property");
            xml.writeAttribute("name", property.getKey());
            xml.writeAttribute("value", Text.line(property.getValue()));
        }
        xml.writeEndElement();
    }

    private static void startGroup(XMLStreamWriter xml, String element, String name, List<Case> cases)
            throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", name);
        xml.writeAttribute("tests", String.valueOf(cases.size()));
        xml.writeAttribute("failures", String.valueOf(count(cases, "failure")));
        xml.writeAttribute("errors", String.valueOf(count(cases, "error")));
        xml.writeAttribute("skipped", String.valueOf(count(cases, "skipped")));
        xml.writeAttribute("time", "0");
    }

    private static void write(XMLStreamWriter xml, Case test, int room) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", test.type());
        xml.writeAttribute("name", test.name());
        if (test.place().exists()) {
            xml.writeAttribute("file", Text.line(test.place().file()));
        }
        if (test.place().line() > 0) {
            xml.writeAttribute("line", String.valueOf(test.place().line()));
        }
        xml.writeAttribute("time", "0");
        if (!test.outcome().isEmpty()) {
            xml.writeStartElement(test.outcome());
            xml.writeAttribute("message", Wording.cut(Text.line(test.message()), Math.min(room, LONGEST_ATTRIBUTE)));
            xml.writeCharacters(Wording.cut(Text.plain(test.detail()), room));
            xml.writeEndElement();
        } else if (!test.detail().isEmpty()) {
            xml.writeStartElement("system-out");
            xml.writeCharacters(Wording.cut(Text.plain(test.detail()), room));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static long count(List<Case> cases, String outcome) {
        return cases.stream().filter(test -> test.outcome().equals(outcome)).count();
    }

    private record Suite(String name, Map<String, String> properties, List<Case> cases) {}

    /** The {@code outcome} is the name of the element that says what went wrong; empty for a pass. */
    private record Case(String type, String name, Place place, String outcome, String message, String detail) {}
}
