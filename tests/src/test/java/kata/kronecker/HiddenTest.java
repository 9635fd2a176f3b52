package kata.kronecker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Call;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private static final Gen<Integer> LENGTHS = Gen.of(1, 2, 3, 1, 2, 5, 4, 9);
    private static final Gen<Double> ELEMENTS = Numbers.doubles();
    /** The task does not say which zero a product is. */
    private static final Match NUMERICALLY = Match.within(0, 0);

    /** The model: a shape, and the values with the last index changing fastest. */
    private record Plain(int[] shape, double[] values) {
        static Plain draw(Trial trial, int[] shape) {
            // A few drawn values among ones that differ, so that a large tensor is cheap and a mix-up still shows.
            double[] values = new double[(int) product(shape)];
            int drawn = trial.pick(5);
            int start = trial.pick(3);
            Arrays.setAll(values, i -> i < drawn ? trial.draw(ELEMENTS) : start + i + 1.0);
            return new Plain(shape, values);
        }

        /** What a shortcut would look for: one element or few, and all of them 1, 0 or -1. */
        static Plain uniform(Trial trial, int axes) {
            int[] shape = new int[axes];
            Arrays.fill(shape, 1 + trial.pick(2));
            double[] values = new double[(int) product(shape)];
            Arrays.fill(values, 1 - trial.pick(3));
            return new Plain(shape, values);
        }

        FlatTensor make(Trial trial, String name) {
            return trial.call(name + " = of", shape, values).gives(() -> FlatTensor.of(shape.clone(), values.clone()));
        }

        double get(int[] index) {
            int position = 0;
            for (int axis = 0; axis < shape.length; axis++) {
                position = position * shape[axis] + Objects.checkIndex(index[axis], shape[axis]);
            }
            return values[position];
        }

        int[] indexAt(int position) {
            int[] index = new int[shape.length];
            for (int axis = shape.length - 1, rest = position; axis >= 0; rest /= shape[axis--]) {
                index[axis] = rest % shape[axis];
            }
            return index;
        }

        Plain kronecker(Plain other) {
            int[] lengths = IntStream.range(0, shape.length)
                    .map(axis -> shape[axis] * other.shape[axis])
                    .toArray();
            double[] products = new double[values.length * other.values.length];
            for (int mine = 0; mine < values.length; mine++) {
                int[] i = indexAt(mine);
                for (int theirs = 0; theirs < other.values.length; theirs++) {
                    int[] j = other.indexAt(theirs);
                    int position = 0;
                    for (int axis = 0; axis < shape.length; axis++) {
                        position = position * lengths[axis] + i[axis] * other.shape[axis] + j[axis];
                    }
                    products[position] = values[mine] * other.values[theirs];
                }
            }
            return new Plain(lengths, products);
        }

        void compare(Trial trial, String name, FlatTensor tensor, Match match) {
            trial.call(name + ".shape()").quietly().returns(shape, tensor::shape);
            trial.call(name + ".values()").quietly().by(match).returns(values, tensor::values);
            int[] index = indexAt(values.length - 1 - trial.pick(values.length));
            trial.call(name + ".get", (Object) index)
                    .quietly()
                    .by(match)
                    .returns(get(index), () -> tensor.get(index.clone()));
        }
    }

    @Test
    @Why("a step along an axis skips the product of the later lengths; only unequal lengths show a mix-up")
    void readsWithTheLastIndexFastest() {
        assertEquals(4, counting(2, 3).get(1, 0), "get(1, 0)");
        FlatTensor block = counting(2, 3, 4);
        assertEquals(7, block.get(0, 1, 2), "get(0, 1, 2)");
        assertEquals(24, block.get(1, 2, 3), "get(1, 2, 3)");
    }

    @Test
    @Why("an index that is too large for its axis can still land inside the flat array, on the wrong element")
    void checksEachIndexAgainstItsAxis() {
        FlatTensor table = counting(2, 3);
        assertThrows(IndexOutOfBoundsException.class, () -> table.get(0, 3), "get(0, 3)");
        assertThrows(IndexOutOfBoundsException.class, () -> table.get(1, -1), "get(1, -1)");
        assertThrows(IndexOutOfBoundsException.class, () -> table.get(2, 0), "get(2, 0)");
    }

    @Test
    @Why("in int arithmetic, 65,536 * 65,536 is 0 and 641 * 6,700,417 is 1")
    void refusesAShapeWhoseSizeOverflows() {
        assertRefused(0, 65_536, 65_536);
        assertRefused(1, 641, 6_700_417);
        assertRefused(0, 65_536, 65_536, 65_536, 65_536);
        // These multiply to (2^64 - 1)^2, which is 1 in long arithmetic too.
        assertRefused(1, 65_535, 42_009_217, 6_700_417, 65_535, 42_009_217, 6_700_417);
    }

    @Test
    @Why("the operator gets this tensor's element first, and brings along whatever it has captured")
    void zipsPairsOfElements() {
        double rate = 0.5;
        FlatTensor zipped = counting(1, 3).zipWith(tensor(new int[] {1, 3}, 10, 20, 30), (x, y) -> x + rate * y);
        assertTensor(new int[] {1, 3}, new double[] {6, 12, 18}, zipped);
    }

    @Test
    @Why("each axis has a length and a stride of its own, in each of the three tensors")
    void multipliesTablesThatAreNotSquare() {
        assertTensor(
                new int[] {2, 6},
                new double[] {1, 10, 100, 2, 20, 200, 3, 30, 300, 4, 40, 400},
                counting(2, 2).kronecker(tensor(new int[] {1, 3}, 1, 10, 100)));
        assertTensor(
                new int[] {2, 3},
                new double[] {1, 2, 3, 2, 4, 6},
                counting(1, 3).kronecker(counting(2, 1)));
    }

    @Test
    @Why("a tensor has one axis or more, each of length 1 or more, and as many values as the lengths multiply to")
    void refusesValuesThatDoNotFillTheShape() {
        Gen<List<Integer>> shapes =
                Gen.oneOf(LENGTHS, Numbers.ints(-2, 4), Numbers.ints()).lists(0, 4);
        Search.forAll(trial -> {
            int[] shape = unboxed(trial.draw(shapes));
            int wrapped = Math.abs(IntStream.of(shape).reduce(1, (a, b) -> a * b) % 300);
            double[] values = new double[trial.pick(2) == 0 ? wrapped : Math.max(0, wrapped - 2 + trial.pick(5))];
            if (shape.length > 0 && IntStream.of(shape).allMatch(n -> n > 0) && product(shape) == values.length) {
                new Plain(shape, values).make(trial, "a");
            } else {
                trial.call("of({}, new double[{}])", shape, values.length)
                        .refuses(() -> FlatTensor.of(shape, values), IllegalArgumentException.class);
            }
        });
    }

    @Test
    @Why("get needs one index for each axis, and each index has to lie within its own axis")
    void readsOrRefusesAnyIndex() {
        Search.forAll(trial -> {
            Plain plain = Plain.draw(trial, drawShape(trial, 1 + trial.pick(4)));
            FlatTensor a = plain.make(trial, "a");
            plain.compare(trial, "a", a, Match.EQUAL);
            int[] index = IntStream.of(plain.shape)
                    .map(length -> trial.draw(Numbers.indexes(length)))
                    .toArray();
            trial.call("a.get", (Object) index).agrees(() -> plain.get(index), () -> a.get(index.clone()));
            int[] zeros = new int[trial.pick(6)];
            if (zeros.length != index.length) {
                trial.call("a.get", (Object) zeros).refuses(() -> a.get(zeros), IllegalArgumentException.class);
            }
        });
    }

    @Test
    @Why(
            "zipWith applies the operator to each pair of elements, and refuses any other shape, even one of the same size")
    void zipsTensorsOfOneShapeOnly() {
        Search.forAll(trial -> {
            int[] shape = drawShape(trial, 1 + trial.pick(3));
            Plain left = Plain.draw(trial, shape);
            FlatTensor a = left.make(trial, "a");
            Plain right = switch (trial.pick(5)) {
                case 0 -> Plain.draw(trial, shape);
                case 1 -> left;
                case 2 -> Plain.draw(trial, IntStream.of(shape).sorted().toArray());
                case 3 ->
                    Plain.draw(
                            trial,
                            IntStream.concat(IntStream.of(shape), IntStream.of(1 + trial.pick(2)))
                                    .toArray());
                default -> Plain.draw(trial, drawShape(trial, 1 + trial.pick(3)));
            };
            FlatTensor b = right == left ? trial.call("b = (a)").gives(() -> a) : right.make(trial, "b");
            Call call = trial.call("c = a.zipWith(b, (x, y) -> 3 * x - y + 1)");
            if (!Arrays.equals(shape, right.shape)) {
                call.refuses(() -> a.zipWith(b, (x, y) -> 3 * x - y + 1), IllegalArgumentException.class);
                trial.call("b.zipWith(a, (x, y) -> x)")
                        .refuses(() -> b.zipWith(a, (x, y) -> x), IllegalArgumentException.class);
                return;
            }
            FlatTensor c = call.gives(() -> a.zipWith(b, (x, y) -> 3 * x - y + 1));
            double[] zipped = new double[left.values.length];
            Arrays.setAll(zipped, i -> 3 * left.values[i] - right.values[i] + 1);
            new Plain(shape, zipped).compare(trial, "c", c, Match.EQUAL);
            left.compare(trial, "a", a, Match.EQUAL);
            right.compare(trial, "b", b, Match.EQUAL);
        });
    }

    @Test
    @Why("shapes differ if any one axis does, even with as many axes and as many elements")
    void refusesToZipShapesThatAlmostMatch() {
        Search.forAll(trial -> {
            int[] shape = IntStream.range(0, 2 + trial.pick(4))
                    .map(axis -> 1 + trial.pick(3))
                    .toArray();
            int[] other = shape.clone();
            int axis = trial.pick(shape.length);
            other[axis] *= 2;
            if (trial.pick(4) < 3) {
                shape[(axis + 1 + trial.pick(shape.length - 1)) % shape.length] *= 2;
            }
            trial.call("(a tensor of the shape {}).zipWith(one of the shape {}, (x, y) -> x)", shape, other)
                    .refuses(() -> zeros(shape).zipWith(zeros(other), (x, y) -> x), IllegalArgumentException.class);
        });
    }

    @Test
    @Why("with equal numbers of axes, i and j land at i * (the other's length) + j on each; other tensors are refused")
    void followsTheDefinitionOnAnyShapes() {
        Search.forAll(250, trial -> {
            int axes = 1 + trial.pick(5);
            Plain left = Plain.draw(trial, drawShape(trial, axes));
            FlatTensor a = left.make(trial, "a");
            int kind = trial.pick(6);
            Plain right = kind == 4 ? left : Plain.draw(trial, drawShape(trial, kind == 5 ? 1 + trial.pick(4) : axes));
            FlatTensor b = right == left ? trial.call("b = (a)").gives(() -> a) : right.make(trial, "b");
            Call call = trial.call("c = a.kronecker(b)");
            if (right.shape.length != axes) {
                call.refuses(() -> a.kronecker(b), IllegalArgumentException.class);
                return;
            }
            FlatTensor c = call.gives(() -> a.kronecker(b));
            Plain product = left.kronecker(right);
            product.compare(trial, "c", c, NUMERICALLY);
            if (product.values.length * left.values.length <= 100) {
                FlatTensor d = trial.call("d = c.kronecker(a)").gives(() -> c.kronecker(a));
                product.kronecker(left).compare(trial, "d", d, NUMERICALLY);
            }
            left.compare(trial, "a", a, Match.EQUAL);
            right.compare(trial, "b", b, Match.EQUAL);
        });
    }

    @Test
    @Why("different numbers of axes are refused whatever the tensors hold, a single 1 or only zeros too")
    void refusesOtherNumbersOfAxesForAnyValues() {
        Search.forAll(150, trial -> {
            int axes = 1 + trial.pick(3);
            FlatTensor a = Plain.uniform(trial, axes).make(trial, "a");
            FlatTensor b = Plain.uniform(trial, 1 + (axes + trial.pick(2)) % 3).make(trial, "b");
            trial.call("a.kronecker(b)").refuses(() -> a.kronecker(b), IllegalArgumentException.class);
            trial.call("a.zipWith(b, (x, y) -> x)")
                    .refuses(() -> a.zipWith(b, (x, y) -> x), IllegalArgumentException.class);
        });
    }

    @Test
    @Why("a product with more elements than an int can count is an ArithmeticException, along one axis or several")
    void refusesAProductThatIsTooLarge() {
        for (int[] shape : new int[][] {{256, 256}, {46_341}, {1, 65_537}, {216, 216}}) {
            given("a tensor times itself, with the shape", shape);
            FlatTensor large = zeros(shape);
            assertThrows(ArithmeticException.class, () -> large.kronecker(large));
        }
    }

    @Test
    @Why("the same rules hold for tensors with long axes, or with many")
    void computesWithLargeTensors() {
        int[] manyAxes =
                IntStream.range(0, 40).map(axis -> axis % 13 == 0 ? 2 : 1).toArray();
        Gen<int[][]> pairs = Gen.of(
                new int[][] {{67, 3}, {5, 7}},
                new int[][] {{3}, {1_031}},
                new int[][] {{1_031}, {3}},
                new int[][] {{2, 3}, {3, 259}},
                new int[][] {manyAxes, manyAxes});
        Search.forAll(12, trial -> {
            int[][] shapes = trial.draw(pairs);
            Plain left = Plain.draw(trial, shapes[0]);
            Plain right = Plain.draw(trial, shapes[1]);
            FlatTensor a = left.make(trial, "a");
            FlatTensor b = right.make(trial, "b");
            Plain product = left.kronecker(right);
            FlatTensor c = trial.call("c = a.kronecker(b)").gives(() -> a.kronecker(b));
            product.compare(trial, "c", c, NUMERICALLY);
            FlatTensor d = trial.call("d = c.zipWith(c, (x, y) -> x + y)").gives(() -> c.zipWith(c, (x, y) -> x + y));
            new Plain(
                            product.shape,
                            DoubleStream.of(product.values).map(x -> x + x).toArray())
                    .compare(trial, "d", d, NUMERICALLY);
        });
    }

    /** Of at most 18 elements. */
    private static int[] drawShape(Trial trial, int axes) {
        int[] shape = new int[axes];
        int size = 1;
        for (int axis = 0; axis < axes; axis++) {
            shape[axis] = Math.min(trial.draw(LENGTHS), 18 / size);
            size *= shape[axis];
        }
        return shape;
    }

    private static FlatTensor zeros(int[] shape) {
        return FlatTensor.of(shape, new double[(int) product(shape)]);
    }

    private static double product(int[] shape) {
        return IntStream.of(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    private static int[] unboxed(List<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }

    private static void assertRefused(int count, int... shape) {
        assertThrows(
                IllegalArgumentException.class,
                () -> FlatTensor.of(shape, new double[count]),
                count + " values for the shape " + Arrays.toString(shape));
    }

    private static void assertTensor(int[] shape, double[] values, FlatTensor found) {
        assertEquals(Arrays.toString(shape), Arrays.toString(found.shape()), "shape()");
        assertEquals(Arrays.toString(values), Arrays.toString(found.values()), "values()");
    }

    private static FlatTensor counting(int... shape) {
        int size = IntStream.of(shape).reduce(1, (a, b) -> a * b);
        after("shape " + Arrays.toString(shape) + " with the values 1 to " + size);
        return FlatTensor.of(
                shape, IntStream.rangeClosed(1, size).asDoubleStream().toArray());
    }

    private static FlatTensor tensor(int[] shape, double... values) {
        after("shape " + Arrays.toString(shape) + " with the values " + Arrays.toString(values));
        return FlatTensor.of(shape, values);
    }
}
