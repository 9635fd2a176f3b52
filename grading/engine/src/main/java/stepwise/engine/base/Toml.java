package stepwise.engine.base;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A TOML table whose every complaint names the file and the line. */
public final class Toml {
    private static final TomlFactory FACTORY = new TomlFactory();

    private final String file;
    private final String text;
    private final Function<String, RuntimeException> error;
    private final Map<?, ?> values;

    /** Looked for only when there is a mistake to report. */
    private final IntSupplier firstLine;

    private Toml(
            String file,
            String text,
            Function<String, RuntimeException> error,
            Map<?, ?> values,
            IntSupplier firstLine) {
        this.file = file;
        this.text = text;
        this.error = error;
        this.values = values;
        this.firstLine = firstLine;
    }

    /** The text of a TOML file. Throws what {@code error} makes, if its encoding cannot be told for sure. */
    public static String decode(String file, byte[] bytes, Function<String, RuntimeException> error) {
        return TomlSource.decode(file, bytes, error);
    }

    public static Toml read(String file, byte[] bytes, Function<String, RuntimeException> error) {
        return parse(file, decode(file, bytes, error), error);
    }

    /** {@code error} makes the exception for a mistake, which decides whose fault it is. */
    public static Toml parse(String file, String written, Function<String, RuntimeException> error) {
        String text = TomlSource.tidy(written);
        // The streaming API, because an ObjectMapper takes longer to start than `kata list` may take in all.
        try (JsonParser parser = FACTORY.createParser(new StringReader(text))) {
            parser.nextToken();
            return new Toml(file, text, error, (Map<?, ?>) read(parser), () -> 0);
        } catch (JacksonException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            boolean curly = text.lines()
                    .skip(Math.max(0, line - 1))
                    .limit(1)
                    .anyMatch(found -> found.matches("[^\"'#]*[\u2018-\u201f\u00ab\u00bb].*"));
            String cause = curly ? "it has curly quotes; use straight ones" : e.getOriginalMessage();
            throw error.apply(file + ":" + line + ": this is not valid TOML (" + cause + ").");
        } catch (IOException e) {
            throw error.apply(file + ": " + e.getMessage());
        }
    }

    /** Refuses a file from a later release, and any key but these and {@code format}. */
    public Toml ofFormat(int newest, String... keys) {
        if (integer("format", 1) > newest) {
            throw mistake(
                    "format", "format " + integer("format", 1) + " is newer than this grader reads; update Stepwise");
        }
        List<String> known = new ArrayList<>(List.of(keys));
        known.add("format");
        return only(known.toArray(String[]::new));
    }

    public Toml only(String... keys) {
        for (String key : keys()) {
            if (!Set.of(keys).contains(key)) {
                throw mistake(key, "unknown key `" + key + "`; the keys here are " + String.join(", ", keys));
            }
        }
        return this;
    }

    public List<String> keys() {
        return values.keySet().stream().map(String::valueOf).toList();
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public String text(String key) {
        if (!has(key)) {
            throw mistake(key, "`" + key + "` is missing");
        }
        return text(key, "");
    }

    public String text(String key, String otherwise) {
        return get(key, String.class, "text in quotes", otherwise).strip();
    }

    public int integer(String key, int otherwise) {
        return get(key, Integer.class, "a whole number", otherwise);
    }

    public long wholeNumber(String key, long otherwise) {
        return values.get(key) instanceof Long large ? large : has(key) ? integer(key, 0) : otherwise;
    }

    public double number(String key, double otherwise) {
        return get(key, Number.class, "a number", otherwise).doubleValue();
    }

    public boolean flag(String key, boolean otherwise) {
        return get(key, Boolean.class, "true or false", otherwise);
    }

    public List<String> texts(String key) {
        return items(key, String.class, "a list of texts in quotes").stream()
                .map(String::strip)
                .toList();
    }

    /** Every key with its list of texts, in the file's order. */
    public Map<String, List<String>> lists() {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        keys().forEach(key -> lists.put(key, texts(key)));
        return Collections.unmodifiableMap(lists);
    }

    /** The table {@code [key]}; an empty one if there is none. */
    public Toml table(String key) {
        return new Toml(file, text, error, get(key, Map.class, "a table", Map.of()), () -> lineOf(key, 0));
    }

    /** The tables {@code [[key]]}. */
    public List<Toml> tables(String key) {
        List<Toml> tables = new ArrayList<>();
        for (Object table : items(key, Object.class, "a list of tables")) {
            if (!(table instanceof Map<?, ?> map)) {
                throw mistake(key, "`" + key + "` should be a list of tables");
            }
            int earlier = tables.size();
            tables.add(new Toml(file, text, error, map, () -> lineOf(key, earlier)));
        }
        return tables;
    }

    public RuntimeException mistake(String key, String problem) {
        return error.apply(file + ":" + (lineOf(key, 0) + 1) + ": " + problem + ".");
    }

    private <T> List<T> items(String key, Class<T> type, String expected) {
        List<?> items = get(key, List.class, expected, List.of());
        if (!items.stream().allMatch(type::isInstance)) {
            throw mistake(key, "`" + key + "` should be " + expected);
        }
        return items.stream().map(type::cast).toList();
    }

    private <T> T get(String key, Class<T> type, String expected, T otherwise) {
        @Nullable Object value = values.get(key);
        if (value != null && !type.isInstance(value)) {
            throw mistake(key, "`" + key + "` should be " + expected);
        }
        return value == null ? otherwise : type.cast(value);
    }

    /** The parser keeps no positions, so the key is looked for in the text. Counts from 0. */
    private int lineOf(String key, int skip) {
        Pattern definition = Pattern.compile("(^[\\s\\[]*|[{,.]\\s*)[\"']?" + Pattern.quote(key) + "[\"']?\\s*[=\\].]");
        List<String> lines = text.lines().toList();
        int left = skip;
        int first = firstLine.getAsInt();
        for (int i = first; i < lines.size(); i++) {
            if (definition.matcher(lines.get(i)).find() && left-- == 0) {
                return i;
            }
        }
        return first;
    }

    private static Object read(JsonParser parser) throws IOException {
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            Map<String, Object> table = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                parser.nextToken();
                table.put(key, read(parser));
            }
            return table;
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return items;
        }
        if (parser.currentToken().isBoolean()) {
            return parser.getBooleanValue();
        }
        return parser.currentToken().isNumeric() ? parser.getNumberValue() : parser.getText();
    }
}
