package kata.generalcontains;

import static stepwise.kit.Cases.ascendingInts;

import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import stepwise.kit.Callbacks;
import stepwise.kit.Calls;
import stepwise.kit.Gen;
import stepwise.kit.Trial;

/** A collection or a map of a class that no solution can name, whose own lookup answers as the case has drawn it. */
record HiddenContainer(Kind kind, List<Object> elements, Object wanted, Object answer, Calls scans) {
    enum Kind {
        SET,
        LIST,
        COLLECTION,
        MAP
    }

    static HiddenContainer draw(Trial trial) {
        Kind kind = trial.draw(Gen.of(Kind.values()));
        Object wanted = trial.draw(Gen.<Object>of("red", null, "RED", 7));
        List<Object> elements = trial.draw(Gen.<List<Object>>of(
                List.of("red"), Arrays.asList("green", null, "red"), List.copyOf(ascendingInts(20))));
        Object answer = switch (trial.pick(4)) {
            case 0 -> false;
            case 1 -> true;
            case 2 -> trial.planted(new NullPointerException());
            default -> new ClassCastException();
        };
        // A container that holds the value would not refuse the question.
        Object fair =
                answer instanceof Throwable && new ArrayList<>(elements).contains(wanted) ? (Object) true : answer;
        trial.given("wanted", wanted);
        trial.given("a " + kind.name().toLowerCase(Locale.ROOT) + " of the caller's own class", elements);
        trial.given(fair instanceof Throwable ? "its own lookup throws" : "its own lookup answers", fair);
        return new HiddenContainer(kind, elements, wanted, fair, trial.counter("scans of the container"));
    }

    String call() {
        return kind == Kind.MAP ? "containsKey(map, wanted)" : "contains(items, wanted)";
    }

    boolean expected() {
        boolean refused =
                answer instanceof ClassCastException || (answer instanceof NullPointerException && wanted == null);
        return !refused && lookUp();
    }

    boolean ask() {
        if (kind == Kind.MAP) {
            return Containment.containsKey(new OwnMap(this), wanted);
        }
        Iterable<Object> items =
                kind == Kind.SET ? new OwnSet(this) : kind == Kind.LIST ? new OwnList(this) : new OwnCollection(this);
        return Containment.contains(items, wanted);
    }

    private boolean lookUp() {
        return answer instanceof Throwable thrown ? Callbacks.<Boolean>raise(thrown) : (Boolean) answer;
    }

    private static class OwnCollection extends AbstractCollection<Object> {
        private final HiddenContainer drawn;

        OwnCollection(HiddenContainer drawn) {
            this.drawn = drawn;
        }

        @Override
        public boolean contains(Object value) {
            return drawn.lookUp();
        }

        @Override
        public Iterator<Object> iterator() {
            drawn.scans.add();
            return drawn.elements.iterator();
        }

        @Override
        public int size() {
            return drawn.elements.size();
        }
    }

    private static final class OwnSet extends OwnCollection implements Set<Object> {
        OwnSet(HiddenContainer drawn) {
            super(drawn);
        }
    }

    private static final class OwnList extends AbstractList<Object> {
        private final HiddenContainer drawn;

        OwnList(HiddenContainer drawn) {
            this.drawn = drawn;
        }

        @Override
        public boolean contains(Object value) {
            return drawn.lookUp();
        }

        @Override
        public Object get(int index) {
            return drawn.elements.get(index);
        }

        @Override
        public int size() {
            return drawn.elements.size();
        }
    }

    private static final class OwnMap extends AbstractMap<Object, Object> {
        private final HiddenContainer drawn;

        OwnMap(HiddenContainer drawn) {
            this.drawn = drawn;
        }

        @Override
        public boolean containsKey(Object key) {
            return drawn.lookUp();
        }

        @Override
        public Object get(Object key) {
            return drawn.lookUp() ? "value" : null;
        }

        @Override
        public int size() {
            return drawn.elements.size();
        }

        @Override
        public Set<Entry<Object, Object>> entrySet() {
            drawn.scans.add();
            Map<Object, Object> entries = new LinkedHashMap<>();
            drawn.elements.forEach(key -> entries.put(key, "value"));
            return entries.entrySet();
        }
    }
}
