package kata.decisiontable;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        String enums = "enum Light { RED } enum Road { BUSY }\n";
        String builder = enums + "DecisionTable.builder(Light.class, Road.class);";
        String table = enums + "DecisionTable<Light, Road, String> table = null;\n";
        rules.rejects(
                        "refuses rows that are no enum",
                        enums + "DecisionTable.builder(String.class, Road.class);",
                        builder,
                        Refusal.WRONG_TYPE)
                .because("only an enum can list its values, and R extends Enum<R> lets the compiler insist on one");
        rules.rejects(
                        "refuses columns that are no enum",
                        enums + "DecisionTable.builder(Light.class, String.class);",
                        builder,
                        Refusal.WRONG_TYPE)
                .because("the search for gaps has to list the columns too, so C needs the same bound");
        rules.rejects(
                        "refuses a row and a column that are swapped",
                        table + "table.get(Road.BUSY, Light.RED);",
                        table + "String outcome = table.get(Light.RED, Road.BUSY);",
                        Refusal.WRONG_TYPE)
                .because("with Enum<?> parameters, a swap is found at run time or never");
        rules.holds("the table is immutable", Shapes.immutableFamily("DecisionTable"))
                .because("what build has checked stays true only if nothing changes afterwards");
        rules.holds("the table's state is private", Shapes.privateFamilyState("DecisionTable"))
                .because("a caller who reaches the cells can open a gap again");
        rules.noUncheckedCode().because("a map or a list of V keeps its type, where an Object[] needs a cast");
    }
}
