package kata.sortedstock;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("takes a comparator of a supertype", """
                        record Crate(int weight) {}
                        Comparator<Object> any = Comparator.comparing(Object::toString);
                        SortedStock<Crate> stock = new SortedStock<Crate>(any);
                        """)
                .because("scales that can weigh anything can weigh a crate, and Comparator<? super T> lets them");
        rules.holds("the stock's state is private", Shapes.privateFamilyState("SortedStock"))
                .because("final stops callers from replacing the list, but not from adding to it");
        rules.holds("the stock is not itself a collection", Shapes.notACollection("SortedStock"))
                .because("a list's add(index, item) and set let the caller choose the place, which is the stock's job");
    }
}
