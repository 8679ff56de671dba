package dev.refrain.lsp.handlers;

import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.text.Bisection;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A site in a list. All of them start alike, so it also says what tells it from the others.
 *
 * @param place such as {@code a.scm:3}
 * @param within the name of the definition around it
 * @param differences the words that the others do not share
 */
record SiteRow(
    org.eclipse.lsp4j.Location location,
    String excerpt,
    String place,
    @Nullable String within,
    String differences) {
  /** The list is made after every edit, so only so many sites are compared, and only short ones. */
  private static final int MOST_COMPARED = 30;

  private static final int LONGEST_COMPARED = 2_000;

  static List<SiteRow> of(Context context, Program program, List<Location> sites) {
    List<Location> first = sites.subList(0, Math.min(sites.size(), MOST_COMPARED));
    List<List<Piece>> compared =
        first.stream().allMatch(it -> it.span().length() <= LONGEST_COMPARED)
            ? Piece.ofCopies(program, first)
            : List.of();
    List<String> places = places(context, program, sites);
    return IntStream.range(0, sites.size())
        .mapToObj(
            i ->
                new SiteRow(
                    context.location(sites.get(i)),
                    context.excerpt(sites.get(i)),
                    places.get(i),
                    within(program, sites.get(i)),
                    i < compared.size() ? Piece.differences(compared.get(i)) : ""))
        .toList();
  }

  /** A file's name and a line, with folders and a column where that is not enough. */
  static List<String> places(Context context, Program program, List<Location> sites) {
    List<Path> files = sites.stream().map(Location::path).distinct().toList();
    Map<Path, String> names = new HashMap<>();
    Map<Path, LineIndex> lines = new HashMap<>();
    for (Path file : files) {
      names.put(file, name(context, file, files));
      lines.put(file, new LineIndex(Objects.requireNonNull(program.source(file)).text()));
    }
    List<LineIndex.Position> starts =
        sites.stream()
            .map(it -> Objects.requireNonNull(lines.get(it.path())).position(it.span().start()))
            .toList();
    List<String> plain =
        IntStream.range(0, sites.size())
            .mapToObj(i -> names.get(sites.get(i).path()) + ":" + (starts.get(i).line() + 1))
            .toList();
    Map<String, Long> counts =
        plain.stream().collect(Collectors.groupingBy(it -> it, Collectors.counting()));
    return IntStream.range(0, sites.size())
        .mapToObj(
            i ->
                plain.get(i)
                    + (counts.getOrDefault(plain.get(i), 1L) > 1
                        ? ":" + (starts.get(i).column() + 1)
                        : ""))
        .toList();
  }

  private static String name(Context context, Path file, List<Path> files) {
    int count = file.getNameCount();
    int from = count - 1;
    for (Path other : files) {
      while (from > 0 && !other.equals(file) && other.endsWith(file.subpath(from, count))) {
        from--;
      }
    }
    return from == count - 1
        ? context.session().uris().name(file)
        : file.subpath(from, count).toString();
  }

  private static @Nullable String within(Program program, Location site) {
    List<Global> globals = program.globalsIn(site.path());
    // They are in text order, and a file may have thousands of them and of sites.
    int last =
        Bisection.firstFailing(
                0,
                globals.size(),
                i -> globals.get(i).location().span().start() <= site.span().end())
            - 1;
    if (last < 0) {
      return null;
    }
    Global around = globals.get(last);
    return around.entry().locate(Nodes.extent(around)).span().contains(site.span())
        ? around.name()
        : null;
  }
}
