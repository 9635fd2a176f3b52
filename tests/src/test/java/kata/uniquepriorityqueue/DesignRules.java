package kata.uniquepriorityqueue;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("takes a comparator of a supertype", """
                        Comparator<Object> byText = Comparator.comparing(Object::toString);
                        UniquePriorityQueue<String> queue = new UniquePriorityQueue<String>(byText);
                        """)
                .because("the queue only hands items to the comparator, so Comparator<? super T> is enough");
        rules.rejects(
                        "refuses an item of another type",
                        "new UniquePriorityQueue<String>(String::compareTo).offer(1);",
                        "new UniquePriorityQueue<String>(String::compareTo).offer(\"a\");",
                        Refusal.WRONG_TYPE)
                .because("an item that the comparator cannot take should be caught by the compiler");
        rules.holds("the queue's state is private", Shapes.privateFamilyState("UniquePriorityQueue"))
                .because("a caller who reaches one container can put it out of step with the other");
        rules.holds("the queue is not itself a collection", Shapes.notACollection("UniquePriorityQueue"))
                .because("inherited methods such as add and clear would change one container and not the other");
        rules.noSharedState().because("each queue should stand alone, down to its count of arrivals");
    }
}
