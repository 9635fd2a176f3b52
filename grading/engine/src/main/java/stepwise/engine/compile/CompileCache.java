package stepwise.engine.compile;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import stepwise.engine.base.Cache;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Recent;
import stepwise.engine.base.Source;

/**
 * Keeps what javac makes of a kata's code, such as hidden tests, against a learner's classes.
 *
 * <p>There are two layers: values that are ready for use in memory, and below them bytes in the {@link Cache} on disk,
 * whose folder is named for the grader's build and the JDK. The key cannot leave anything out, because it is the digest
 * of the {@link Inputs} and the work is given nothing else: javac sees the {@link ApiShape} that was digested, never the
 * learner's own classes. Work that throws stores nothing, and work that javac gives up on throws.
 */
public final class CompileCache<V> {
    private final String purpose;
    private final Function<Inputs, Map<String, byte[]>> work;
    private final Function<Map<String, byte[]>, V> open;
    private final Recent<V> recent;

    /** Make one in a static field, so that {@code work} has no submission at hand to depend on. */
    public CompileCache(
            String purpose,
            int inMemory,
            Function<Inputs, Map<String, byte[]>> work,
            Function<Map<String, byte[]>, V> open) {
        this.purpose = purpose;
        this.work = work;
        this.open = open;
        recent = new Recent<>(inMemory);
    }

    public V get(Javac javac, List<Source> sources, Map<String, byte[]> classes) {
        Inputs inputs = new Inputs(javac, sources, ApiShape.of(classes, sources));
        String key = purpose + "-" + inputs.digest();
        return recent.get(key, () -> open.apply(Cache.bundle(key, () -> work.apply(inputs))));
    }

    /** All that the work may use. */
    public static final class Inputs {
        private final Javac javac;
        private final List<Source> sources;
        private final Map<String, byte[]> api;

        private Inputs(Javac javac, List<Source> sources, Map<String, byte[]> api) {
            this.javac = javac;
            this.sources = sources;
            this.api = api;
        }

        /** See {@link Javac#compile}. */
        public Compilation compile(Library library) {
            Compilation compiled = javac.compile(sources, api, library);
            requireFinished(compiled.problems());
            return compiled;
        }

        /** See {@link Javac#check}. */
        public List<Problem> check() {
            return requireFinished(javac.check(sources, api));
        }

        private static List<Problem> requireFinished(List<Problem> problems) {
            for (Problem problem : problems) {
                if (problem.key().equals(Javac.GAVE_UP)) {
                    throw new Fault("javac gave up on the kata's own code ("
                            + problem.source().fileName() + "). Grade again; if it stays, tell the kata's author.");
                }
            }
            return problems;
        }

        private String digest() {
            Digest digest = new Digest().add(javac.identity() + " " + sources.size());
            sources.forEach(
                    source -> digest.add(source.path()).add(source.name()).add(source.text()));
            api.values().forEach(digest::add);
            return digest.hex();
        }
    }
}
