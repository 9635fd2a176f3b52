package kata.listviews;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.given;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;
import kata.listviews.ListViews.AppendOnly;
import kata.listviews.ListViews.Span;
import org.junit.jupiter.api.Test;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("remove on a view's iterator throws UnsupportedOperationException, and it is no ListIterator, which can set")
    void allowsNoChangeThroughAnIterator() {
        views().forEach((name, view) -> {
            Iterator<String> iterator = view.iterator();
            if (iterator.hasNext()) {
                iterator.next();
            }
            assertThrows(UnsupportedOperationException.class, iterator::remove, "remove on the iterator of " + name);
            assertFalse(iterator instanceof ListIterator<?>, "the iterator of " + name + " is a ListIterator");
        });
    }

    @Test
    @Why("a narrow type in front of a real list is only one cast away from all of its methods")
    void cannotBeCastToACollection() {
        views().forEach((name, view) -> assertFalse(view instanceof Collection<?>, name + " is a Collection"));
    }

    @Test
    @Why("no public method of a view gives out an array or a collection, and none changes what is in the list")
    void offersNoOtherWayIn() throws IllegalAccessException {
        for (Method method : Span.class.getMethods()) {
            callIfSimple(method, ListViews.span(new String[] {"a", "b", "c"}).slice(0, 2));
        }
        for (Method method : AppendOnly.class.getMethods()) {
            List<String> list = given("list", new ArrayList<>(List.of("b", "c", "a")));
            callIfSimple(method, ListViews.appendOnly(list));
            assertEquals(
                    List.of("b", "c", "a"),
                    list.stream().limit(3).toList(),
                    "the start of the list after " + method.getName() + " on its view");
        }
    }

    /** Calls a method whose parameters are indexes and elements. */
    private static void callIfSimple(Method method, Object view) throws IllegalAccessException {
        List<Class<?>> types = List.of(method.getParameterTypes());
        if (method.getDeclaringClass() == Object.class
                || !Set.of(int.class, Object.class).containsAll(types)
                || !method.trySetAccessible()) {
            return;
        }
        try {
            Object result = method.invoke(
                    view,
                    types.stream()
                            .map(type -> type == int.class ? (Object) 0 : "a")
                            .toArray());
            assertFalse(
                    result instanceof Collection<?> || result instanceof Object[] || result instanceof ListIterator<?>,
                    method.getName() + " gives out an array, a collection or a ListIterator");
        } catch (InvocationTargetException refused) {
            // A method that throws has given nothing out.
        }
    }

    private static Map<String, Iterable<String>> views() {
        Map<String, Iterable<String>> views = new LinkedHashMap<>();
        for (List<String> items : List.of(List.of("a", "b"), List.of("a"), List.<String>of())) {
            Span<String> span = ListViews.span(items.toArray(String[]::new));
            views.put("a view of the ArrayList " + items, ListViews.appendOnly(new ArrayList<>(items)));
            views.put("a view of the LinkedList " + items, ListViews.appendOnly(new LinkedList<>(items)));
            views.put("a span of " + items, span);
            views.put("the second half of a span of " + items, span.slice(items.size() / 2, items.size()));
        }
        return views;
    }
}
