package stepwise.practice.workspace;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stepwise.engine.catalog.Kata;

/** What the code of some katas needs in order to compile and run in an IDE: jars, and the resources of its own. */
final class LibraryHandout {
    private static final String END = "  </dependencies>\n";

    private LibraryHandout() {}

    /** By their paths in the workspace. */
    static Map<String, byte[]> files(List<Kata> katas) {
        Map<String, byte[]> files = new TreeMap<>();
        for (Kata kata : katas.stream().filter(kata -> !kata.isBundled()).toList()) {
            kata.about().needs().jars().forEach(jar -> files.put(place(jar), kata.jar(jar)));
            kata.dataFiles().forEach((path, bytes) -> {
                if (path.startsWith("src/main/resources/")) {
                    files.putIfAbsent(path, bytes);
                }
            });
        }
        return files;
    }

    /** With the jars among the project's dependencies, which are its first. */
    static String pom(String plain, List<Kata> katas) {
        String dependencies = katas.stream()
                .flatMap(kata -> kata.about().needs().jars().stream())
                .map(LibraryHandout::place)
                .distinct()
                .sorted()
                .map(path -> """
                            <dependency>
                              <groupId>kata.lib</groupId>
                              <artifactId>%s</artifactId>
                              <version>1</version>
                              <scope>system</scope>
                              <systemPath>${project.basedir}/%s</systemPath>
                            </dependency>
                        """.formatted(path.substring("lib/".length(), path.length() - ".jar".length()), path))
                .collect(Collectors.joining());
        int end = plain.indexOf(END);
        return plain.substring(0, end) + dependencies + plain.substring(end);
    }

    /** Its name is also safe in XML and as an artifact's. */
    private static String place(String jar) {
        return "lib/" + jar.replaceFirst("^lib/", "").replaceAll("[^\\w.-]", "-");
    }
}
