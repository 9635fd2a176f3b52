package kata.either;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;

class DesignTest {

    @Test
    void offersNoWayToChangeAnEitherOrToHoldNull() {
        for (Either<String, String> side :
                List.of(Either.<String, String>left("a"), Either.<String, String>right("a"))) {
            boolean isRight = side.fold(value -> false, value -> true);
            AddedApi.<Either<Object, Object>>ofImmutable(
                            side.getClass(),
                            () -> isRight ? Either.right("a") : Either.left("a"),
                            either -> either.fold(value -> "left " + value, value -> "right " + value))
                    .typeArguments(String.class, String.class)
                    .invariant(
                            "no either holds null",
                            either -> either.fold(value -> value != null, value -> value != null))
                    .because("whoever holds an either relies on its one value");
        }
    }
}
