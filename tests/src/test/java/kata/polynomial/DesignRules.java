package kata.polynomial;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("takes any collection of terms", """
                        Collection<SparsePolynomial.Term> terms = Set.of(new SparsePolynomial.Term(3, 2));
                        SparsePolynomial.of(terms);
                        """)
                .because("the order of the terms does not matter, so there is no reason to ask for a List");
        rules.holds("a polynomial is immutable", Shapes.immutableFamily("SparsePolynomial"))
                .because("a key that changes is lost in its HashMap, and a subclass could add ways to change");
        rules.holds("the terms are private", Shapes.privateFamilyState("SparsePolynomial"))
                .because("with the field hidden, you can change how terms are stored without breaking a caller");
    }
}
