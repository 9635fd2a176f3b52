package kata.linkedindex;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds("the cache is not itself a collection", Shapes.notACollection("LruCache"))
                .because("inherited methods such as add or putAll would go around the capacity and the callback");
        rules.holds("the cache's state is private", Shapes.privateFamilyState("LruCache"))
                .because("whoever reaches the index or the order alone can make the two disagree");
        rules.compiles("takes a more general callback", """
                        BiConsumer<Object, Object> log = (key, value) -> {};
                        LruCache<String, Integer> cache = new LruCache<String, Integer>(2, log);
                        """)
                .because("the callback only consumes, so BiConsumer<? super K, ? super V> is enough");
    }
}
