package dev.dovetail.processor.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** The checksum in a generated file's mark. A processor cannot read a source, only its marks. */
public final class Digest {
  private static final Pattern MARK =
      Pattern.compile("(?m)^(@(?:dev\\.dovetail\\.marker\\.)?Generated)\\((\".*\")\\)$");

  private Digest() {}

  public static String of(String source) {
    CRC32 checksum = new CRC32();
    checksum.update(source.getBytes(UTF_8));
    return Long.toHexString(checksum.getValue());
  }

  /** The source, with the digest in the mark of its top-level class. */
  public static String stamp(String source, String digest) {
    return MARK.matcher(source).replaceFirst("$1(value = $2, digest = \"" + digest + "\")");
  }
}
