package dev.refrain.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.refrain.text.InputException;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a file's text is stored. Decoding and then encoding gives back the very same bytes.
 *
 * @param name that of its charset, or of a declared coding that Java lacks and that is read as
 *     UTF-8
 * @param charset null to read each byte as Windows-1252 does, which loses none
 * @param marked whether the file starts with a byte-order mark
 */
public record Encoding(String name, @Nullable Charset charset, boolean marked) {
  public static final Encoding UTF_8 = of("UTF-8", false);
  public static final Encoding UTF_8_BOM = of("UTF-8", true);

  /** For a file that is not UTF-8, and does not say what it is. */
  public static final Encoding GUESSED = new Encoding("Windows-1252", null, false);

  /** A longer mark comes before one that it starts with. */
  private static final List<Encoding> MARKED =
      List.of(
          of("UTF-32LE", true),
          of("UTF-32BE", true),
          of("UTF-16LE", true),
          of("UTF-16BE", true),
          UTF_8_BOM);

  /** Windows-1252 from 0x80 to 0x9F. Unlike Java's charset, it keeps the five unassigned bytes. */
  private static final String WINDOWS_BLOCK =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private static final int SNIFFED_BYTES = 4096;

  static Encoding of(String charset, boolean marked) {
    return new Encoding(charset, Charset.forName(charset), marked);
  }

  /**
   * The encoding that a byte-order mark or a pattern of zeros shows, else the one that the file
   * declares, else UTF-8 if it is valid.
   */
  static Encoding of(Path file, byte[] bytes) {
    for (Encoding encoding : MARKED) {
      byte[] mark = encoding.bytes("");
      if (Arrays.equals(Arrays.copyOf(bytes, Math.min(mark.length, bytes.length)), mark)) {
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
      return of(zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE", false);
    }
    Encoding declared = Codings.declaredIn(file, new String(bytes, ISO_8859_1));
    if (declared == null) {
      return UTF_8.isValid(bytes, UTF_8.leniently(bytes)) ? UTF_8 : GUESSED;
    }
    // Where no byte of a character looks like a bracket or a quote, the code still reads right.
    return declared.isValid(bytes, declared.leniently(bytes)) || Codings.hidesAscii(declared)
        ? declared
        : new Encoding("malformed " + declared.name, null, false);
  }

  /** How a file will be stored once an editor saves this text over it. */
  public Encoding saving(Path file, String text) {
    Encoding declared = marked || isWide() ? null : Codings.declaredIn(file, text);
    if (declared != null) {
      return name.endsWith(declared.name) ? this : declared;
    }
    return isUnicode() || equals(GUESSED) ? this : UTF_8;
  }

  public boolean isUnicode() {
    return charset != null && name.startsWith("UTF-");
  }

  /** Whether even an ASCII character takes several bytes. */
  public boolean isWide() {
    return isUnicode() && !StandardCharsets.UTF_8.equals(charset);
  }

  /** Whether a character would come back from the file as it was written. */
  public boolean holds(int character) {
    String text = Character.toString(character);
    return isUnicode() || leniently(bytes(text)).equals(text);
  }

  /** Whether a file of this text has a byte for each character, and could not pass for UTF-8. */
  public boolean isEvidentlyBytewise(String text) {
    byte[] bytes = bytes(text);
    return bytes.length == text.length() && !UTF_8.isValid(bytes, UTF_8.leniently(bytes));
  }

  /** The text without its byte-order mark. */
  String decode(String file, byte[] bytes) {
    String text = leniently(bytes);
    if (!isValid(bytes, text)) {
      int malformed = text.indexOf('\uFFFD');
      String problem =
          malformed >= 0
              ? "this is not valid " + name
              : "this %s would not be written back as it is; save the file as UTF-8"
                  .formatted(name);
      throw InputException.at(file, text, new Problem(Span.at(Math.max(0, malformed)), problem));
    }
    return text;
  }

  /** The bytes of a file, with its byte-order mark. Refuses a character that would be lost. */
  byte[] encode(String file, String text) {
    byte[] bytes = bytes(text);
    if (!isUnicode() && !leniently(bytes).equals(text)) {
      int lost = text.codePoints().filter(it -> !holds(it)).findFirst().orElse('?');
      throw new InputException(
          "%s: the new text has '%c', which %s cannot hold; save the file as UTF-8"
              .formatted(file, lost, name));
    }
    return bytes;
  }

  private byte[] bytes(String text) {
    if (charset != null) {
      return (marked ? '\uFEFF' + text : text).getBytes(charset);
    }
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      int inBlock = text.charAt(i) < 0x80 ? -1 : WINDOWS_BLOCK.indexOf(text.charAt(i));
      bytes[i] = (byte) (inBlock < 0 ? text.charAt(i) : 0x80 + inBlock);
    }
    return bytes;
  }

  /** Decodes with U+FFFD in place of whatever is malformed. */
  private String leniently(byte[] bytes) {
    if (charset != null) {
      int mark = bytes("").length;
      return new String(bytes, mark, bytes.length - mark, charset);
    }
    char[] text = new char[bytes.length];
    for (int i = 0; i < text.length; i++) {
      int code = bytes[i] & 0xFF;
      text[i] = code >= 0x80 && code < 0xA0 ? WINDOWS_BLOCK.charAt(code - 0x80) : (char) code;
    }
    return new String(text);
  }

  private boolean isValid(byte[] bytes, String decoded) {
    return (StandardCharsets.UTF_8.equals(charset) && !marked && decoded.indexOf('\uFFFD') < 0)
        || Arrays.equals(bytes(decoded), bytes);
  }
}
