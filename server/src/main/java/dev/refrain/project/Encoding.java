package dev.refrain.project;

import dev.refrain.text.InputException;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.nio.charset.Charset;
import java.util.Arrays;

/** How a file's text is stored. Decoding and then encoding gives back the very same bytes. */
public enum Encoding {
  // A longer mark comes before one that it starts with.
  UTF_32LE_BOM("UTF-32LE", 0xFF, 0xFE, 0, 0),
  UTF_32BE_BOM("UTF-32BE", 0, 0, 0xFE, 0xFF),
  UTF_16LE_BOM("UTF-16LE", 0xFF, 0xFE),
  UTF_16BE_BOM("UTF-16BE", 0xFE, 0xFF),
  UTF_8_BOM("UTF-8", 0xEF, 0xBB, 0xBF),
  UTF_16LE("UTF-16LE"),
  UTF_16BE("UTF-16BE"),
  UTF_8("UTF-8"),
  WINDOWS_1252("Windows-1252");

  /** Windows-1252 from 0x80 to 0x9F. Unlike Java's charset, it keeps the five unassigned bytes. */
  private static final String WINDOWS_BLOCK =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private static final int SNIFFED_BYTES = 4096;

  private final String charset;

  @SuppressWarnings("ImmutableEnumChecker")
  private final byte[] mark;

  Encoding(String charset, int... mark) {
    this.charset = charset;
    this.mark = new byte[mark.length];
    for (int i = 0; i < mark.length; i++) {
      this.mark[i] = (byte) mark[i];
    }
  }

  /** The encoding that a byte-order mark or a pattern of zeros shows, else UTF-8 if it is valid. */
  static Encoding of(byte[] bytes) {
    for (Encoding encoding : values()) {
      int length = encoding.mark.length;
      byte[] start = Arrays.copyOf(bytes, Math.min(length, bytes.length));
      if (length > 0 && Arrays.equals(start, encoding.mark)) {
        return encoding;
      }
    }
    // Code is mostly ASCII, so in UTF-16 most of every other byte is zero.
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sniffed; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (bytes.length % 2 == 0 && Math.abs(zeros[0] - zeros[1]) > Math.max(1, sniffed / 16)) {
      return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }
    return UTF_8.isValid(bytes, UTF_8.leniently(bytes)) ? UTF_8 : WINDOWS_1252;
  }

  /** Whether even an ASCII character takes several bytes. */
  public boolean isWide() {
    return this != UTF_8 && this != UTF_8_BOM && this != WINDOWS_1252;
  }

  /** The text without its byte-order mark. */
  String decode(String file, byte[] bytes) {
    if (this == WINDOWS_1252) {
      char[] text = new char[bytes.length];
      for (int i = 0; i < text.length; i++) {
        int code = bytes[i] & 0xFF;
        text[i] = code >= 0x80 && code < 0xA0 ? WINDOWS_BLOCK.charAt(code - 0x80) : (char) code;
      }
      return new String(text);
    }
    String text = leniently(bytes);
    if (!isValid(bytes, text)) {
      Span first = Span.at(Math.max(0, text.indexOf('\uFFFD')));
      throw InputException.at(file, text, new Problem(first, "this is not valid " + charset));
    }
    return text;
  }

  /** The bytes of a file, with its byte-order mark. Refuses a character that would be lost. */
  byte[] encode(String file, String text) {
    if (this != WINDOWS_1252) {
      byte[] body = text.getBytes(Charset.forName(charset));
      byte[] bytes = Arrays.copyOf(mark, mark.length + body.length);
      System.arraycopy(body, 0, bytes, mark.length, body.length);
      return bytes;
    }
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      char c = text.charAt(i);
      boolean latin = c < 0x80 || (c >= 0xA0 && c <= 0xFF);
      int inBlock = latin ? 0 : WINDOWS_BLOCK.indexOf(c);
      if (inBlock < 0) {
        throw new InputException(
            "%s: the new text has '%c', which %s cannot hold; save the file as UTF-8"
                .formatted(file, text.codePointAt(i), charset));
      }
      bytes[i] = (byte) (latin ? c : 0x80 + inBlock);
    }
    return bytes;
  }

  /** Decodes with U+FFFD in place of whatever is malformed. */
  private String leniently(byte[] bytes) {
    return new String(bytes, mark.length, bytes.length - mark.length, Charset.forName(charset));
  }

  private boolean isValid(byte[] bytes, String decoded) {
    return (this == UTF_8 && decoded.indexOf('\uFFFD') < 0)
        || Arrays.equals(encode("", decoded), bytes);
  }
}
