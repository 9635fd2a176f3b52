package stepwise.authoring.verify;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import stepwise.engine.base.Build;
import stepwise.engine.base.Cache;
import stepwise.engine.base.Digest;
import stepwise.engine.catalog.Kata;

/**
 * Remembers what has been shown of a kata's checks, so that an author who changes one sample answer, a model test or the
 * task does not wait for the rest again. A flaw is never remembered, and neither is anything once a time-out has decided
 * a check: the claims share their runs, so any later one may rest on it.
 */
final class Proofs {
    private final String checks;
    private final IntSupplier timeOuts;
    private final int earlierTimeOuts;

    Proofs(Kata kata, int release, IntSupplier timeOuts) {
        this.timeOuts = timeOuts;
        earlierTimeOuts = timeOuts.getAsInt();
        checks = Build.idWith(Proofs.class) + " " + release + " " + kata.digestOfChecks();
    }

    /** Looks for flaws. */
    interface Examination {
        void run(Consumer<String> flaws);
    }

    /** The text of the {@code claim}'s parts has to hold all that it depends on, apart from the kata's checks. */
    void examine(List<Object> claim, Consumer<String> flaws, Examination examination) {
        if (has(claim)) {
            return;
        }
        boolean[] flawed = {false};
        examination.run(flaw -> {
            flawed[0] = true;
            flaws.accept(flaw);
        });
        if (!flawed[0]) {
            add(claim);
        }
    }

    boolean has(List<Object> claim) {
        return Cache.read(name(claim)).isPresent();
    }

    void add(List<Object> claim) {
        if (timeOuts.getAsInt() == earlierTimeOuts) {
            Cache.write(name(claim), new byte[0]);
        }
    }

    private String name(List<Object> claim) {
        Digest digest = new Digest().add(checks);
        claim.forEach(part -> digest.add(part.toString()));
        return "proven-" + digest.hex();
    }
}
