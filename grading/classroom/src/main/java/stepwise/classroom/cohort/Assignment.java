package stepwise.classroom.cohort;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import stepwise.classroom.adjustment.Deadline;
import stepwise.classroom.gradebook.Scheme;
import stepwise.classroom.gradebook.Scheme.Weighted;
import stepwise.engine.Settings;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Toml;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.compile.Javac;
import stepwise.engine.result.Dimension;
import stepwise.engine.score.Weights;

/** What an instructor asks of a class: which katas, how much each kata and dimension counts, and by when. */
public record Assignment(Scheme scheme, Weights weights, OptionalInt release, Deadline deadline) {
    public static final Assignment PLAIN =
            new Assignment(Scheme.PLAIN, Weights.STANDARD, OptionalInt.empty(), Deadline.NONE);

    private static final int MOST = 1_000_000;

    public static Assignment read(Path file, Catalog catalog) {
        Stream<String> keys = Stream.concat(
                Stream.of("title", "katas", "weights", "dimensions", "pass-mark", "require", "points", "release"),
                Deadline.KEYS.stream());
        Toml toml =
                Toml.read(file.toString(), bytes(file), InputException::new).ofFormat(1, keys.toArray(String[]::new));
        String title = toml.text("title", Scheme.PLAIN.title());
        if (title.isEmpty()) {
            throw toml.mistake("title", "`title` should not be empty");
        }
        double passMark = toml.number("pass-mark", 0);
        if (!(passMark >= 0 && passMark <= 100)) {
            throw toml.mistake("pass-mark", "`pass-mark` should be from 0 to 100");
        }
        double points = toml.number("points", 100);
        if (!(points > 0 && points <= MOST)) {
            throw toml.mistake("points", "`points` should be above 0, and a million at most");
        }
        Weights weights = dimensions(toml);
        return new Assignment(
                new Scheme(title, katas(toml, catalog), decimal(passMark), decimal(points), required(toml, weights)),
                weights,
                release(toml),
                Deadline.read(toml));
    }

    /** The same with these katas, of equal weight; or as it is, if there are none. */
    public Assignment only(List<String> ids) {
        if (ids.isEmpty()) {
            return this;
        }
        if (!scheme.katas().isEmpty()) {
            throw new InputException("Both --only and the assignment file choose the katas. Leave out one of them.");
        }
        List<Weighted> katas =
                ids.stream().distinct().map(id -> new Weighted(id, 1)).toList();
        return new Assignment(scheme.withKatas(katas), weights, release, deadline);
    }

    /** With this assignment's weights, and with its release unless {@code --release} gave one. */
    public Settings applyTo(Settings settings) {
        Settings weighted = settings.withWeights(weights);
        return release.isEmpty() || settings.releaseFixed() ? weighted : weighted.withRelease(release.getAsInt());
    }

    private static OptionalInt release(Toml toml) {
        int release = toml.integer("release", Javac.KATA_RELEASE);
        int newest = Runtime.version().feature();
        if (release < Javac.KATA_RELEASE || release > newest) {
            throw toml.mistake(
                    "release",
                    "`release` should be from " + Javac.KATA_RELEASE + " to " + newest + ", which is this JDK's");
        }
        return toml.has("release") ? OptionalInt.of(release) : OptionalInt.empty();
    }

    private static List<Weighted> katas(Toml toml, Catalog catalog) {
        List<String> ids = toml.texts("katas");
        if (toml.has("katas") && ids.isEmpty()) {
            throw toml.mistake("katas", "`katas` should name at least one kata");
        }
        Toml weights = toml.table("weights");
        for (String id : weights.keys()) {
            if (!ids.contains(id)) {
                throw weights.mistake(id, "`" + id + "` has a weight, but is not listed in `katas`");
            }
        }
        List<Weighted> katas = new ArrayList<>();
        for (String id : ids) {
            if (ids.indexOf(id) != ids.lastIndexOf(id)) {
                throw toml.mistake("katas", "`" + id + "` is listed twice");
            }
            try {
                catalog.get(id);
            } catch (InputException unknown) {
                throw toml.mistake("katas", String.valueOf(unknown.getMessage()).replaceFirst("\\.$", ""));
            }
            katas.add(new Weighted(id, weight(weights, id, 1)));
        }
        if (!katas.isEmpty() && katas.stream().allMatch(kata -> kata.weight() == 0)) {
            throw toml.mistake("weights", "at least one kata needs a weight above 0");
        }
        return katas;
    }

    private static Weights dimensions(Toml toml) {
        Toml table = toml.table("dimensions")
                .only(Stream.of(Dimension.values()).map(Dimension::key).toArray(String[]::new));
        Map<Dimension, Integer> weights = new EnumMap<>(Dimension.class);
        for (Dimension dimension : Dimension.values()) {
            weights.put(dimension, weight(table, dimension.key(), dimension.points()));
        }
        if (table.integer("correctness", 1) == 0) {
            throw table.mistake("correctness", "correctness needs a weight above 0, because it scales the others");
        }
        return new Weights(weights);
    }

    private static List<Dimension> required(Toml toml, Weights weights) {
        long all = weights.weights().values().stream()
                .mapToLong(Integer::longValue)
                .sum();
        List<Dimension> required = new ArrayList<>();
        for (String key : toml.texts("require")) {
            Dimension dimension = Dimension.ofKey(key)
                    .orElseThrow(() -> toml.mistake(
                            "require",
                            "`" + key + "` is no dimension; they are "
                                    + String.join(
                                            ", ",
                                            Stream.of(Dimension.values())
                                                    .map(Dimension::key)
                                                    .toList())));
            // One that gets no point is not graded, and so could never fail.
            if (dimension != Dimension.CORRECTNESS && 100L * weights.weights().getOrDefault(dimension, 0) < all) {
                throw toml.mistake(
                        "require",
                        "`" + key + "` is required, so it needs at least 1 of the 100 points in `[dimensions]`");
            }
            required.add(dimension);
        }
        return required;
    }

    private static int weight(Toml table, String key, int otherwise) {
        int weight = table.integer(key, otherwise);
        if (weight < 0 || weight > MOST) {
            throw table.mistake(key, "the weight of `" + key + "` should be from 0 to a million");
        }
        return weight;
    }

    /** One form for each number, so that equal assignments compare equal. */
    private static BigDecimal decimal(double number) {
        return new BigDecimal(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot read " + file + ": " + Disk.explain(e) + ". Give --assignment a TOML file.", e);
        }
    }
}
