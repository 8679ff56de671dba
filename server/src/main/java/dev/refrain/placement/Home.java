package dev.refrain.placement;

import dev.refrain.dialect.Source;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.program.graph.LoadOrder;
import dev.refrain.rewrite.Place;
import dev.refrain.syntax.Node;
import dev.refrain.text.Lines;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * A file that can hold a new function, and the sites that can call it there.
 *
 * @param program the one that was asked about; or, if the file is a new module, that with it empty
 * @param importsAnew whether a site's module may come to import it
 */
public record Home(Program program, Path file, List<Location> sites, boolean importsAnew) {
  /** Above the file's own first site, else after all that the file defines. */
  public Place place() {
    Location first =
        sites.stream()
            .filter(site -> site.path().equals(file))
            .min(Comparator.comparingInt(site -> site.span().start()))
            .orElse(null);
    if (first != null) {
      Entry entry = Objects.requireNonNull(program.entryAt(file, first.span().start()));
      int last =
          sites.stream()
              .filter(site -> site.path().equals(file))
              .mapToInt(site -> site.span().start())
              .max()
              .orElseThrow();
      return Place.above(entry, first.span().start() - entry.placed().offset(), last, program);
    }
    String lineEnding =
        Objects.requireNonNull(program.source(sites.get(0).path())).tree().lineEnding();
    Source source = program.source(file);
    int end = source == null ? 0 : program.dialect().modules().editor().end(source.tree());
    if (source == null || end == source.text().length()) {
      return Place.atEnd(file, program, lineEnding);
    }
    String indentation = memberIndentation(end);
    String newline = source.tree().lineEnding();
    return new Place(
        file,
        end,
        newline,
        Lines.column(indentation, indentation.length()),
        newline + newline + indentation,
        "");
  }

  /**
   * That of the member that ends at an offset inside a form; for a bare keyword, a step further in.
   */
  private String memberIndentation(int end) {
    Entry entry = Objects.requireNonNull(program.entryAt(file, end));
    Node member = program.lowering(entry).host(entry.datum(), end - 1 - entry.placed().offset());
    boolean follows = entry.placed().span(member).end() == end;
    String text = entry.source().text();
    return follows
        ? " ".repeat(Lines.column(text, entry.placed().span(member).start()))
        : Lines.indentation(text, end) + "  ";
  }

  /** Whether it is a module of odds and ends, whose importers gain no name when it does. */
  public boolean takesHelpers() {
    LoadOrder.Module module = program.graph().loadOrder().moduleOf(file);
    return module != null
        && NewImports.isForHelpers(module)
        && program.dialect().modules().editor().importsQualified();
  }

  /** The exports and imports that the sites need to call a function of this name. */
  public Wiring wiring(String name) {
    Wiring wiring = new Wiring(program, file, name, importsAnew);
    sites.forEach(wiring::connect);
    return wiring;
  }
}
