package kata.nestedtree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import stepwise.kit.Call;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Sequences;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private static final Pattern NAME = Pattern.compile("[a-zA-Z0-9_]+");
    private static final Pattern STEP = Pattern.compile("([a-zA-Z0-9_]+)\\[([0-9]{1,9})]");
    private static final Gen<String> NAMES = Texts.of(1, 3, "a", "b", "A", "0", "_", "z", "Z", "9")
            .orHard(Gen.oneOf(
                    Texts.of(1, 2, "a", "b"),
                    Gen.of("abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789", "a".repeat(300))));

    /** The syntax of a path, the neighbours of the allowed ranges in ASCII, and letters and digits beyond it. */
    private static final Gen<String> STRAYS = Gen.of(
            "/",
            "[",
            "]",
            "[0]",
            "0",
            "000000000",
            "-",
            "+",
            ".",
            ":",
            "@",
            "`",
            "{",
            "^",
            "\\",
            "$",
            " ",
            "\t",
            "\n",
            "\u00e9",
            "\u0661",
            "\u212a",
            "\u017f",
            "\u0161");

    private final NamedTree shelf = NamedTree.builder("shelf")
            .add("lamp", leaf("Lamp"))
            .add("book", leaf("Emma"))
            .add("Box_2", leaf("Box"))
            .add("book", leaf("Ulysses"))
            .build();

    @Test
    @Why("names keep the order of their first add, and children the order of adding")
    void keepsWhatWasAddedInOrder() {
        showShelf();
        assertEquals("shelf", shelf.value(), "value()");
        assertEquals(List.of("lamp", "book", "Box_2"), new ArrayList<>(shelf.names()), "names()");
        assertEquals(
                List.of("Emma", "Ulysses"),
                shelf.children("book").stream().map(NamedTree::value).toList(),
                "children(\"book\")");
    }

    @Test
    @Why("each step starts from the node that the step before it reached")
    void followsAPath() {
        showShelf();
        NamedTree room = NamedTree.builder("room").add("shelf", shelf).build();
        assertEquals(Optional.of("Ulysses"), valueAt(room, "shelf[0]/book[1]"));
        assertEquals(Optional.of("Box"), valueAt(room, "shelf[0]/Box_2[0]"));
        assertEquals(Optional.empty(), valueAt(room, "shelf[0]/book[2]"));
        assertEquals(Optional.empty(), valueAt(room, "desk[0]/shelf[0]"));
    }

    @Test
    @Why("reading creates nothing: after any lookup, names() is as it was")
    void createsNothingByReading() {
        NamedTree bare = leaf("bare");
        after("children(\"a\"), child(\"b\", 0) and at(\"c[0]/d[0]\") on a node with no children");
        assertEquals(List.of(), bare.children("a"));
        assertEquals(Optional.empty(), bare.child("b", 0));
        assertEquals(Optional.empty(), bare.at("c[0]/d[0]"));
        assertEquals(Set.of(), bare.names(), "names()");
    }

    @Test
    @Why("a path is steps like name[0] with one / between each two, and nothing else")
    void refusesAMalformedPath() {
        for (String path : List.of(
                "book",
                "book[]",
                "[0]",
                "book[-1]",
                "book[+1]",
                "book[x]",
                "book[0",
                "book[0]/",
                "/book[0]",
                "/",
                "book[0]//a[0]",
                "book[0]a[1]",
                "a b[0]",
                " book[0]",
                "book[0] ",
                "book[0000000001]",
                "book[1234567890]")) {
            assertThrows(IllegalArgumentException.class, () -> shelf.at(path), "at(\"" + path + "\")");
        }
    }

    @Test
    @Why("names and indexes have only the letters a-z and A-Z and the digits 0-9")
    void refusesOtherLettersAndDigitsInAPath() {
        for (String path : List.of("caf\u00e9[0]", "book[\u0661]")) {
            assertThrows(IllegalArgumentException.class, () -> shelf.at(path), "at(\"" + path + "\")");
        }
    }

    @Test
    @Why("a malformed path should fail on every tree, not only on those where the walk gets that far")
    void checksThePathBeyondAMiss() {
        assertThrows(IllegalArgumentException.class, () -> leaf("bare").at(given("path", "a[0]/b[0]/oops")));
    }

    @Test
    @Why("a child under a name like a/b could never be reached by a path; check first, then store")
    void refusesBadPartsAndStoresNothing() {
        NamedTree.Builder builder = NamedTree.builder("root");
        for (String name : List.of("", "a/b", "a[0]", "a b", "caf\u00e9")) {
            assertThrows(IllegalArgumentException.class, () -> builder.add(name, shelf), "add under \"" + name + "\"");
        }
        assertThrows(NullPointerException.class, () -> builder.add(null, shelf), "add under null");
        assertThrows(NullPointerException.class, () -> builder.add("a", null), "add of null");
        assertThrows(NullPointerException.class, () -> NamedTree.builder(null), "builder(null)");
        assertEquals(Set.of(), builder.build().names(), "names()");
    }

    @Test
    @Why("a tree has the children that were added before its build(), by name and in order; a refused add adds nothing")
    void buildsWhatWasAdded() {
        Gen<String> strayed =
                Gen.from(trial -> trial.draw(Gen.of("", "a")) + trial.draw(STRAYS) + trial.draw(Gen.of("", "b")));
        Gen<String> anyName = Gen.oneOf(NAMES, strayed, Texts.near(NAMES)).orNull();
        Sequences.against("value", Texts.any(), Model::new, NamedTree::builder)
                .step((trial, model, builder) -> add(trial, model, builder, trial.draw(NAMES), false))
                .often()
                .step((trial, model, builder) -> add(trial, model, builder, trial.draw(anyName), trial.pick(5) == 4))
                .observe((trial, model, builder) -> {
                    NamedTree tree = trial.call("build").gives(builder::build);
                    Model then = model.copy();
                    compare(trial, "build()", then, tree);
                    if (trial.pick(3) == 2) {
                        trial.later(() -> compare(trial, "(an earlier tree)", then, tree));
                    }
                })
                .upTo(140)
                .agree();
    }

    @Test
    @Why("a well-formed path leads step by step to a node or to nothing, and any other is refused")
    void followsOrRefusesAnyPath() {
        Gen<String> indexes = Gen.oneOf(
                Gen.of("0", "1", "00", "01", "2", "10", "010", "08", "12", "000000001"),
                Numbers.ints(0, 999_999_999).map(String::valueOf));
        Gen<String> names = Gen.oneOf(Gen.of("a", "a", "A", "0", "_"), NAMES);
        Gen<String> paths = Gen.from(trial -> trial.draw(names) + "[" + trial.draw(indexes) + "]")
                .lists(0, 4)
                .map(steps -> String.join("/", steps));
        Gen<String> damaged = Gen.oneOf(Texts.near(paths), Gen.from(trial -> {
            String path = trial.draw(paths);
            int at = path.length() - trial.pick(path.length() + 1);
            return path.substring(0, at) + trial.draw(STRAYS) + path.substring(at);
        }));
        Gen<String> anyPath = Gen.oneOf(paths, damaged, damaged, Texts.mostlyOf("a[0]", "/", "[", "]", "0", "a", " "));
        List<String> branches = List.of("a", "A", "0", "_");
        NamedTree root = grow("root", 3, branches);
        Search.forAll(1_200, trial -> {
            trial.did("(13 children under each of {}; so have a[0] and a[1], down to a depth of 3)", branches);
            String path = trial.draw(anyPath);
            trial.call("at", path)
                    .agrees(
                            () -> walk(root, path).map(NamedTree::value),
                            () -> root.at(path).map(NamedTree::value));
        });
    }

    private static void showShelf() {
        after("the shelf gets a lamp, the book Emma, a Box_2 and the book Ulysses");
    }

    private static NamedTree leaf(String value) {
        return NamedTree.builder(value).build();
    }

    private static Optional<String> valueAt(NamedTree tree, String path) {
        return tree.at(given("path", path)).map(NamedTree::value);
    }

    private static void add(Trial trial, Model model, NamedTree.Builder builder, String name, boolean nullChild) {
        // Now and then a child that is there already.
        String value = "child " + (trial.pick(4) == 3 ? 0 : model.leaves.size());
        NamedTree child = nullChild ? null : trial.named(value, model.leaves.computeIfAbsent(value, HiddenTest::leaf));
        Call call = trial.call("add", name, child);
        boolean malformed = name != null && !NAME.matcher(name).matches();
        if (malformed && child == null) {
            call.refuses(() -> builder.add(name, null), IllegalArgumentException.class, NullPointerException.class);
        } else if (malformed) {
            call.refuses(() -> builder.add(name, child), IllegalArgumentException.class);
        } else if (name == null || child == null) {
            call.refuses(() -> builder.add(name, child), NullPointerException.class);
        } else {
            trial.check(
                    call.gives(() -> builder.add(name, child)) == builder, "expected add to return the same builder");
            model.children.computeIfAbsent(name, first -> new ArrayList<>()).add(value);
        }
    }

    private static void compare(Trial trial, String tree, Model model, NamedTree actual) {
        List<String> names = new ArrayList<>(model.children.keySet());
        String name = trial.draw(names.isEmpty() || trial.pick(3) == 2 ? NAMES : Gen.among(names));
        List<String> values = model.children.getOrDefault(name, List.of());
        int index = trial.draw(Numbers.indexes(values.size()));
        Optional<String> value =
                index >= 0 && index < values.size() ? Optional.of(values.get(index)) : Optional.empty();
        trial.call(tree + ".value").quietly().returns(model.value, actual::value);
        trial.call(tree + ".children", name)
                .quietly()
                .returns(
                        values,
                        () -> actual.children(name).stream()
                                .map(NamedTree::value)
                                .toList());
        trial.call(tree + ".child", name, index)
                .quietly()
                .returns(value, () -> actual.child(name, index).map(NamedTree::value));
        if (index >= 0 && index <= 999_999_999) {
            String path = name + "[" + index + "]";
            trial.call(tree + ".at", path)
                    .quietly()
                    .returns(value, () -> actual.at(path).map(NamedTree::value));
        }
        trial.call(tree + ".names() (after looking up {})", name)
                .quietly()
                .returns(names, () -> new ArrayList<>(actual.names()));
    }

    private static Optional<NamedTree> walk(NamedTree root, String path) {
        Optional<NamedTree> reached = Optional.of(root);
        for (String text : path.isEmpty() ? new String[0] : path.split("/", -1)) {
            Matcher step = STEP.matcher(text);
            if (!step.matches()) {
                throw new IllegalArgumentException();
            }
            reached = reached.flatMap(node -> node.children(step.group(1)).stream()
                    .skip(Integer.parseInt(step.group(2)))
                    .findFirst());
        }
        return reached;
    }

    private static final class Model {
        private final String value;
        private final Map<String, List<String>> children = new LinkedHashMap<>();
        private final Map<String, NamedTree> leaves = new HashMap<>();

        Model(String value) {
            this.value = value;
        }

        Model copy() {
            Model copy = new Model(value);
            children.forEach((name, values) -> copy.children.put(name, List.copyOf(values)));
            return copy;
        }
    }

    /** Only the first two children under the first name go deeper, which keeps the tree small. */
    private static NamedTree grow(String path, int levels, List<String> names) {
        NamedTree.Builder node = NamedTree.builder(path);
        for (String name : levels == 0 ? List.<String>of() : names) {
            for (int index = 0; index < 13; index++) {
                boolean deeper = name.equals(names.get(0)) && index < 2;
                node.add(name, grow(path + "/" + name + "[" + index + "]", deeper ? levels - 1 : 0, names));
            }
        }
        return node.build();
    }
}
