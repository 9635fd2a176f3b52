package stepwise.practice.serve.edit;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stepwise.engine.base.Text;

/** How a file is stored: its encoding, its byte-order mark and its line ends. The editor sees only text with {@code \n}. */
final class SavedForm {
    private static final String MARK = "\uFEFF";
    private static final Pattern LINE_END = Pattern.compile("\r\r\n|\r\n|\r|\n");

    private final Text.Decoded decoded;
    private final Optional<Charset> charset;

    /** With the mark and the line ends as they are stored. */
    private final String stored;

    SavedForm(byte[] bytes) {
        decoded = Text.decode(bytes);
        charset = Stream.concat(
                        decoded.codePage().stream(),
                        Stream.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE")))
                .filter(each -> reads(bytes, each))
                .findFirst();
        stored = read(bytes, charset.orElse(UTF_8));
    }

    String text() {
        return decoded.text();
    }

    /** Such as {@code UTF-8, CRLF}. */
    String description() {
        String end = usualLineEnd().replace("\r", "CR").replace("\n", "LF");
        return (decoded.encoding().isEmpty() ? "UTF-8" : decoded.encoding()) + ", " + end;
    }

    /** Empty if the encoding cannot hold this text, or if the grader would then read another text. */
    Optional<byte[]> encode(String text) {
        String plain = Text.decode(text.getBytes(UTF_8)).text();
        return charset.map(((stored.startsWith(MARK) ? MARK : "") + withLineEnds(text))::getBytes)
                .filter(bytes -> Text.decode(bytes).text().equals(plain));
    }

    byte[] encodeAsUtf8(String text) {
        return withLineEnds(text).getBytes(UTF_8);
    }

    private boolean reads(byte[] bytes, Charset candidate) {
        String read = read(bytes, candidate);
        return Text.decode(read.getBytes(UTF_8)).text().equals(decoded.text());
    }

    /** The decoders of UTF-32 drop the mark, which those of UTF-8 and UTF-16 keep. */
    private static String read(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        byte[] mark = MARK.getBytes(charset);
        boolean marked = mark.length == 4 && Arrays.equals(Arrays.copyOf(bytes, 4), mark);
        return marked && !text.startsWith(MARK) ? MARK + text : text;
    }

    /** In a file with several kinds, a line that was there keeps its own, so that a diff shows only what was edited. */
    private String withLineEnds(String text) {
        Map<String, Queue<String>> ends = new HashMap<>();
        int start = stored.startsWith(MARK) ? 1 : 0;
        for (Matcher end = LINE_END.matcher(stored); end.find(); start = end.end()) {
            ends.computeIfAbsent(stored.substring(start, end.start()), line -> new ArrayDeque<>())
                    .add(end.group());
        }
        String usual = usualLineEnd();
        String[] lines = LINE_END.split(text, -1);
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < lines.length - 1; i++) {
            Queue<String> own = ends.get(lines[i]);
            out.append(lines[i]).append(own == null || own.isEmpty() ? usual : own.remove());
        }
        return out.append(lines[lines.length - 1]).toString();
    }

    private String usualLineEnd() {
        Map<String, Integer> counts = new LinkedHashMap<>(Map.of("\n", 0));
        LINE_END.matcher(stored).results().forEach(end -> counts.merge(end.group(), 1, Integer::sum));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
