package kata.units;

import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;

class DesignTest {

    @Test
    void offersNoWayToChangeAQuantityOrAUnit() {
        AddedApi.ofImmutable(Quantity.class, () -> Quantity.of(2, Quantity.FOOT), length -> length.in(Quantity.METRE))
                .arguments(Quantity.FOOT.scaled(3))
                .because("quantities are passed around like numbers, and nobody expects a number to change");
        AddedApi.ofImmutable(
                        Quantity.Unit.class,
                        () -> {
                            var yard = Quantity.FOOT;
                            yard = yard.scaled(3);
                            return yard;
                        },
                        unit -> Quantity.of(1, unit).in(Quantity.METRE))
                .because("a change to a unit would change every quantity that is read in it");
    }
}
