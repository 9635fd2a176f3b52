package kata.stringkeys;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("only an order that ties equal strings, and no others, makes a sorted map that keeps the Map contract")
    void theOrderIsConsistentWithEquals() {
        List<String> words = List.of("", "Aa", "BB", "aa", "a ", "aa");
        for (String a : words) {
            for (String b : words) {
                assertEquals(
                        a.equals(b),
                        LengthOrder.shortestFirst().compare(a, new String(b)) == 0,
                        "whether \"" + a + "\" ties with \"" + b + "\"");
            }
        }
    }

    @Test
    void givesOutNoInnerMap() {
        AddedApi.ofMutable(
                        CaselessDictionary.class,
                        DesignTest::prices,
                        words -> List.of(words.size(), words.get("FIG"), words.spelling("FIG"), words.get("yam")))
                .typeArguments(Integer.class)
                .arguments("Fig", 1)
                .because("a map whose keys ignore case surprises code that expects an ordinary Map");
    }

    private static CaselessDictionary<Integer> prices() {
        CaselessDictionary<Integer> prices = new CaselessDictionary<>();
        prices.put("Fig", 1);
        prices.put("yam", 2);
        return prices;
    }
}
