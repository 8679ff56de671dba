package dev.refrain.dialect.draft;

import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lists that have one keyword and open alike, read together as functions. */
final class AlikeLists {
  private final List<Frame> frames;
  private final Columns columns;

  /** The shape of what stands between the parameters and the body, word by word. */
  private final List<String> interlude;

  private AlikeLists(List<Frame> frames) {
    this.frames = frames;
    columns =
        Columns.all().stream().max(Comparator.comparingInt(it -> score(frames, it))).orElseThrow();
    interlude = Sample.commonest(frames.stream().map(it -> interlude(it, columns))).orElseThrow();
  }

  /** The largest first. */
  static List<AlikeLists> of(Stream<Frame> frames) {
    return frames
        .collect(Collectors.groupingBy(Frame::opening, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparingInt(it -> -it.size()))
        .map(AlikeLists::new)
        .toList();
  }

  /** Parameters are used in the body, and the types beside them are not. */
  private static int score(List<Frame> frames, Columns columns) {
    int score = 0;
    List<String> types = new ArrayList<>();
    for (Frame frame : frames) {
      List<List<Node>> rows = columns.rows(frame.parameters());
      List<Node> last = frame.rest().subList(frame.rest().size() - 1, frame.rest().size());
      for (List<Node> row : rows) {
        score += Sample.uses(frame.rest(), row.get(columns.name()).text()) ? 4 : -1;
        if (columns.width() > 1) {
          Node type = row.get(columns.type());
          boolean couldBe = type.isList() || Sample.isName(type) || type.text().matches(":\\p{L}+");
          score -= couldBe && !(type.isAtom() && Sample.passes(last, type.text())) ? 0 : 8;
          types.add(type.flat());
          boolean joined =
              columns.width() == 2 || !columns.opener().isEmpty() || Sample.isMark(row.get(1));
          score -= joined ? 0 : 8;
        }
      }
      score -= rows.isEmpty() && !frame.parameters().isEmpty() ? 2 : 0;
    }
    // Without brackets, a type looks just like a parameter that is not used.
    boolean evident =
        !columns.opener().isEmpty()
            || columns.width() != 2
            || types.stream()
                .anyMatch(it -> WordKind.TYPE.has(it) || it.matches(":?\\p{Lu}\\p{Ll}+|:.+"))
            || Set.copyOf(types).size() * 2 < types.size();
    return evident ? score : Integer.MIN_VALUE;
  }

  private static List<String> interlude(Frame frame, Columns columns) {
    List<String> words = new ArrayList<>();
    List<Node> rest = frame.rest();
    for (Node node : rest.subList(0, Math.min(3, rest.size() - 1))) {
      boolean announced = !words.isEmpty() && words.get(words.size() - 1).matches("->|::?");
      if (Frame.isConnective(node)) {
        words.add(Sample.literal(node.text()));
      } else if (!words.contains("RESULT")
          && (announced
              || (node.isAtom() && (columns.width() > 1 || WordKind.TYPE.has(node.text()))))) {
        words.add("RESULT");
      } else {
        break;
      }
    }
    return words;
  }

  List<Frame> frames() {
    return frames;
  }

  String keyword() {
    return frames.get(0).site().head();
  }

  String inner() {
    return frames.get(0).inner();
  }

  List<String> names() {
    return frames.stream().map(it -> it.name().text()).toList();
  }

  List<Node> parameters(Frame frame) {
    return columns.names(frame.parameters());
  }

  boolean fits(Frame frame) {
    List<String> names =
        parameters(frame).stream().map(Node::text).filter(it -> !it.equals("_")).toList();
    return frame.parameters().isEmpty()
        || (!parameters(frame).isEmpty() && Set.copyOf(names).size() == names.size());
  }

  /** The type of each parameter; none if they have no types. */
  List<String> types(Frame frame) {
    return columns.width() == 1
        ? List.of()
        : columns.rows(frame.parameters()).stream()
            .map(row -> row.get(columns.type()).flat())
            .toList();
  }

  Optional<String> result(Frame frame) {
    int at = interlude.indexOf("RESULT");
    return frame.opening().contains("RESULT")
        ? Optional.of(frame.site().list().child(1).flat())
        : at < 0 || at >= frame.rest().size()
            ? Optional.empty()
            : Optional.of(frame.rest().get(at).flat());
  }

  List<Node> body(Frame frame) {
    int start = Math.min(interlude.size() + (hasDoc(frame) ? 1 : 0), frame.rest().size() - 1);
    return frame.rest().subList(start, frame.rest().size());
  }

  private boolean hasDoc(Frame frame) {
    return frame.rest().size() > interlude.size() + 1
        && frame.rest().get(interlude.size()).isString();
  }

  boolean mentionsParameters(Frame frame) {
    return Sample.mostly(parameters(frame), it -> Sample.uses(frame.rest(), it.text()));
  }

  /**
   * Whether the body uses most parameters, and the first is not merely the head of another call.
   */
  boolean usesParameters(Frame frame) {
    return mentionsParameters(frame)
        && (!frame.closer().equals(")")
            || Sample.passes(frame.rest(), parameters(frame).get(0).text()));
  }

  /** The shape of a function with a name, or of one without. */
  String shape(boolean named, String placeholder, String sigil) {
    Frame first = frames.get(0);
    List<List<Node>> rows =
        frames.stream().flatMap(it -> columns.rows(it.parameters()).stream()).toList();
    String row =
        columns.row(column -> cell(rows, column, columns.sigil(rows, sigil) + placeholder));
    List<String> words = new ArrayList<>(interlude);
    if (named && frames.stream().anyMatch(this::hasDoc)) {
      words.add("DOC?");
    }
    words.add(frames.stream().anyMatch(it -> body(it).size() > 1) ? "BODY ..." : "BODY");
    return first
            .opening()
            .replace(Frame.GAP, frames.stream().anyMatch(Frame::hasEarlyDoc) ? "DOC? " : "")
        + (columns.opener().isEmpty() && columns.width() > 1 ? "<" + row + ">" : row)
        + " ..."
        + first.closer()
        + " "
        + String.join(" ", words)
        + (first.inner().isEmpty() ? ")" : "))");
  }

  private String cell(List<List<Node>> rows, int column, String placeholder) {
    if (column == columns.name()) {
      return placeholder;
    }
    List<String> words = rows.stream().map(row -> row.get(column).flat()).distinct().toList();
    boolean isType = column == columns.type() && !words.stream().allMatch(WordKind.NO_TYPE::has);
    return isType || words.isEmpty() ? "TYPE" : Sample.literal(words.get(0));
  }
}
