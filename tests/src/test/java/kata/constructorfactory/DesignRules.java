package kata.constructorfactory;

import java.util.stream.Stream;
import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        String factory = "ConstructorFactory<CharSequence> texts = new ConstructorFactory<>();\n";
        rules.holds("Listing is a record", Shapes.isRecord("Listing"))
                .because("a record names its parts and makes them final, where first and second say nothing");
        rules.holds(
                        "the parts of a Listing have telling names",
                        Shapes.forType(
                                "Listing",
                                type -> Stream.of("name", "caption", "aliases")
                                        .filter(part -> type.tryGetField(part).isEmpty())
                                        .map(part -> Shapes.at(type, "Listing has no part called " + part))))
                .because("the names of a record's parts are what its constructor and its toString show");
        rules.compiles("takes a supplier of a subtype", factory + """
                        Supplier<StringBuilder> builders = StringBuilder::new;
                        texts.register("builder", "Grows", builders);
                        """)
                .because("the supplier only produces objects, so Supplier<? extends T> is enough");
        rules.rejects(
                        "refuses a constructor of another type",
                        factory + "texts.register(\"a\", \"A\", Object::new);",
                        factory + "texts.register(\"a\", \"A\", String::new);",
                        Refusal.WRONG_TYPE)
                .because("the mistake should show where it is registered, not as a failed cast after create");
        rules.holds("takes no Class", Shapes.noParameterOf(Class.class))
                .because("a Class does not promise a constructor, while a constructor"
                        + " reference is checked by the compiler");
        rules.holds("the factory's state is private", Shapes.privateFamilyState("ConstructorFactory"))
                .because("a caller who reaches the map can overwrite a name that register would have protected");
        rules.noSharedState().because("with a static registry, one test's names are taken in the next");
    }
}
