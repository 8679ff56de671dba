package dev.refrain.lsp.handlers;

import dev.refrain.dialect.Source;
import dev.refrain.lsp.transport.Client;
import dev.refrain.lsp.transport.Positions;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Cancellation;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Document;
import dev.refrain.workspace.Snapshot;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;

/** What a handler works with: the workspace as it was when its request arrived. */
public record Context(Session session, Snapshot snapshot, Cancellation cancellation) {
  private static final int EXCERPT_SOURCE = 160;

  /** A place in a program. */
  public record Cursor(Snapshot snapshot, Analysis analysis, Location location) {
    Program program() {
      return analysis.program();
    }

    Source source() {
      return Objects.requireNonNull(program().source(path()));
    }

    Path path() {
      return location.path();
    }

    /** An extraction's innermost site around this place, or else its nearest in this file. */
    Site siteOf(Extraction extraction) {
      int offset = location.span().start();
      Entry form = program().entryAt(path(), offset);
      List<Site> near = form == null ? List.of() : extraction.sitesIn(form);
      // A large file has too many sites to look at them all after each key.
      boolean here = near.stream().anyMatch(site -> site.location().span().touches(offset));
      return (here ? near : extraction.sitesIn(path()))
          .stream()
              .min(
                  Comparator.comparing((Site site) -> !site.location().span().touches(offset))
                      .thenComparingInt(site -> Math.abs(offset - site.location().span().start())))
              .orElseThrow();
    }
  }

  Client client() {
    return session.client();
  }

  /** The start of a file; empty unless the file is part of a program. */
  public Optional<Cursor> file(TextDocumentIdentifier file) {
    return Optional.ofNullable(session.uris().path(file.getUri()))
        .flatMap(
            path ->
                Optional.ofNullable(snapshot.analysis(path))
                    .map(
                        analysis ->
                            new Cursor(snapshot, analysis, new Location(path, Span.at(0)))));
  }

  Optional<Cursor> cursor(TextDocumentIdentifier file, Range range) {
    return file(file)
        .map(
            start -> {
              Span span = Positions.span(lines(start.path()), range);
              return new Cursor(snapshot, start.analysis, new Location(start.path(), span));
            });
  }

  Optional<Cursor> cursor(TextDocumentPositionParams params) {
    return cursor(params.getTextDocument(), new Range(params.getPosition(), params.getPosition()));
  }

  /**
   * The start of a file, unless its language has another tool for navigation and formatting. The
   * answer is then null: an editor takes an empty list for the last word, and asks no one else.
   */
  Optional<Cursor> ownFile(TextDocumentIdentifier file) {
    return file(file).filter(Context::isOwn);
  }

  Optional<Cursor> ownCursor(TextDocumentIdentifier file, Range range) {
    return cursor(file, range).filter(Context::isOwn);
  }

  Optional<Cursor> ownCursor(TextDocumentPositionParams params) {
    return cursor(params).filter(Context::isOwn);
  }

  private static boolean isOwn(Cursor cursor) {
    return !cursor.program().dialect().complementsOtherTools();
  }

  /** A file that the snapshot is known to have. */
  Document document(Path path) {
    return Objects.requireNonNull(snapshot.document(path));
  }

  /** The text of a file; empty if it does not exist yet. */
  String text(Path path) {
    Document document = snapshot.document(path);
    return document == null ? "" : document.text();
  }

  /** The start of the code at a location, on one line. */
  String excerpt(Location location) {
    Span span = location.span();
    return Wording.brief(
        document(location.path())
            .text()
            .substring(span.start(), Math.min(span.end(), span.start() + EXCERPT_SOURCE)));
  }

  LineIndex lines(Path path) {
    return document(path).lines();
  }

  public String uri(Path path) {
    return session.uris().uri(path);
  }

  Range range(Location location) {
    return range(location.path(), location.span());
  }

  Range range(Path path, Span span) {
    return Positions.range(lines(path), span);
  }

  org.eclipse.lsp4j.Location location(Location location) {
    return new org.eclipse.lsp4j.Location(uri(location.path()), range(location));
  }

  /** The line of a location, counted from 1. */
  int line(Location location) {
    return lines(location.path()).position(location.span().start()).line() + 1;
  }
}
