package kata.floorlookup;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("takes any NavigableMap and gives a more general result", """
                        NavigableMap<Integer, String> newestFirst = new TreeMap<Integer, String>().descendingMap();
                        Optional<CharSequence> price = FloorLookup.floorOrFirst(newestFirst, 15);
                        """)
                .because("views of a TreeMap are no TreeMaps, and a map that is only read can hold ? extends V");
        rules.compiles("takes a map whose keys have no natural order", """
                        TreeMap<Object, String> byText = new TreeMap<>(Comparator.comparing(Object::toString));
                        Optional<String> value = FloorLookup.floorOrFirst(byText, new Object());
                        """)
                .because("the map's order may come from a comparator, so its keys need no bound");
        rules.compiles("searches by date without a dummy item", """
                        import java.time.LocalDate;
                        record Event(LocalDate day) {}
                        List<Event> events = List.of();
                        Function<Event, LocalDate> day = Event::day;
                        int from = FloorLookup.lowerBound(events, LocalDate.EPOCH, day);
                        int to = FloorLookup.upperBound(events, LocalDate.EPOCH, day);
                        """)
                .because("a LocalDate is comparable with more than LocalDates, which Comparable<? super K> allows");
        for (String bound : new String[] {"lowerBound", "upperBound"}) {
            rules.rejects(
                            bound + " refuses a wanted value of another type",
                            "FloorLookup." + bound + "(List.of(\"fig\"), \"three\", String::length);",
                            "FloorLookup." + bound + "(List.of(\"fig\"), 3, String::length);",
                            Refusal.WRONG_TYPE)
                    .because("one type parameter for the wanted value and the keys lets the compiler match them up");
        }
    }
}
