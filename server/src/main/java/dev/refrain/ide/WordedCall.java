package dev.refrain.ide;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Header;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.dialect.file.Stencil;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A call that is being written in a shape with more words than the name and the arguments.
 *
 * <pre>
 * (t! door 90 |
 * (door :width |
 * (call door (90 |
 * </pre>
 *
 * @param call the list that has the name
 * @param arguments the list that has the arguments, if the cursor is in it; mostly the same
 * @param first where the first argument stands in that
 */
record WordedCall(Stencil shape, Node call, Node arguments, int first) {
  /** Empty unless one of the lists around the cursor starts like such a call. */
  static Optional<WordedCall> at(Dialect language, TypingPlace cursor, int depth) {
    Node list = cursor.lists().get(depth);
    for (Stencil shape : language.file().shapes(Key.CALL)) {
      if (shape.root() instanceof Stencil.Bracket root
          && list.isList()
          && list.size() > 0
          && (shape.keyword().isEmpty()
              ? shape.has(Placeholder.PARAMETER) || shape.all(Stencil.Bracket.class).size() > 1
              : shape.keyword().equals(list.head()))) {
        int at = indexOf(root, Placeholder.ARGUMENT);
        if (items(root).get(at) instanceof Stencil.Bracket inner) {
          return Optional.of(
              new WordedCall(
                  shape,
                  list,
                  at < list.size() ? list.child(at) : list,
                  at < list.size() ? indexOf(inner, Placeholder.ARGUMENT) : at));
        }
        return Optional.of(new WordedCall(shape, list, list, at));
      }
    }
    return Optional.empty();
  }

  private static List<Stencil.Item> items(Stencil.Bracket list) {
    return list.items().stream().filter(it -> !(it instanceof Stencil.Break)).toList();
  }

  private static int indexOf(Stencil.Bracket list, Placeholder kind) {
    return (int) items(list).stream().takeWhile(it -> !Stencil.has(List.of(it), kind)).count();
  }

  private int nameIndex() {
    return indexOf((Stencil.Bracket) shape.root(), Placeholder.NAME);
  }

  /** Whether the cursor is where the function's name goes, after a word such as {@code t!}. */
  boolean wantsName(int offset) {
    return nameIndex() > 0 && childAt(call, offset) == nameIndex();
  }

  Optional<Declaration> function(Program program, Path file) {
    Global global =
        nameIndex() < call.size() ? program.global(file, call.child(nameIndex()).text()) : null;
    return Optional.ofNullable(global)
        .map(it -> Declaration.of(program, it))
        .filter(Declaration::isFunction);
  }

  /** The index of the child that is at an offset, or would be. */
  private static int childAt(Node list, int offset) {
    int child = Nodes.lastStartingBy(list, offset);
    return child < 0 || list.child(child).end() < offset ? child + 1 : child;
  }

  private static List<String> names(Declaration function) {
    Header header = requireNonNull(function.signature());
    return header.parameters().stream().map(it -> it.of(header.text())).toList();
  }

  /** How each parameter is named in a call, as in {@code :width}; none if they go by position. */
  private List<String> keys(Declaration function) {
    return shape.all(Stencil.Hole.class).stream()
        .filter(it -> it.kind() == Placeholder.PARAMETER)
        .flatMap(key -> names(function).stream().map(name -> key.prefix() + name + key.suffix()))
        .toList();
  }

  /** The keys that the call lacks, if the cursor is where one goes. */
  List<String> missingKeys(Declaration function, int offset) {
    int at = childAt(arguments, offset);
    List<String> keys =
        new ArrayList<>(at >= first && (at - first) % 2 == 0 ? keys(function) : List.of());
    for (int i = first; i < arguments.size(); i += 2) {
      keys.remove(i == at ? "" : arguments.child(i).text());
    }
    return keys;
  }

  /** The index of the parameter at the cursor, which may be one too many. */
  int parameter(Declaration function, int offset) {
    int at = Math.max(0, childAt(arguments, offset) - first);
    List<String> keys = keys(function);
    if (!shape.has(Placeholder.PARAMETER)) {
      return at;
    }
    int key = first + at - at % 2;
    int written = key < arguments.size() ? keys.indexOf(arguments.child(key).text()) : -1;
    return written >= 0
        ? written
        : missingKeys(function, offset).stream().findFirst().map(keys::indexOf).orElse(keys.size());
  }

  /** The function's parameters, written as this call. */
  Header header(Declaration function) {
    StringBuilder text = new StringBuilder();
    List<Span> parameters = new ArrayList<>();
    write(shape.root(), function, "", text, parameters);
    return new Header(text.toString(), parameters, Header.NO_REST);
  }

  private static void write(
      Stencil.Item item,
      Declaration function,
      String parameter,
      StringBuilder text,
      List<Span> parameters) {
    String gap = text.isEmpty() || "([{".indexOf(text.charAt(text.length() - 1)) >= 0 ? "" : " ";
    if (item instanceof Stencil.Literal word) {
      text.append(gap).append(word.text());
    } else if (item instanceof Stencil.Hole hole) {
      text.append(gap)
          .append(
              hole.kind() == Placeholder.NAME
                  ? function.name()
                  : hole.prefix() + parameter + hole.suffix());
      if (hole.kind() == Placeholder.ARGUMENT) {
        parameters.add(new Span(text.length() - parameter.length(), text.length()));
      }
    } else if (item instanceof Stencil.Bracket list) {
      text.append(gap).append(list.opener());
      list.items().forEach(it -> write(it, function, parameter, text, parameters));
      text.append(Lexicon.closerOf(list.opener()));
    } else if (item instanceof Stencil.Repeat repeat && !repeat.optional()) {
      names(function)
          .forEach(
              name -> repeat.items().forEach(it -> write(it, function, name, text, parameters)));
    }
  }
}
