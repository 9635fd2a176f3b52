package kata.delimiters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collector;
import stepwise.kit.Trial;

/** Drives a collector as a parallel stream would, but with the splits chosen by the test. */
final class HiddenParts {
    private HiddenParts() {}

    /** Adds each part to all those before it. */
    static <A> String fromTheLeft(Collector<? super String, A, String> collector, List<List<String>> parts) {
        A all = fill(collector, parts.get(0));
        for (List<String> part : parts.subList(1, parts.size())) {
            all = collector.combiner().apply(all, fill(collector, part));
        }
        return collector.finisher().apply(all);
    }

    /** Combines neighbours in a drawn order, until one container is left. */
    static <A> void checkAnyGrouping(
            Trial trial,
            Collector<CharSequence, A, String> collector,
            List<List<CharSequence>> parts,
            String expected) {
        List<A> containers = new ArrayList<>();
        trial.call("fill a container for each part (in order)")
                .runs(() -> parts.forEach(part -> containers.add(fill(collector, part))));
        while (containers.size() > 1) {
            int left = trial.pick(containers.size() - 1);
            A right = containers.remove(left + 1);
            containers.set(
                    left,
                    trial.call("combiner(container {}, container {})", left, left + 1)
                            .gives(() -> collector.combiner().apply(containers.get(left), right)));
        }
        trial.call("finisher").returns(expected, () -> collector.finisher().apply(containers.get(0)));
    }

    /** Whether the signature admits more than strings. If it does not, it is a design rule that says so. */
    static boolean takesAnyCharSequence() {
        return Arrays.stream(Delimiters.class.getMethods())
                .filter(method -> method.getName().equals("joining"))
                .noneMatch(method -> method.getGenericReturnType().getTypeName().matches("[^<]*<[^,]*\\.String,.*"));
    }

    /** The collector as the task types it, which the stub does not. */
    @SuppressWarnings("unchecked")
    static Collector<CharSequence, ?, String> joining(String prefix, String suffix, String separator) {
        Collector<?, ?, String> collector = Delimiters.joining(prefix, suffix, separator);
        return (Collector<CharSequence, ?, String>) collector;
    }

    private static <T, A> A fill(Collector<? super T, A, String> collector, List<T> part) {
        A container = collector.supplier().get();
        part.forEach(element -> collector.accumulator().accept(container, element));
        return container;
    }
}
