package kata.typedtuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;

class DesignTest {

    @Test
    void offersNoWayToChangeATuple() {
        AddedApi.<TypedTuple>ofImmutable(
                        TypedTuple.class,
                        () -> TypedTuple.empty().prepend(36).prepend("Ada"),
                        tuple -> List.of(tuple.size(), tuple.toString()))
                .and(TypedTuple::empty)
                .because("tuples never change, which is what lets them share a tail");
    }
}
