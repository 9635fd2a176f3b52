package kata.multidigest;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Trial;

/** Some bytes, and a buffer that has them between its position and its limit. */
record HiddenChunk(byte[] content, int position, Kind kind, ByteBuffer buffer) {
    static final int LONGEST = 300;

    private static final Gen<Integer> LENGTHS = Gen.oneOf(Numbers.ints(0, 4), Numbers.ints(0, LONGEST));
    private static final Gen<Kind> KINDS = Gen.of(Kind.values());

    static final Gen<HiddenChunk> ANY =
            Gen.from(trial -> of(trial.draw(LENGTHS), trial.pick(1_000), trial.pick(3), trial.draw(KINDS)));

    enum Kind {
        PLAIN,
        READ_ONLY,
        SLICE,
        DIRECT,
        LITTLE_ENDIAN
    }

    /** Other bytes stand before the position, and as many after the limit. */
    static HiddenChunk of(int length, int seed, int position, Kind kind) {
        byte[] all = new byte[length + 2 * position];
        int state = seed;
        for (int i = 0; i < all.length; i++) {
            state = state * 1_664_525 + 1_013_904_223;
            all[i] = (byte) (state >>> 24);
        }
        ByteBuffer buffer = switch (kind) {
            case PLAIN -> ByteBuffer.wrap(all);
            case READ_ONLY -> ByteBuffer.wrap(all).asReadOnlyBuffer();
            case SLICE ->
                ByteBuffer.allocate(all.length + 5).position(3).slice().put(all);
            case DIRECT -> ByteBuffer.allocateDirect(all.length).put(all);
            case LITTLE_ENDIAN -> ByteBuffer.wrap(all).order(ByteOrder.LITTLE_ENDIAN);
        };
        buffer.position(position).limit(position + length);
        return new HiddenChunk(Arrays.copyOfRange(all, position, position + length), position, kind, buffer);
    }

    void checkUnchanged(Trial trial) {
        trial.call("position and limit (of {})", this)
                .quietly()
                .returns(
                        List.of(position, position + content.length), () -> List.of(buffer.position(), buffer.limit()));
    }

    @Override
    public String toString() {
        String bytes = content.length > 8 ? content.length + " bytes" : "bytes " + Arrays.toString(content);
        return bytes + " at position " + position + " of a "
                + kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + " buffer";
    }
}
