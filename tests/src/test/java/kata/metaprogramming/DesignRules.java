package kata.metaprogramming;

import java.util.Set;
import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        String point = "record Point(int x, int y) {}\n";
        rules.compiles(
                        "gives a converter for the record's own type",
                        point + "Function<Point, Map<String, Object>> toMap = RecordMirror.converter(Point.class);")
                .because("Class<R> carries the type from the argument to the result");
        rules.compiles(
                        "describes a record of unknown class",
                        point + "Record unknown = new Point(1, 2);\nRecordMirror.describe(unknown.getClass());")
                .because("getClass gives a Class<? extends Record>, which is all that describe needs to know");
        rules.rejects(
                        "describes only record classes",
                        "RecordMirror.describe(String.class);",
                        point + "RecordMirror.describe(Point.class);",
                        Refusal.WRONG_TYPE)
                .because("every record extends Record, so a bound lets the compiler refuse all other classes");
        rules.rejects(
                        "converts only record classes",
                        "RecordMirror.converter(String.class);",
                        point + "RecordMirror.converter(Point.class);",
                        Refusal.WRONG_TYPE)
                .because("a String has no components to read, and R extends Record says so before the program runs");
        rules.rejects(
                        "refuses a record of another class",
                        point + "record Size(int x) {}\nRecordMirror.converter(Point.class).apply(new Size(1));",
                        point + "RecordMirror.converter(Point.class).apply(new Point(1, 2));",
                        Refusal.WRONG_TYPE)
                .because("the accessors of one class cannot be called on another, even if the names match");
        rules.holds(
                        "never calls setAccessible",
                        Shapes.forEveryClass(type -> type.getAccessesFromSelf().stream()
                                .filter(access -> Set.of("setAccessible", "trySetAccessible")
                                        .contains(access.getName()))
                                .map(access -> Shapes.at(access, type.getSimpleName() + " calls " + access.getName()))))
                .because("accessors are public already, and forcing access overrides what a class chose to hide");
        rules.holds("RecordMirror has no instances", Shapes.noInstancesOf("RecordMirror"))
                .because("the converters are the objects here; the class itself only makes them");
        rules.noSharedState()
                .because("a static map keeps every class in it loaded for good; let"
                        + " each converter hold what it learned");
    }
}
