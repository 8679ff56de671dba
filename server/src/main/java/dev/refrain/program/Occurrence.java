package dev.refrain.program;

import dev.refrain.syntax.Node;
import dev.refrain.term.Symbol;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * One place where a name is written.
 *
 * @param span counted from the start of the form
 * @param binder what binds the name, if it is local
 * @param symbol what it stands for, if it is global
 */
public record Occurrence(
    Entry entry,
    String name,
    Span span,
    @Nullable Node binder,
    @Nullable Symbol symbol,
    Role role) {
  public enum Role {
    DECLARATION,
    /** The head of a call. */
    CALL,
    USE,
    /** In a list of exports or imports. */
    LISTING,
    /** Inside an opaque form, where it may be a use, a binding or mere data. */
    MENTION
  }

  /** Whether the name stands in code, rather than where it is declared or listed. */
  public boolean isUse() {
    return role != Role.DECLARATION && role != Role.LISTING;
  }

  public boolean isLocal() {
    return binder != null;
  }

  public Location location() {
    return entry.locate(span);
  }

  /** The file and line, for a message. */
  public String place() {
    return entry.source().place(location().span().start());
  }
}
