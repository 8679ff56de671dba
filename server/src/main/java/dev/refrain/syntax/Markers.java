package dev.refrain.syntax;

import java.util.List;
import java.util.stream.Stream;

/**
 * The tokens of a declared language. Whatever is neither a blank nor begins with a marker is an
 * atom.
 *
 * @param markers in the order of their declaration
 * @param blanks the ASCII characters that count as white space, beside the usual ones
 * @param unicodeBlanks whether the spaces beyond ASCII do too
 * @param insets the marks that open code inside a string, each with a bracket at its end
 */
public record Markers(
    List<Marker> markers, String blanks, boolean unicodeBlanks, List<String> insets) {
  /** What a marker begins. */
  public enum Kind {
    LIST,
    VECTOR,
    PREFIX,
    DISCARD,
    LINE_COMMENT,
    BLOCK_COMMENT,
    STRING,
    QUOTED_NAME
  }

  /**
   * The text that begins a token, and how that token ends.
   *
   * @param closer empty unless the token runs up to one
   * @param escape takes the next character with it. If it is the closer, that is doubled instead.
   * @param nests whether the token may hold others of its kind
   * @param apart whether it is a marker only at the start of a token, and a letter inside an atom
   */
  public record Marker(
      Kind kind, String opener, String closer, String escape, boolean nests, boolean apart) {
    public static Marker of(Kind kind, String opener) {
      return new Marker(kind, opener, "", "", false, false);
    }
  }

  public Markers {
    markers = List.copyOf(markers);
  }

  public List<Marker> of(Kind kind) {
    return markers.stream().filter(it -> it.kind == kind).toList();
  }

  public boolean has(Kind kind, String opener) {
    return of(kind).stream().anyMatch(it -> it.opener.equals(opener));
  }

  /** A comment of one line. Lisps double the semicolon for a line of its own. */
  String comment(String words) {
    Marker marker =
        Stream.concat(of(Kind.LINE_COMMENT).stream(), of(Kind.BLOCK_COMMENT).stream())
            .findFirst()
            .orElseThrow();
    String opener = marker.opener.equals(";") ? ";;" : marker.opener;
    return (opener + " " + words + " " + marker.closer).strip();
  }

  String commentText(String comment) {
    String text = comment;
    for (Marker marker : markers) {
      if (comment.startsWith(marker.opener)) {
        String rest = comment.substring(marker.opener.length());
        String repeated = marker.opener.substring(marker.opener.length() - 1);
        while (marker.kind == Kind.LINE_COMMENT && rest.startsWith(repeated)) {
          rest = rest.substring(1);
        }
        int end = rest.length() - (rest.endsWith(marker.closer) ? marker.closer.length() : 0);
        text = end < text.length() ? rest.substring(0, end) : text;
      }
    }
    return text.strip();
  }
}
