package kata.smallmap;

import stepwise.kit.Containers;
import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds("stores its entries in arrays of its own", Containers.noneFromTheJdk())
                .because("each container in between is one more object per map, and the arrays are the exercise");
        rules.compiles("copies a map of subtypes", """
                        Map<String, Integer> source = Map.of("s", 36);
                        Map<Object, Number> copy = new SmallMap<Object, Number>(source);
                        """)
                .because("the source only produces keys and values, as Map<? extends K, ? extends V> says");
        rules.holds("the map's state is private", Shapes.privateFamilyState("SmallMap"))
                .because("a caller who can write to the array of keys can store one key twice");
    }
}
