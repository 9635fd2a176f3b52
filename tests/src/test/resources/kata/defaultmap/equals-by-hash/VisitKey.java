package kata.defaultmap;

import java.util.BitSet;

public final class VisitKey {
    private final int node;
    private final long[] words;
    private final int hash;
    public VisitKey(int node, BitSet visited) {
        this.node = node;
        words = visited.toLongArray();
        long h = mix(node + 77L);
        for (long w : words) { h = mix(h + w); }
        hash = (int) h;
    }
    private static long mix(long x) { long z = (x ^ x >>> 32) * 0x9E3779B97F4A7C15L; z = (z ^ z >>> 29) * 0xBF58476D1CE4E5B9L; return z ^ z >>> 32; }
    public int node() { return node; }
    public BitSet visited() { return BitSet.valueOf(words); }
    @Override public boolean equals(Object o) { return o instanceof VisitKey k && node == k.node && words.length == k.words.length && hash == k.hash; }
    @Override public int hashCode() { return hash; }
}
