package kata.typedstacks;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("pops the type of the token", """
                        Optional<String> word = new TypedStacks().pop(String.class);
                        Optional<Integer> count = new TypedStacks().pop(int.class);
                        """)
                .because("a Class<T> tells the compiler what T is, so the caller needs no cast");
        rules.compiles("pushes a value of a subtype", "new TypedStacks().push(Number.class, 1);")
                .because("whoever pops a Number is content with an Integer");
        rules.rejects(
                        "refuses a value that does not fit its token",
                        "new TypedStacks().push(String.class, 1);",
                        "new TypedStacks().push(String.class, \"1\");",
                        Refusal.WRONG_TYPE)
                .because("only a plain Class<T> pins T down; with Class<? extends T>,"
                        + " the compiler just picks Object");
        rules.holds("the stacks are private", Shapes.privateFamilyState("TypedStacks"))
                .because("only push checks that a value fits its token, so there must be no other way in");
        rules.noSharedState()
                .because("one stack per type and per instance means that even a counter"
                        + " of pushes belongs to the instance");
    }
}
