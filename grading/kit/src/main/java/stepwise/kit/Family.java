package stepwise.kit;

import java.util.List;

/**
 * One kind of input for a cost check, at any size. {@link Families} has ready-made ones.
 *
 * @param name what a failure calls it, after "on": "sorted numbers", "a range view"
 * @param input makes it at size n
 */
public record Family<I>(String name, Cost.Step<Integer, I> input) {
    public static <I> Family<I> of(String name, Cost.Step<Integer, I> input) {
        return new Family<>(name, input);
    }

    /** The same family, built into another input. The building is not measured. */
    public <J> Family<J> map(Cost.Step<? super I, ? extends J> build) {
        return new Family<>(name, n -> build.apply(input.apply(n)));
    }

    /** {@link #map} for each of several families. */
    public static <I, J> List<Family<J>> mapAll(List<Family<I>> families, Cost.Step<? super I, ? extends J> build) {
        return families.stream().map(family -> family.<J>map(build)).toList();
    }
}
