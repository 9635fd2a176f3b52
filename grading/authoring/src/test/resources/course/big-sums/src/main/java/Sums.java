public class Sums {
    private long total;

    public synchronized void add(long amount) {
        total += amount;
    }

    public synchronized long total() {
        return total;
    }

    public static long upTo(int last) {
        long[] sums = new long[last + 1];
        for (int i = 1; i <= last; i++) {
            sums[i] = sums[i - 1] + i;
        }
        return sums[last];
    }
}
