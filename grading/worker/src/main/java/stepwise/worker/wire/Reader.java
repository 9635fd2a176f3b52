package stepwise.worker.wire;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import stepwise.kit.spi.Curve;
import stepwise.kit.spi.Effort;
import stepwise.kit.spi.Literals;
import stepwise.kit.spi.Spot;

/** Reads what a {@link Writer} wrote. Unlike Java serialization it starts at once, and builds only plain records. */
public final class Reader {
    private static final int MOST = 1 << 26;

    private final DataInputStream in;

    public Reader(InputStream in) {
        this.in = new DataInputStream(new BufferedInputStream(in));
    }

    public Job job() throws IOException {
        return new Job(
                files(),
                new HashSet<>(texts()),
                texts(),
                new HashSet<>(texts()),
                in.readBoolean(),
                in.readLong(),
                count(),
                literals(),
                Effort.valueOf(in.readUTF()),
                Runaways.EarlyHalt.valueOf(in.readUTF()),
                runaways(),
                new Setup(in.readLong(), in.readInt(), files(), texts()));
    }

    private Map<String, byte[]> files() throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (int left = count(); left > 0; left--) {
            files.put(in.readUTF(), bytes());
        }
        return files;
    }

    private Runaways runaways() throws IOException {
        return new Runaways(paths(), paths(), BitSet.valueOf(bytes()));
    }

    private List<BitSet> paths() throws IOException {
        List<BitSet> paths = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            paths.add(BitSet.valueOf(bytes()));
        }
        return paths;
    }

    private Literals literals() throws IOException {
        List<Long> integers = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            integers.add(in.readLong());
        }
        List<Double> decimals = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            decimals.add(in.readDouble());
        }
        return new Literals(integers, decimals, texts());
    }

    public Event event() throws IOException {
        int tag = in.readByte();
        return switch (tag) {
            case 'R' -> new Event.Ready();
            case 'P' -> new Event.Planned(texts());
            case 'S' -> new Event.Started(in.readUTF());
            case 'F' ->
                new Event.Finished(
                        in.readUTF(), Event.Status.valueOf(in.readUTF()), failure(), in.readBoolean(), curves());
            case 'E' ->
                new Event.Ended(
                        BitSet.valueOf(bytes()),
                        new Peaks(in.readLong(), in.readLong(), in.readInt()),
                        in.readBoolean(),
                        new Event.Condition(in.readBoolean(), in.readBoolean()),
                        runaways());
            default -> throw new IOException("the worker sent an unknown message: " + tag);
        };
    }

    private Event.Failure failure() throws IOException {
        return new Event.Failure(
                in.readUTF(),
                in.readUTF(),
                in.readUTF(),
                texts(),
                texts(),
                spots(),
                spots(),
                in.readUTF(),
                in.readUTF(),
                in.readUTF());
    }

    private List<Spot> spots() throws IOException {
        List<Spot> spots = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            spots.add(new Spot(in.readUTF(), in.readUTF(), in.readInt(), in.readUTF(), in.readInt()));
        }
        return spots;
    }

    private List<Curve> curves() throws IOException {
        List<Curve> curves = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            curves.add(new Curve(
                    in.readUTF(), in.readUTF(), in.readInt(), in.readUTF(), in.readUTF(), in.readUTF(), points()));
        }
        return curves;
    }

    private List<Curve.Point> points() throws IOException {
        List<Curve.Point> points = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            points.add(new Curve.Point(in.readInt(), in.readLong(), in.readBoolean()));
        }
        return points;
    }

    private List<String> texts() throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            texts.add(in.readUTF());
        }
        return texts;
    }

    private byte[] bytes() throws IOException {
        byte[] bytes = new byte[count()];
        in.readFully(bytes);
        return bytes;
    }

    private int count() throws IOException {
        int count = in.readInt();
        if (count < 0 || count > MOST) {
            throw new IOException("a message claims " + count + " items");
        }
        return count;
    }
}
