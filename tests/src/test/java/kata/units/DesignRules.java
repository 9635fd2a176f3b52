package kata.units;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        callers(rules);
        shapes(rules);
    }

    private static void callers(Rules rules) {
        String both = "var length = Quantity.of(6, Quantity.FOOT);\nvar mass = Quantity.of(1, Quantity.POUND);\n";
        rules.compiles("puts the dimension in the type", """
                        Quantity<Quantity.Length> height = Quantity.of(6, Quantity.FOOT);
                        Quantity.Unit<Quantity.Mass> stone = Quantity.POUND.scaled(14);
                        List<Quantity.Unit<Quantity.Length>> lengths = List.of(Quantity.METRE, Quantity.KILOMETRE);
                        List<Quantity.Unit<Quantity.Mass>> masses = List.of(Quantity.KILOGRAM, Quantity.GRAM);
                        """)
                .because("a field or a parameter can then say which kind of quantity it wants");
        rules.compiles("sums any Iterable", """
                        Iterable<Quantity<Quantity.Mass>> parcels = Set.of(Quantity.of(1, Quantity.GRAM));
                        Quantity<Quantity.Mass> load = Quantity.sum(parcels);
                        """).because("adding up takes one pass, and the sum of masses is a mass");
        rules.rejects(
                        "refuses to add a mass to a length",
                        both + "length.plus(mass);",
                        both + "length.plus(length);",
                        Refusal.WRONG_TYPE)
                .because("a check at run time finds the mistake only when that line runs;"
                        + " Quantity<D> finds it on every build");
        rules.rejects(
                        "refuses a sum of mixed dimensions",
                        both + "Quantity.sum(List.of(length, mass));",
                        both + "Quantity.sum(List.of(length, length));",
                        Refusal.WRONG_TYPE)
                .because("with ? extends D, the compiler picks a D that covers both;"
                        + " the dimension has to match exactly");
        rules.rejects(
                        "refuses to read a length as a mass",
                        both + "length.in(Quantity.GRAM);",
                        both + "length.in(Quantity.METRE);",
                        Refusal.WRONG_TYPE)
                .because("in should take only a Unit<D> of the quantity's own D");
        rules.rejects(
                        "refuses to assign a length to a mass",
                        "Quantity<Quantity.Mass> mass = Quantity.of(6, Quantity.FOOT);",
                        "Quantity<Quantity.Mass> mass = Quantity.of(6, Quantity.GRAM);",
                        Refusal.WRONG_TYPE)
                .because("the unit has to decide the dimension, and not the variable on the left");
        rules.rejects(
                        "keeps the dimension through times",
                        both + "mass = length.times(2);",
                        both + "length = length.times(2);",
                        Refusal.WRONG_TYPE)
                .because("twice a length is a length; one method that forgets D opens a way around all the others");
        rules.rejects(
                        "keeps the dimension through scaled",
                        both + "length.in(Quantity.POUND.scaled(14));",
                        both + "length.in(Quantity.FOOT.scaled(3));",
                        Refusal.WRONG_TYPE)
                .because("a multiple of a unit of mass is a unit of mass");
        rules.rejects(
                        "keeps the dimension through plus",
                        both + "mass = length.plus(length);",
                        both + "length = length.plus(length);",
                        Refusal.WRONG_TYPE)
                .because("two lengths add up to a length");
        rules.rejects(
                        "keeps the dimension through sum",
                        both + "mass = Quantity.sum(List.of(length));",
                        both + "length = Quantity.sum(List.of(length));",
                        Refusal.WRONG_TYPE)
                .because("a sum of lengths is a length");
    }

    private static void shapes(Rules rules) {
        rules.holds("a quantity is immutable", Shapes.immutableFamily("Quantity"))
                .because("quantities are passed around like numbers, and nobody expects a number to change");
        rules.holds("a unit is immutable", Shapes.immutableFamily("Unit"))
                .because("the whole program shares METRE, so a change to it would change every length");
        rules.holds(
                        "no public constructor takes a bare number",
                        Shapes.forType(
                                "Quantity",
                                type -> Shapes.api(type)
                                        .filter(member -> member.isConstructor()
                                                && member.getRawParameterTypes().stream()
                                                        .noneMatch(parameter -> parameter
                                                                .getSimpleName()
                                                                .equals("Unit")))
                                        .map(constructor -> Shapes.at(
                                                constructor, "callers can write new Quantity without a unit"))))
                .because("new Quantity<>(3) would take on any dimension, and not say"
                        + " whether it means metres or feet");
    }
}
