package kata.multidigest;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.zip.CRC32;

public final class MultiDigest {
  public enum Algorithm { CRC32, MD5, SHA_1, SHA_256 }
  private final Map<Algorithm, String> results;
  private MultiDigest(Map<Algorithm, String> results) { this.results = results; }
  private static MessageDigest open(Algorithm a) {
    try { return MessageDigest.getInstance(a.name().replace('_', '-')); } catch (NoSuchAlgorithmException e) { throw new IllegalStateException(e); }
  }
  public static MultiDigest of(Iterable<ByteBuffer> chunks, Set<Algorithm> algorithms) {
    Map<Algorithm, String> out = new EnumMap<>(Algorithm.class);
    if (algorithms.isEmpty()) { return new MultiDigest(out); }
    Map<Algorithm, MessageDigest> running = new EnumMap<>(Algorithm.class);
    boolean checksum = algorithms.contains(Algorithm.CRC32);
    CRC32 crc = new CRC32();
    for (Algorithm a : algorithms) { if (a != Algorithm.CRC32) { running.put(a, open(a)); } }
    byte[] window = new byte[512];
    for (ByteBuffer chunk : chunks) {
      int at = chunk.position();
      while (at < chunk.limit()) {
        int n = Math.min(window.length, chunk.limit() - at);
        chunk.get(at, window, 0, n);
        crc.update(window, 0, n);
        for (MessageDigest d : running.values()) { d.update(window, 0, n); }
        at += n;
      }
    }
    if (checksum) { out.put(Algorithm.CRC32, HexFormat.of().toHexDigits((int) crc.getValue())); }
    running.forEach((a, d) -> out.put(a, HexFormat.of().formatHex(d.digest())));
    return new MultiDigest(out);
  }
  public Set<Algorithm> algorithms() { return new HashSet<>(results.keySet()); }
  public byte[] bytes(Algorithm algorithm) { return HexFormat.of().parseHex(hex(algorithm)); }
  public String hex(Algorithm algorithm) {
    String hex = results.get(algorithm);
    if (hex == null) { throw new NoSuchElementException("not chosen: " + algorithm); }
    return hex;
  }
}
