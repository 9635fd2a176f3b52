package kata.rowprinter;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        String printer = "RowPrinter<CharSequence> printer = null;\nList<CharSequence> rows = List.of();\n";
        rules.compiles("writes to any Appendable", printer + """
                        Appendable out = new StringBuilder();
                        try { printer.print(rows, out); } catch (Exception e) { }
                        """)
                .because("a StringBuilder and System.out are no Writers, but all three are Appendable");
        rules.compiles("takes any Iterable of a subtype", printer + """
                        Iterable<String> words = Set.of("fig");
                        try { printer.print(words, new StringWriter()); } catch (Exception e) { }
                        """)
                .because("rows are only read, one after another, which is all that Iterable<? extends T> asks");
        rules.compiles("takes more general columns", """
                        List<Function<Object, Integer>> columns = List.of(Object::hashCode);
                        new RowPrinter<CharSequence>(columns);
                        """)
                .because("a column may accept more than a T and return anything, and the list needs a wildcard too");
        rules.rejects(
                        "makes callers deal with a failed write",
                        printer + "printer.print(rows, new StringWriter());",
                        printer + "try { printer.print(rows, new StringWriter()); } catch (IOException e) { }",
                        Refusal.UNHANDLED_EXCEPTION)
                .because(
                        "only the caller knows what to do about a full disk, and throws IOException makes them decide");
        rules.holds("leaves the console alone", Shapes.neverUsesMember(System.class, "out", "err"))
                .because("the caller chooses where text goes, and may be using the console for something else");
        rules.holds("the printer is immutable", Shapes.immutableFamily("RowPrinter"))
                .because("a printer that remembers where it is in a line cannot be shared, or used after a failure");
    }
}
