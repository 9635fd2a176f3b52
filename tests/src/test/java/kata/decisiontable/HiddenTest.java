package kata.decisiontable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.given;

import java.lang.Character.UnicodeScript;
import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kata.decisiontable.DecisionTable.Builder;
import org.junit.jupiter.api.Test;
import stepwise.kit.Exotic;
import stepwise.kit.Search;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    enum Light {
        RED,
        AMBER,
        GREEN
    }

    enum Road {
        CLEAR,
        BUSY
    }

    enum Nothing {}

    private record Rule(Light row, Road column, String outcome) {
        Builder<Light, Road, String> addTo(Builder<Light, Road, String> builder) {
            if (row == null) {
                return column == null ? builder.otherwise(outcome) : builder.whenColumn(column, outcome);
            }
            return column == null ? builder.whenRow(row, outcome) : builder.when(row, column, outcome);
        }

        @Override
        public String toString() {
            return "(%s, %s) -> %s".formatted(row == null ? "any" : row, column == null ? "any" : column, outcome);
        }
    }

    private static final Rule GO = new Rule(null, null, "go");
    private static final Rule STOP = new Rule(Light.RED, null, "stop");
    private static final Rule CRAWL = new Rule(null, Road.BUSY, "crawl");
    private static final Rule WAIT = new Rule(Light.AMBER, Road.BUSY, "wait");

    @Test
    @Why("the order of the rules means nothing; only how specific they are decides")
    void letsTheMostSpecificRuleWin() {
        for (Rule[] rules : new Rule[][] {{GO, STOP, WAIT}, {WAIT, STOP, GO}}) {
            DecisionTable<Light, Road, String> table = builder(rules).build();
            assertEquals("stop", table.get(Light.RED, Road.BUSY), "(RED, BUSY)");
            assertEquals("wait", table.get(Light.AMBER, Road.BUSY), "(AMBER, BUSY)");
            assertEquals("go", table.get(Light.AMBER, Road.CLEAR), "(AMBER, CLEAR)");
        }
    }

    @Test
    @Why("a forgotten pair should show when the table is built, not when the pair first occurs")
    void refusesAGapAndNamesIt() {
        assertRefused(
                "GREEN",
                "CLEAR",
                builder(CRAWL, new Rule(Light.RED, Road.CLEAR, "stop"), new Rule(Light.AMBER, Road.CLEAR, "go")));
    }

    @Test
    @Why("a row rule and a column rule are equally specific, so neither may win where they cross")
    void refusesARowAndAColumnThatDisagree() {
        assertRefused("RED", "BUSY", builder(GO, STOP, CRAWL));
    }

    @Test
    @Why("only the most specific rules of a pair count, so those below them cannot conflict there")
    void letsAnExactRuleSettleACrossing() {
        assertEquals(
                "park",
                builder(GO, STOP, CRAWL, new Rule(Light.RED, Road.BUSY, "park"))
                        .build()
                        .get(Light.RED, Road.BUSY));
    }

    @Test
    @Why("one rule that is given twice with two outcomes is a conflict")
    void refusesOneRuleWithTwoOutcomes() {
        assertRefused("AMBER", "BUSY", builder(GO, WAIT, new Rule(Light.AMBER, Road.BUSY, "hurry")));
        assertThrows(IllegalStateException.class, builder(GO, STOP, new Rule(Light.RED, null, "hurry"))::build);
        assertThrows(IllegalStateException.class, builder(GO, CRAWL, new Rule(null, Road.BUSY, "hurry"))::build);
        assertThrows(IllegalStateException.class, builder(GO, new Rule(null, null, "hurry"))::build);
    }

    @Test
    @Why("a conflict belongs to a pair, so rules that are overruled for every pair they cover cause none")
    void ignoresAContradictionThatIsOverruledEverywhere() {
        Rule clear = new Rule(null, Road.CLEAR, "go");
        Rule park = new Rule(Light.RED, Road.BUSY, "park");
        assertEquals(
                "crawl",
                builder(GO, new Rule(null, null, "hurry"), CRAWL, clear).build().get(Light.RED, Road.BUSY));
        assertEquals(
                "park",
                builder(GO, STOP, new Rule(Light.RED, null, "hurry"), park, new Rule(Light.RED, Road.CLEAR, "go"))
                        .build()
                        .get(Light.RED, Road.BUSY));
        Rule alsoPark = new Rule(Light.GREEN, Road.BUSY, "park");
        assertEquals(
                "wait",
                builder(GO, CRAWL, new Rule(null, Road.BUSY, "hurry"), park, WAIT, alsoPark)
                        .build()
                        .get(Light.AMBER, Road.BUSY));
    }

    @Test
    @Why("outcomes agree when equals says so, even if they are two objects")
    void acceptsRulesThatAgree() {
        Rule alsoStop = new Rule(null, Road.BUSY, new String("stop"));
        assertEquals("stop", builder(GO, GO, STOP, alsoStop).build().get(Light.RED, Road.BUSY));
    }

    @Test
    @Why("build gives each pair the one outcome of its most specific rules, or names a pair that has none or several;"
            + " a null argument is refused, and a table stays as it was built")
    void followsAnyRules() {
        Search.forAll(trial -> {
            switch (trial.pick(3)) {
                case 0 -> new HiddenRules<>(trial, Light.class, Road.class).buildSomeTables();
                case 1 -> new HiddenRules<>(trial, Road.class, Light.class).buildSomeTables();
                default -> new HiddenRules<>(trial, Light.class, Light.class).buildSomeTables();
            }
        });
    }

    @Test
    @Why("the rules hold for enums of any size, and a message has a constant's name(), whatever its toString() says")
    void worksWithAnyEnums() {
        Search.forAll(200, trial -> {
            switch (trial.pick(7)) {
                case 0, 1 -> new HiddenRules<>(trial, Values.OddEnum.class, Road.class).buildSomeTables();
                case 2, 3 -> new HiddenRules<>(trial, Road.class, Values.OddEnum.class).buildSomeTables();
                case 4 -> new HiddenRules<>(trial, Month.class, Month.class).buildSomeTables();
                case 5 -> new HiddenRules<>(trial, Road.class, Nothing.class).buildSomeTables();
                default -> new HiddenRules<>(trial, Nothing.class, Road.class).buildSomeTables();
            }
        });
    }

    @Test
    @Exotic
    @Why("each pair has an outcome of its own, however many constants an enum has")
    void worksWithALargeEnum() {
        Search.forAll(4, trial -> {
            new HiddenRules<>(trial, UnicodeScript.class, Road.class).coverPairByPair();
            new HiddenRules<>(trial, Road.class, UnicodeScript.class).coverPairByPair();
        });
    }

    @Test
    @Exotic
    @Why("outcomes agree exactly if equals says so, however alike they look, sort or hash")
    void comparesOutcomesByEqualsAlone() {
        List<List<Object>> pairs = List.of(
                List.of(new int[] {1}, new int[] {1}),
                List.of(1, 1L),
                List.of(1, "1"),
                List.of("Aa", "BB"),
                List.of("go", "GO"),
                List.of(new BigDecimal("1.0"), new BigDecimal("1.00")),
                List.of(List.of(1), new ArrayList<>(List.of(1))),
                List.of("%", "%s"),
                List.of(Optional.empty(), Optional.empty()));
        for (List<Object> pair : pairs) {
            for (int place = 0; place < 3; place++) {
                int where = place;
                Search.forAll(
                        1,
                        trial -> new HiddenRules<>(trial, Light.class, Road.class)
                                .letMeet(pair.get(0), pair.get(1), where));
            }
        }
    }

    private static Builder<Light, Road, String> builder(Rule... rules) {
        Builder<Light, Road, String> builder = DecisionTable.builder(Light.class, Road.class);
        for (Rule rule : given("rules", rules)) {
            builder = rule.addTo(builder);
        }
        return builder;
    }

    private static void assertRefused(String row, String column, Builder<Light, Road, String> builder) {
        String message = String.valueOf(
                assertThrows(IllegalStateException.class, builder::build).getMessage());
        assertTrue(
                message.contains(row) && message.contains(column),
                "the message should name " + row + " and " + column + ", but is: " + message);
    }
}
