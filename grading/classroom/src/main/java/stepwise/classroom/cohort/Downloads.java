package stepwise.classroom.cohort;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import stepwise.classroom.download.Download;
import stepwise.classroom.download.HandIn;
import stepwise.classroom.download.Keys;
import stepwise.classroom.download.Learner;
import stepwise.classroom.download.Platform;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;

/** The downloads that one run names, as one class. Of a learner who is in several, the latest work counts. */
final class Downloads implements AutoCloseable {
    private final List<Download> opened = new ArrayList<>();
    private final List<Offer> offers = new ArrayList<>();

    /** One learner's work, and the identity of its download. */
    record Offer(HandIn handIn, String download) {
        Learner learner() {
            return handIn.learner();
        }
    }

    Downloads(List<Path> paths, Optional<Platform> layout, Catalog catalog, Predicate<Path> isOutput) {
        try {
            paths.forEach(path -> opened.add(Download.open(path, layout, catalog, isOutput)));
            opened.forEach(this::add);
            offers.sort(Comparator.comparing(Offer::learner, Keys.order()));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** What shows that two submissions are one learner's: the same key in any case, or the same id. */
    static List<String> marksOf(Learner learner) {
        String key = "key " + Keys.fold(learner.key());
        return learner.id().isEmpty() ? List.of(key) : List.of(key, "id " + learner.id());
    }

    /** In order of their keys. */
    List<Offer> offers() {
        return offers;
    }

    List<Download> each() {
        return opened;
    }

    /** Work that came by mail may stand beside a platform's download. */
    Platform platform() {
        return opened.stream()
                .map(Download::platform)
                .filter(platform -> platform != Platform.FOLDERS)
                .findFirst()
                .orElse(Platform.FOLDERS);
    }

    Manifest.Sources sources() {
        return new Manifest.Sources(
                opened.stream().map(Download::identity).distinct().toList(),
                opened.stream()
                        .map(Download::title)
                        .filter(title -> !title.isEmpty())
                        .findFirst()
                        .orElse(""));
    }

    @Override
    public void close() {
        opened.forEach(Download::close);
    }

    private void add(Download download) {
        if (download.platform() != Platform.FOLDERS && download.platform() != platform()) {
            throw new InputException("One download is from " + platform().title() + " and another from "
                    + download.platform().title() + ". Grade each into a folder of its own.");
        }
        Map<String, Offer> before = new HashMap<>();
        offers.forEach(offer -> marksOf(offer.learner()).forEach(mark -> before.put(mark, offer)));
        for (HandIn handIn : download.handIns()) {
            List<Offer> earlier = marksOf(handIn.learner()).stream()
                    .flatMap(mark -> Optional.ofNullable(before.get(mark)).stream())
                    .toList();
            if (earlier.stream()
                    .noneMatch(offer -> isKnownToBeLater(offer.handIn().sequence(), handIn.sequence()))) {
                offers.removeAll(earlier);
                offers.add(new Offer(handIn, download.identity()));
            }
        }
    }

    static boolean isKnownToBeLater(long sequence, long than) {
        return than > 0 && sequence > than;
    }
}
