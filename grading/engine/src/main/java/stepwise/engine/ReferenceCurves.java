package stepwise.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import stepwise.engine.base.Cache;
import stepwise.engine.base.Fault;
import stepwise.engine.base.InputException;
import stepwise.engine.result.Check;
import stepwise.engine.result.Evidence.Curve;
import stepwise.engine.result.Evidence.Point;
import stepwise.engine.result.Verdict;

/** Lays the reference solution's measurements beside the learner's. They are taken once and kept in the {@link Cache}. */
final class ReferenceCurves {
    private record Measurement(String measured, List<Point> points) {}

    private ReferenceCurves() {}

    /** {@code key} names all that the measurement depends on. */
    static Verdict addTo(Verdict verdict, String key, Supplier<Verdict> measure) {
        if (verdict.checks().stream()
                .allMatch(check -> check.evidence().curves().isEmpty())) {
            return verdict;
        }
        Map<String, Measurement> reference = of(key, measure);
        List<Check> checks =
                verdict.checks().stream().map(check -> merge(check, reference)).toList();
        return new Verdict(verdict.earned(), verdict.possible(), verdict.summary(), checks);
    }

    private static Map<String, Measurement> of(String key, Supplier<Verdict> measure) {
        String name = "reference-curves-" + key;
        Optional<byte[]> stored = Cache.read(name);
        if (stored.isPresent()) {
            return unpack(stored.get());
        }
        Verdict reference;
        try {
            reference = measure.get();
        } catch (Fault | InputException broken) {
            // The comparison is an extra. The learner's grade stands without it, and `kata verify` tells the author.
            return Map.of();
        }
        Map<String, Measurement> measurements = new HashMap<>();
        for (Check check : reference.checks()) {
            List<Curve> curves = check.passed() ? check.evidence().curves() : List.of();
            for (int i = 0; i < curves.size(); i++) {
                measurements.put(
                        key(check, i),
                        new Measurement(curves.get(i).measured(), curves.get(i).points()));
            }
        }
        // A reference that fails may have met a passing fault of the machine.
        if (reference.passed()) {
            Cache.write(name, pack(measurements));
        }
        return measurements;
    }

    private static Check merge(Check check, Map<String, Measurement> reference) {
        List<Curve> curves = new ArrayList<>(check.evidence().curves());
        for (int i = 0; i < curves.size(); i++) {
            Measurement twin = reference.get(key(check, i));
            if (twin != null) {
                curves.set(i, curves.get(i).beside(twin.points(), twin.measured()));
            }
        }
        return check.with(check.evidence().withCurves(curves));
    }

    /** A failed check lacks the families that it passed, so a curve is counted among those of its own family. */
    private static String key(Check check, int index) {
        List<Curve> curves = check.evidence().curves();
        String family = curves.get(index).family();
        long earlier = curves.stream()
                .limit(index)
                .filter(curve -> curve.family().equals(family))
                .count();
        return String.join("\n", check.name(), family, Long.toString(earlier));
    }

    private static byte[] pack(Map<String, Measurement> measurements) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            for (Map.Entry<String, Measurement> entry : measurements.entrySet()) {
                out.writeUTF(entry.getKey());
                out.writeUTF(entry.getValue().measured());
                out.writeInt(entry.getValue().points().size());
                for (Point point : entry.getValue().points()) {
                    out.writeInt(point.n());
                    out.writeLong(point.value());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Map<String, Measurement> unpack(byte[] bytes) {
        Map<String, Measurement> measurements = new HashMap<>();
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            while (in.available() > 0) {
                String curve = in.readUTF();
                String measured = in.readUTF();
                List<Point> points = new ArrayList<>();
                for (int left = in.readInt(); left > 0; left--) {
                    points.add(new Point(in.readInt(), in.readLong(), false));
                }
                measurements.put(curve, new Measurement(measured, points));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return measurements;
    }
}
