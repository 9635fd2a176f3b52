package kata.dynamiccall;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        String pool = "DynamicCall.Pool pool = new DynamicCall.Pool();\n";
        rules.compiles("a Ref carries the type of its value", pool + """
                        DynamicCall.Ref<String> name = pool.add(String.class, "Ada");
                        String value = pool.get(name);
                        int n = pool.get(DynamicCall.ref(Integer.class, 0));
                        """)
                .because("a Ref<T> holds a Class<T>, with which get can cast on the caller's behalf");
        rules.rejects(
                        "refuses a value that does not fit its token",
                        pool + "pool.add(String.class, 1);",
                        pool + "pool.add(String.class, \"1\");",
                        Refusal.WRONG_TYPE)
                .because("invoke trusts the type of a Ref, so add has to make sure that it is true");
        rules.compiles("takes more general bodies", """
                        Function<Object, String> show = Object::toString;
                        BiFunction<Object, Object, String> join = (a, b) -> a + " " + b;
                        DynamicCall<CharSequence> one = DynamicCall.of(String.class, show);
                        DynamicCall<CharSequence> two = DynamicCall.of(String.class, Integer.class, join);
                        """)
                .because("the tokens declare the signature, and any body that accepts at least those types will do");
        rules.compiles("takes a list of Refs of one type", pool + """
                        List<DynamicCall.Ref<String>> names = List.of(pool.add(String.class, "Ada"));
                        DynamicCall.of(String.class, s -> s).invoke(pool, names);
                        """)
                .because("a List<Ref<String>> is no List<Ref<?>>, but it is a List<? extends Ref<?>>");
        rules.noUncheckedCode()
                .because("a token is at hand for every cast, and Class.cast really checks where (T) only claims");
        rules.holds("makes no reflective calls", Shapes.neverUsesPackage("java.lang.reflect"))
                .because("the body is a function object already, so it can be called like any other");
        rules.holds("the pool's state is private", Shapes.privateFamilyState("Pool"))
                .because("a caller who reaches the lists can store a value under the wrong type");
        rules.noSharedState().because("two scripts with a pool each should both count from 0");
    }
}
