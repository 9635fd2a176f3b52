package stepwise.classroom.download;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import stepwise.engine.base.Digest;

/** The zip of a whole class, read in place by any number of threads. Only its index is held. */
final class Archive implements Closeable {
    private final ZipFile zip;
    /** From a tidied path to the entry's own name. A folder's path ends with a slash. */
    private final NavigableMap<String, String> entries = new TreeMap<>();

    Archive(Path file) throws IOException {
        zip = open(file);
        zip.stream().forEach(entry -> {
            String path = entry.getName().replace('\\', '/').replaceAll("^(\\.?/)+|(?<=/)/+", "");
            if (!path.isEmpty() && Stream.of(path.split("/")).noneMatch(Item::isHidden)) {
                entries.put(path, entry.getName());
            }
        });
    }

    /** Changes with the name or the content of any file. */
    String digest() {
        Digest digest = new Digest();
        entries.forEach(
                (path, name) -> digest.add(path + ":" + zip.getEntry(name).getCrc()));
        return digest.hex();
    }

    Item root() {
        return new Entry("");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException notUtf8) {
            // Windows writes names in its old code page.
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    private final class Entry implements Item {
        private final String path;

        Entry(String path) {
            this.path = path;
        }

        @Override
        public String name() {
            int end = Math.max(0, path.length() - (isFolder() ? 1 : 0));
            return path.substring(path.lastIndexOf('/', end - 1) + 1, end);
        }

        @Override
        public boolean isFolder() {
            return path.isEmpty() || path.endsWith("/");
        }

        @Override
        public List<Item> children() {
            List<Item> children = new ArrayList<>();
            String next = entries.higherKey(path);
            while (next != null && next.startsWith(path)) {
                int slash = next.indexOf('/', path.length());
                children.add(new Entry(slash < 0 ? next : next.substring(0, slash + 1)));
                // Whatever lies in a folder sorts before its name followed by the character after the slash.
                next = slash < 0 ? entries.higherKey(next) : entries.ceilingKey(next.substring(0, slash) + '0');
            }
            return children;
        }

        @Override
        public InputStream open() throws IOException {
            return zip.getInputStream(zip.getEntry(entries.get(path)));
        }
    }
}
