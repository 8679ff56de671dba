package dev.refrain.syntax;

import dev.refrain.grammar.DeclaredLexer;
import dev.refrain.grammar.DeclaredParser;
import dev.refrain.grammar.Scan;
import dev.refrain.syntax.Markers.Marker;
import java.util.Arrays;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Cuts a text into the tokens of {@code Declared.g4}, by the markers of a declared language. */
final class MarkerLexer extends DeclaredLexer {
  private final Markers markers;
  private final boolean[] blanks = new boolean[128];
  private final boolean[] closers = new boolean[128];
  private final boolean[] startsMarker = new boolean[128];
  private int longest = 1;

  MarkerLexer(Utf16Stream input, Markers markers) {
    super(input);
    this.markers = markers;
    Arrays.fill(blanks, 0, ' ' + 1, true);
    blanks[Utf16Stream.WIDE_BREAK] = markers.unicodeBlanks();
    blanks[Utf16Stream.WIDE_SPACE] = markers.unicodeBlanks();
    markers.blanks().chars().forEach(blank -> blanks[blank] = true);
    for (Marker marker : markers.markers()) {
      startsMarker[marker.opener().charAt(0)] = true;
      longest = Math.max(longest, marker.opener().length());
      if (marker.kind() == Markers.Kind.LIST || marker.kind() == Markers.Kind.VECTOR) {
        closers[Lexicon.closerOf(marker.opener()).charAt(0)] = true;
      }
    }
  }

  @Override
  public Token nextToken() {
    while (_input.LA(1) != EOF && blanks[_input.LA(1)]) {
      _input.consume();
    }
    int start = _input.index();
    CommonToken token = new CommonToken(_input.LA(1) == EOF ? EOF : pass());
    int end = _input.index();
    token.setStartIndex(start);
    token.setStopIndex(end - 1);
    // The stream notes how far a token's reading may depend on the text after it.
    _input.seek(token.getType() == DeclaredParser.CLOSE ? end : end + longest - 1);
    _input.seek(end);
    return token;
  }

  /** Passes one token, and returns its type. */
  private int pass() {
    Marker marker = markerHere(false);
    if (marker == null) {
      boolean closes = closers[_input.LA(1)];
      do {
        _input.consume();
      } while (!closes && !endsAtom(_input.LA(1)));
      return closes ? DeclaredParser.CLOSE : DeclaredParser.ATOM;
    }
    Scan.skip(_input, marker.opener());
    return switch (marker.kind()) {
      case LIST -> DeclaredParser.OPEN;
      case VECTOR -> DeclaredParser.VECTOR_OPEN;
      case PREFIX -> DeclaredParser.PREFIX;
      case DISCARD -> DeclaredParser.DISCARD;
      case LINE_COMMENT -> restOfLine(DeclaredParser.COMMENT);
      case BLOCK_COMMENT ->
          passCloser(marker) ? DeclaredParser.COMMENT : DeclaredParser.UNCLOSED_COMMENT;
      case STRING -> quoted(marker, DeclaredParser.STRING);
      case QUOTED_NAME -> quoted(marker, DeclaredParser.ATOM);
    };
  }

  private boolean endsAtom(int next) {
    return next == EOF || blanks[next] || closers[next] || markerHere(true) != null;
  }

  /** The longest marker that comes next. */
  private @Nullable Marker markerHere(boolean inAtom) {
    Marker found = null;
    for (int i = 0; startsMarker[_input.LA(1)] && i < markers.markers().size(); i++) {
      Marker marker = markers.markers().get(i);
      if (!(inAtom && marker.apart())
          && (found == null || marker.opener().length() > found.opener().length())
          && Scan.comesNext(_input, marker.opener())) {
        found = marker;
      }
    }
    return found;
  }

  /** A string that is never closed ends with its line, so that the lines after it still read. */
  private int quoted(Marker marker, int type) {
    int content = _input.index();
    if (passCloser(marker)) {
      return type;
    }
    _input.seek(content);
    return restOfLine(DeclaredParser.UNCLOSED_STRING);
  }

  private boolean passCloser(Marker marker) {
    String closer = marker.closer();
    String escape = marker.escape();
    if (marker.nests()) {
      return Scan.nested(_input, marker.opener(), closer);
    }
    while (_input.LA(1) != EOF) {
      if (Scan.skip(_input, closer)) {
        if (!escape.equals(closer) || !Scan.skip(_input, closer)) {
          return true;
        }
      } else if (!(marker.kind() == Markers.Kind.STRING && passInset())
          && (!Scan.skip(_input, escape) || _input.LA(1) != EOF)) {
        _input.consume();
      }
    }
    return false;
  }

  /** Passes code in a string, which may hold quotation marks. It must end on its line. */
  private boolean passInset() {
    int start = _input.index();
    for (String mark : markers.insets()) {
      String opener = mark.substring(mark.length() - 1);
      int depth = Scan.skip(_input, mark) ? 1 : 0;
      for (; depth > 0 && !atEndOfLine(); _input.consume()) {
        depth +=
            Scan.comesNext(_input, opener)
                ? 1
                : Scan.comesNext(_input, Lexicon.closerOf(opener)) ? -1 : 0;
      }
      if (depth == 0 && _input.index() > start) {
        return true;
      }
      _input.seek(start);
    }
    return false;
  }

  private boolean atEndOfLine() {
    return _input.LA(1) == EOF || _input.LA(1) == '\n' || _input.LA(1) == '\r';
  }

  private int restOfLine(int type) {
    while (!atEndOfLine()) {
      _input.consume();
    }
    return type;
  }
}
