package stepwise.kit.spi;

import java.util.List;

/** The constants in the learner's code, each once and in ascending order. A special case is likely to be about one. */
public record Literals(List<Long> integers, List<Double> decimals, List<String> texts) {
    public static final Literals NONE = new Literals(List.of(), List.of(), List.of());
}
