package kata.keyedset;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("takes a more general key function", """
                        Function<Object, String> label = Object::toString;
                        KeyedSet<Integer> numbers = new KeyedSet<Integer>(label);
                        """)
                .because("the function consumes values and produces text: Function<? super V, ? extends CharSequence>");
        rules.compiles("gives its keys as strings", """
                        Set<String> keys = new KeyedSet<Integer>(number -> "#" + number).keys();
                        """)
                .because("a Set<CharSequence> invites contains(builder), which compiles and is always false");
        rules.holds("the set's state is private", Shapes.privateFamilyState("KeyedSet"))
                .because("whoever reaches the map can file a value under a key that it never had");
        rules.holds("KeyedSet is not itself a collection", Shapes.notACollection("KeyedSet"))
                .because("an inherited put or contains would not go through the key function");
    }
}
