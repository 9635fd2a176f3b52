package kata.decisiontable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class DecisionTableTest {
    enum Light {
        RED,
        AMBER,
        GREEN
    }

    enum Road {
        CLEAR,
        BUSY
    }

    private final DecisionTable.Builder<Light, Road, String> rules = DecisionTable.builder(Light.class, Road.class);

    @Test
    void takesTheMostSpecificRule() {
        DecisionTable<Light, Road, String> table = rules.otherwise("go")
                .when(Light.RED, Road.BUSY, "park")
                .whenRow(Light.RED, "stop")
                .whenColumn(Road.BUSY, "crawl")
                .build();
        assertEquals("park", table.get(Light.RED, Road.BUSY));
        assertEquals("stop", table.get(Light.RED, Road.CLEAR));
        assertEquals("crawl", table.get(Light.AMBER, Road.BUSY));
        assertEquals("go", table.get(Light.GREEN, Road.CLEAR));
    }

    @Test
    void refusesAGap() {
        assertThrows(IllegalStateException.class, rules.whenRow(Light.RED, "stop")::build);
    }

    @Test
    void namesTheConflictingPair() {
        rules.otherwise("go").whenRow(Light.RED, "stop").whenColumn(Road.BUSY, "crawl");
        String message = assertThrows(IllegalStateException.class, rules::build).getMessage();
        assertTrue(message.contains("RED") && message.contains("BUSY"), message);
    }

    @Test
    void keepsATableAsItWasBuilt() {
        DecisionTable<Light, Road, String> table = rules.otherwise("go").build();
        rules.whenRow(Light.RED, "stop").build();
        assertEquals("go", table.get(Light.RED, Road.BUSY));
    }

    @Test
    void refusesOneRuleWithTwoOutcomes() {
        assertThrows(IllegalStateException.class, rules.otherwise("go").otherwise("stop")::build);
    }

    @Test
    void refusesANullOutcome() {
        assertThrows(NullPointerException.class, () -> rules.otherwise(null));
    }
}
