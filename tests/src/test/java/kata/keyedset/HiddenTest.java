package kata.keyedset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Sequences;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private final KeyedSet<User> users = new KeyedSet<User>(user -> user.name);

    @Test
    @Why("a StringBuilder is equal only to itself, so keys have to be compared as strings")
    void findsAValueByAnyKindOfText() {
        User ada = add("ada");
        assertEquals(Optional.of(ada), users.find("ada"), "find by a String");
        assertEquals(Optional.of(ada), users.find(new StringBuilder("ada")), "find by a StringBuilder");
        assertEquals(Optional.of(ada), users.find(CharBuffer.wrap("madam", 1, 4)), "find by a CharBuffer");
        assertEquals(Optional.empty(), users.find("Ada"), "find(\"Ada\")");
    }

    @Test
    @Why("uniqueness is a matter of the key's text, not of the value's equals or of a hash code")
    void holdsEqualValuesUnderDifferentKeys() {
        KeyedSet<Collection<Integer>> lists =
                new KeyedSet<Collection<Integer>>(list -> list instanceof ArrayList ? "Aa" : "BB");
        assertTrue(lists.add(new ArrayList<>()), "add of an empty list with the key Aa");
        assertTrue(lists.add(new LinkedList<>()), "add of an equal list with the key BB");
        assertEquals(2, lists.values().size(), "values().size()");
    }

    @Test
    @Why("until the next refresh, a value that has changed is found and removed by its old key only")
    void keepsARenamedValueUnderItsOldKey() {
        User ada = add("ada");
        rename(ada, "adam");
        assertEquals(Optional.empty(), users.find("adam"), "find(\"adam\")");
        assertEquals(Optional.of(ada), users.find("ada"), "find(\"ada\")");
        assertEquals(Optional.of(ada), users.remove("ada"), "remove(\"ada\")");
        assertEquals(Set.of(), users.keys(), "keys()");
    }

    @Test
    @Why("after a refresh to a new key, the old key is free")
    void leavesNoStaleKeyAfterARefresh() {
        User ada = add("ada");
        rename(ada, "adam");
        assertTrue(users.refresh(new StringBuilder("ada")), "refresh of ada");
        assertEquals(Set.of("adam"), users.keys(), "keys()");
        assertEquals(Optional.of(ada), users.find("adam"), "find(\"adam\")");
    }

    @Test
    @Why("an unchanged key is taken, but only by the value itself")
    void refreshesAnUnchangedKeyButNoUnknownOne() {
        add("ada");
        assertTrue(users.refresh(new StringBuilder("ada")), "refresh of ada");
        assertFalse(users.refresh("bob"), "refresh of bob");
        assertEquals(Set.of("ada"), users.keys(), "keys()");
    }

    @Test
    @Why("refresh returns false and changes nothing if another value has the new key")
    void losesNothingWhenTheNewKeyIsTaken() {
        User ada = add("ada");
        User bob = add("bob");
        rename(ada, "bob");
        assertFalse(users.refresh("ada"), "refresh of ada");
        assertSame(ada, users.find("ada").orElse(null), "find(\"ada\")");
        assertSame(bob, users.find("bob").orElse(null), "find(\"bob\")");
    }

    @Test
    @Why("a null value or key, passed in or returned by the function, is refused, and nothing changes")
    void refusesNull() {
        User ada = add("ada");
        assertThrows(NullPointerException.class, () -> users.find(null), "find(null)");
        assertThrows(NullPointerException.class, () -> users.remove(null), "remove(null)");
        assertThrows(NullPointerException.class, () -> users.refresh(null), "refresh(null)");
        ada.name = null;
        assertThrows(NullPointerException.class, () -> users.add(ada), "add of a user whose name is null");
        assertThrows(NullPointerException.class, () -> users.refresh("ada"), "refresh, now that the name is null");
        assertEquals(Set.of("ada"), users.keys(), "keys()");
        KeyedSet<String> constant = new KeyedSet<String>(value -> "key");
        assertThrows(NullPointerException.class, () -> constant.add(null), "add(null)");
    }

    @Test
    @Why("after any calls, the set acts like a map from the text that each key had when it was last read")
    void agreesWithAMapFromText() {
        Gen<String> texts = Gen.oneOf(Texts.any(), Gen.of("a", "A", "b", "null", "Aa", "BB"));
        Sequences.against(Model::new, () -> new KeyedSet<Thing>(thing -> thing.key))
                .step((trial, model, set) -> {
                    Thing thing = trial.named("v" + model.things.size(), new Thing());
                    model.things.add(thing);
                    giveKey(trial, thing, trial.draw(texts.orNull()));
                    trial.call("add", thing).agrees(() -> model.add(thing), () -> set.add(thing));
                })
                .often()
                .step((trial, model, set) -> {
                    Thing thing = model.things.isEmpty()
                            ? null
                            : trial.draw(Gen.<Thing>among(model.things).orNull());
                    trial.call("add", thing).agrees(() -> model.add(thing), () -> set.add(thing));
                })
                .step((trial, model, set) -> {
                    if (!model.filed.isEmpty()) {
                        String filedUnder = trial.draw(Gen.among(new ArrayList<>(model.filed.keySet())));
                        String key = trial.pick(3) == 2
                                ? trial.draw(almost(filedUnder))
                                : model.keyOr(texts.orNull(), trial);
                        giveKey(trial, model.filed.get(filedUnder), key);
                        if (trial.pick(3) < 2) {
                            refresh(trial, model, set, text(trial, filedUnder));
                        }
                    }
                })
                .step((trial, model, set) ->
                        refresh(trial, model, set, text(trial, model.keyOr(texts.orNull(), trial))))
                .step((trial, model, set) -> {
                    CharSequence key = text(trial, model.keyOr(texts.orNull(), trial));
                    trial.call("find", key)
                            .by(Match.IDENTICAL)
                            .agrees(() -> Optional.ofNullable(model.filed.get(key.toString())), () -> set.find(key));
                })
                .step((trial, model, set) -> {
                    CharSequence key = text(trial, model.keyOr(texts.orNull(), trial));
                    trial.call("remove", key)
                            .by(Match.IDENTICAL)
                            .agrees(
                                    () -> Optional.ofNullable(model.filed.remove(key.toString())),
                                    () -> set.remove(key));
                })
                .observe((trial, model, set) -> {
                    trial.call("keys").by(Match.IN_ANY_ORDER).returns(model.filed.keySet(), set::keys);
                    trial.call("values")
                            .quietly()
                            .by(Match.inAnyOrder(Match.IDENTICAL))
                            .returns(model.filed.values(), set::values);
                    trial.call("keys().size()")
                            .quietly()
                            .returns(model.filed.size(), () -> set.keys().size());
                    trial.call("values().size()")
                            .quietly()
                            .returns(model.filed.size(), () -> set.values().size());
                    trial.call("keys().containsAll", model.filed.keySet())
                            .quietly()
                            .returns(true, () -> set.keys().containsAll(model.filed.keySet()));
                    String text = model.keyOr(texts, trial);
                    trial.call("keys().contains", text)
                            .quietly()
                            .returns(
                                    model.filed.containsKey(text),
                                    () -> set.keys().contains(text));
                })
                .upTo(140)
                .agree(200);
    }

    private User add(String name) {
        after("add " + name);
        User user = new User(name);
        assertTrue(users.add(user), "the last add");
        return user;
    }

    private static void rename(User user, String name) {
        after(user.name + " is renamed to " + name);
        user.name.replace(0, user.name.length(), name);
    }

    private static final class User {
        private StringBuilder name;

        User(String name) {
            this.name = new StringBuilder(name);
        }

        @Override
        public String toString() {
            return "user " + name;
        }
    }

    private static void refresh(Trial trial, Model model, KeyedSet<Thing> set, CharSequence oldKey) {
        if (oldKey == null || !model.meetsItself(oldKey.toString())) {
            trial.call("refresh", oldKey).agrees(() -> model.refresh(oldKey.toString()), () -> set.refresh(oldKey));
        }
    }

    /** The same but for case or a space, or with the same hash code, to which a leading NUL adds nothing. */
    private static Gen<String> almost(String key) {
        return Gen.of(key.toUpperCase(Locale.ROOT), key + " ", key + "a").orHard(Gen.of("\0" + key));
    }

    /** Edits the text in place where it can, and otherwise replaces it. */
    private static void giveKey(Trial trial, Thing thing, String key) {
        if (key != null && thing.key instanceof StringBuilder builder) {
            builder.replace(0, builder.length(), key);
        } else if (key != null
                && thing.key instanceof CharBuffer buffer
                && buffer.hasArray()
                && buffer.length() == key.length()) {
            key.getChars(0, key.length(), buffer.array(), 0);
        } else {
            thing.key = key != null && trial.pick(4) == 3 ? CharBuffer.wrap(key.toCharArray()) : text(trial, key);
        }
        trial.did("the key of {} becomes {}", thing, thing.key);
    }

    private static CharSequence text(Trial trial, String text) {
        return text == null ? null : trial.draw(Texts.charSequences(new String(text)));
    }

    /** All are equal, since only keys may decide. */
    private static final class Thing {
        private CharSequence key;

        @Override
        public boolean equals(Object other) {
            return other instanceof Thing;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    private static final class Model {
        private final Map<String, Thing> filed = new LinkedHashMap<>();
        private final List<Thing> things = new ArrayList<>();

        boolean add(Thing thing) {
            return filed.putIfAbsent(thing.key.toString(), thing) == null;
        }

        boolean refresh(String oldKey) {
            Thing thing = filed.get(oldKey);
            return thing != null && (oldKey.contentEquals(thing.key) || (add(thing) && filed.remove(oldKey) != null));
        }

        /** The task does not say what refresh does to a value that is filed under its new key as well. */
        boolean meetsItself(String oldKey) {
            Thing thing = filed.get(oldKey);
            return thing != null
                    && thing.key != null
                    && !oldKey.contentEquals(thing.key)
                    && filed.get(thing.key.toString()) == thing;
        }

        String keyOr(Gen<String> others, Trial trial) {
            return trial.draw(
                    filed.isEmpty() || trial.pick(2) == 0 ? others : Gen.among(new ArrayList<>(filed.keySet())));
        }
    }
}
