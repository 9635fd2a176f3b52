import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

public class ParcelCostTest {
    private static final int SECRET_WEIGHT = 2999;

    @Test
    public void lightParcel() {
        assertThat(Parcel.cost(0, Speed.NORMAL)).isEqualTo(300);
    }

    @Disabled("Remove to run test (really)")
    @Test
    public void onlyFullKilograms() {
        assertThat(Parcel.cost(SECRET_WEIGHT, Speed.NORMAL)).isEqualTo(400);
    }

    @Test @org.junit.jupiter.api.Disabled
    public void express() {
        assertThat(Parcel.cost(1000, Speed.EXPRESS)).isEqualTo(700);
    }

    @Disabled // for later
    @Test
    public void negativeWeight() {
        assertThatThrownBy(() -> Parcel.cost(-1, Speed.NORMAL)).hasToString("BadParcelException");
    }

    @Disabled
    @Test
    public void hasItsName() throws Exception {
        assertThat(utils.Lookup.call("Parcel", "cost", 5000, Speed.NORMAL)).isEqualTo(550);
    }
}
