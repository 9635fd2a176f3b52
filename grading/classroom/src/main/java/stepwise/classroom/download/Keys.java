package stepwise.classroom.download;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.engine.base.Digest;

/** Makes file names of learners' names. A name that can be one stays as it is. */
public final class Keys {
    private static final int MOST_BYTES = 120;
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}<>:\"/\\\\|?*]|^[. ]");
    private static final Pattern DEVICE = Pattern.compile("(?is)(con|prn|aux|nul|com[0-9]|lpt[0-9]) *(\\..*)?");

    private Keys() {}

    /** Whether a stored key can be trusted to name a file inside a folder. */
    public static boolean isSafe(String key) {
        return !key.isEmpty() && !UNSAFE.matcher(key).find() && canBeWritten(key);
    }

    /** In order of their keys. Where keys collide, each gains a mark of its origin, so that none depends on order. */
    static List<HandIn> assign(List<HandIn> handIns) {
        List<HandIn> safe = handIns.stream()
                .map(each -> each.withKey(safe(each.learner().key())))
                .sorted(Comparator.comparing(HandIn::origin))
                .toList();
        Map<String, Long> uses = safe.stream()
                .collect(Collectors.groupingBy(each -> fold(each.learner().key()), Collectors.counting()));
        Set<String> taken = new HashSet<>(uses.keySet());
        List<HandIn> keyed = new ArrayList<>();
        for (HandIn each : safe) {
            String base = each.learner().key();
            String key = base;
            if (uses.getOrDefault(fold(base), 0L) > 1) {
                String mark = each.origin();
                do {
                    mark = new Digest().add(mark).hex();
                    key = base + "-" + mark.substring(0, 6);
                } while (!taken.add(fold(key)));
            }
            keyed.add(each.withKey(key));
        }
        keyed.sort(Comparator.comparing(HandIn::learner, order()));
        return keyed;
    }

    /** By key, without regard to case, with an accented letter beside its plain one, and the same on every machine. */
    public static Comparator<Learner> order() {
        return Comparator.<Learner, String>comparing(
                        learner -> fold(Normalizer.normalize(learner.key(), Normalizer.Form.NFD)))
                .thenComparing(Learner::key);
    }

    /** The name, or as much of it as a file can have on every system. */
    public static String safe(String name) {
        String key = Normalizer.normalize(name, Normalizer.Form.NFC);
        while (key.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
            key = key.substring(0, key.offsetByCodePoints(key.length(), -1));
        }
        key = UNSAFE.matcher(key).replaceAll("_");
        if (!canBeWritten(key)) {
            key = key.replaceAll("\\P{ASCII}", "_");
        }
        return key.isEmpty() || DEVICE.matcher(key).matches() ? "_" + key : key;
    }

    /** Under a locale that is not UTF-8, Java cannot name a file with every letter. */
    private static boolean canBeWritten(String key) {
        try {
            return Path.of(key).getNameCount() == 1;
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** The same for keys that differ only in case. */
    public static String fold(String key) {
        return key.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
