package kata.textconverter;

import java.util.ArrayList;
import java.util.List;
import kata.textconverter.TextConverter.Complex;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Gen;
import stepwise.kit.Sequences;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("with leaves the converter that it is called on as it was, and every other one too")
    void leavesAConverterAsItWas() {
        Sequences.against(() -> new ArrayList<>(List.of(HiddenConverter.standard("standard"))), Object::new)
                .step((trial, made, unused) ->
                        made.add(trial.draw(Gen.among(made)).withAnyParser(trial, "c" + made.size())))
                .step((trial, made, unused) -> trial.draw(Gen.among(made)).checkAnyConversion(trial))
                .observe((trial, made, unused) -> {
                    HiddenConverter any =
                            trial.pick(3) < 2 ? trial.draw(Gen.among(made)) : HiddenConverter.standard("standard()");
                    made.get(made.size() - 1).added().keySet().forEach(type -> any.check(trial, type, "1"));
                })
                .agree(60);
    }

    @Test
    void offersNoWayToChangeAConverter() {
        AddedApi.ofImmutable(
                        TextConverter.class,
                        () -> TextConverter.standard().with(Long.class, Long::valueOf),
                        DesignTest::outcomes)
                .arguments(Integer.class, Long.class)
                .because("other code may hold the same converter");
    }

    private static List<String> outcomes(TextConverter converter) {
        List<String> outcomes = new ArrayList<>();
        for (Class<?> type :
                List.of(String.class, Boolean.class, Integer.class, Double.class, Complex.class, Long.class)) {
            outcomes.add(converter.convert(type, "1").toString());
        }
        return outcomes;
    }
}
