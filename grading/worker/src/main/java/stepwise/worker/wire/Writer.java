package stepwise.worker.wire;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import stepwise.kit.spi.Curve;
import stepwise.kit.spi.Literals;
import stepwise.kit.spi.Spot;

/** Writes jobs and events for a {@link Reader}. */
public final class Writer {
    /** Fits {@code writeUTF} even at three bytes a character. */
    private static final int LONGEST_TEXT = 20_000;

    private final DataOutputStream out;

    public Writer(OutputStream out) {
        this.out = new DataOutputStream(new BufferedOutputStream(out, 1 << 16));
    }

    public synchronized void send(Job job) throws IOException {
        files(job.classes());
        texts(job.learnerClasses());
        texts(job.testClasses());
        texts(job.skip());
        out.writeBoolean(job.stopAtFirstFailure());
        out.writeLong(job.guestStepLimit());
        out.writeInt(job.probes());
        literals(job.literals());
        text(job.effort().name());
        text(job.earlyHalt().name());
        runaways(job.known());
        out.writeLong(job.setup().steps());
        out.writeInt(job.setup().threads());
        files(job.setup().files());
        texts(job.setup().jars());
        out.flush();
    }

    private void files(Map<String, byte[]> files) throws IOException {
        out.writeInt(files.size());
        for (Map.Entry<String, byte[]> entry : files.entrySet()) {
            text(entry.getKey());
            bytes(entry.getValue());
        }
    }

    private void runaways(Runaways runaways) throws IOException {
        for (List<BitSet> paths : List.of(runaways.paths(), runaways.haltedEarly())) {
            out.writeInt(paths.size());
            for (BitSet path : paths) {
                bytes(path.toByteArray());
            }
        }
        bytes(runaways.ended().toByteArray());
    }

    private void literals(Literals literals) throws IOException {
        out.writeInt(literals.integers().size());
        for (long integer : literals.integers()) {
            out.writeLong(integer);
        }
        out.writeInt(literals.decimals().size());
        for (double decimal : literals.decimals()) {
            out.writeDouble(decimal);
        }
        texts(literals.texts());
    }

    public synchronized void send(Event event) throws IOException {
        if (event instanceof Event.Planned planned) {
            out.writeByte('P');
            texts(planned.tests());
        } else if (event instanceof Event.Started started) {
            out.writeByte('S');
            text(started.test());
        } else if (event instanceof Event.Finished finished) {
            out.writeByte('F');
            text(finished.test());
            text(finished.status().name());
            failure(finished.failure());
            out.writeBoolean(finished.judged());
            curves(finished.curves());
        } else if (event instanceof Event.Ended ended) {
            out.writeByte('E');
            bytes(ended.reached().toByteArray());
            out.writeLong(ended.peaks().guestSteps());
            out.writeLong(ended.peaks().steps());
            out.writeInt(ended.peaks().threads());
            out.writeBoolean(ended.timedOut());
            out.writeBoolean(ended.condition().doubtful());
            out.writeBoolean(ended.condition().unfit());
            runaways(ended.runaways());
        } else {
            out.writeByte('R');
        }
        out.flush();
    }

    private void failure(Event.Failure failure) throws IOException {
        text(failure.message());
        text(failure.expected());
        text(failure.actual());
        texts(failure.details());
        texts(failure.input());
        spots(failure.frames());
        spots(failure.hotSpots());
        text(failure.output());
        text(failure.why());
        text(failure.row());
    }

    private void spots(List<Spot> spots) throws IOException {
        out.writeInt(spots.size());
        for (Spot spot : spots) {
            text(spot.className());
            text(spot.fileName());
            out.writeInt(spot.line());
            text(spot.callee());
            out.writeInt(spot.percent());
        }
    }

    private void curves(List<Curve> curves) throws IOException {
        out.writeInt(curves.size());
        for (Curve curve : curves) {
            text(curve.unit());
            text(curve.bound());
            out.writeInt(curve.degree());
            text(curve.measured());
            text(curve.family());
            text(curve.each());
            out.writeInt(curve.points().size());
            for (Curve.Point point : curve.points()) {
                out.writeInt(point.n());
                out.writeLong(point.value());
                out.writeBoolean(point.stopped());
            }
        }
    }

    private void texts(Collection<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            text(text);
        }
    }

    private void text(String text) throws IOException {
        out.writeUTF(text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) : text);
    }

    private void bytes(byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
