package stepwise.engine.submission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the other files that a file uses, by Java's rules for names; and where those find none, by the name alone. */
final class References {
    private final Placement placement;
    private final Predicate<Outline> mayUse;

    /**
     * A type, and the files that could be it.
     *
     * @param packageName where the user expects it; empty for the user's own package
     */
    record Use(String type, String packageName, List<Outline> files) {}

    References(Placement placement, Predicate<Outline> mayUse) {
        this.placement = placement;
        this.mayUse = mayUse;
    }

    List<Use> of(Outline user) {
        List<Use> uses = new ArrayList<>();
        for (String name : user.names) {
            int dot = name.indexOf('.');
            String first = dot < 0 ? name : name.substring(0, dot);
            if (!user.declares(first)) {
                Optional<String> imported = user.imports.stream()
                        .filter(line -> line.endsWith("." + first))
                        .findFirst();
                (imported.isPresent()
                                ? qualified(imported.get())
                                : simple(first, user).or(() -> qualified(name)))
                        .ifPresent(uses::add);
            }
        }
        // Which members of a class these bring in cannot be told from here.
        user.imports.stream()
                .filter(line -> line.endsWith(".*"))
                .forEach(line -> qualified(line).ifPresent(uses::add));
        return uses;
    }

    private Optional<Use> qualified(String name) {
        String[] parts = name.split("\\.", -1);
        String packageName = parts[0];
        for (int i = 1; i < parts.length; packageName += "." + parts[i++]) {
            Optional<Use> use = in(packageName, parts[i]);
            if (use.isPresent()) {
                return use;
            }
        }
        return Optional.empty();
    }

    private Optional<Use> in(String packageName, String type) {
        if (placement.declaring(type).isEmpty() || Packages.isReserved(packageName)) {
            return Optional.empty();
        }
        String folder = "/" + packageName.replace('.', '/') + "/";
        return find(type, packageName, file -> file.packageName.equals(packageName))
                .or(() -> find(type, packageName, file -> ("/" + FileNames.folderOf(file.path)).endsWith(folder)));
    }

    private Optional<Use> simple(String type, Outline user) {
        if (placement.declaring(type).isEmpty()) {
            return Optional.empty();
        }
        String folder = FileNames.folderOf(user.path);
        Predicate<Outline> beside = file -> FileNames.folderOf(file.path).equals(folder);
        Predicate<Outline> samePackage = file -> file.packageName.equals(user.packageName);
        return find(type, "", samePackage.and(file -> !user.packageName.isEmpty() || beside.test(file)))
                .or(() -> user.imports.stream()
                        .filter(line -> line.endsWith(".*"))
                        .flatMap(line -> in(line.substring(0, line.length() - 2), type).stream())
                        .findFirst())
                .or(() -> isOfALibrary(type, user)
                        ? Optional.empty()
                        : find(type, "", beside.or(file -> file.packageName.isEmpty() || isOfOneKata(file, user))));
    }

    private boolean isOfOneKata(Outline file, Outline user) {
        return placement.kataOf(file).isPresent() && placement.kataOf(file).equals(placement.kataOf(user));
    }

    private Optional<Use> find(String type, String packageName, Predicate<Outline> fits) {
        List<Outline> files =
                placement.declaring(type).stream().filter(fits.and(mayUse)).toList();
        return files.isEmpty() ? Optional.empty() : Optional.of(new Use(type, packageName, files));
    }

    /** Of the JDK or of a test library. A stray file must not shadow a class that the name already stands for. */
    private static boolean isOfALibrary(String type, Outline user) {
        List<String> packages = new ArrayList<>(List.of("java.lang.*"));
        packages.addAll(user.imports);
        return packages.stream()
                .filter(line -> line.endsWith(".*") && Packages.isReserved(line))
                .map(line -> line.replace('.', '/').replace("*", type + ".class"))
                .anyMatch(file -> ClassLoader.getSystemResource(file) != null);
    }
}
