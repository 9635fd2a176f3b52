package kata.gridrange;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("works in a for-each loop", """
                        GridRange box = GridRange.of(new GridRange.Point(0, 0, 0), new GridRange.Point(2, 1, 3));
                        for (GridRange.Point point : box) {}
                        """)
                .because("a method named iterator is not enough; the loop asks for an Iterable<Point>");
        rules.rejects(
                        "a coordinate cannot be assigned",
                        "new GridRange.Point(0, 0, 0).x = 5;",
                        "int x = new GridRange.Point(0, 0, 0).x();",
                        Refusal.NOT_ACCESSIBLE,
                        Refusal.NOT_ASSIGNABLE,
                        Refusal.NO_SUCH_MEMBER)
                .because("whoever can move a corner can change the range that was made from it");
        rules.holds("a point is immutable", Shapes.immutableFamily("Point"))
                .because("points end up as keys of sets and maps, where a change would lose them");
        rules.holds("a range is immutable", Shapes.immutableFamily("GridRange"))
                .because("with no place stored in the range, two loops can go through it at once");
    }
}
