package kata.curvefit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;

import kata.curvefit.CurveFit.Family;
import kata.curvefit.CurveFit.Surface;
import org.junit.jupiter.api.Test;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("a fixed value belongs to the family that captured it, not to a field of the surface")
    void keepsFamiliesOfOneSurfaceApart() {
        Surface gaussian = CurveFit.gaussian();
        after("low = gaussian.withHeight(1), and then high = gaussian.withHeight(5)");
        Family low = gaussian.withHeight(1);
        Family high = gaussian.withHeight(5);
        assertEquals(1, low.at(0, 0, 2), 1e-9, "low at the origin");
        assertEquals(5, high.at(0, 0, 2), 1e-9, "high at the origin");
        after("narrow = gaussian.withWidth(1), and then wide = gaussian.withWidth(2)");
        Family narrow = gaussian.withWidth(1);
        Family wide = gaussian.withWidth(2);
        assertEquals(Math.exp(-2), narrow.at(2, 0, 1), 1e-9, "narrow.at(2, 0, 1)");
        assertEquals(Math.exp(-0.5), wide.at(2, 0, 1), 1e-9, "wide.at(2, 0, 1)");
        assertEquals(1, low.at(0, 0, 2), 1e-9, "low at the origin");
        assertEquals(7, gaussian.at(0, 0, 7, 2), 1e-9, "gaussian.at(0, 0, 7, 2)");
    }
}
