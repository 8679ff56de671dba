package dev.refrain.dialect.draft;

import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * A list, taken apart as if it made a function. Whether it does is for {@link AlikeLists} to say.
 *
 * @param opening the shape up to the parameters, such as {@code (fn NAME [}
 * @param name the keyword, if the function has no name
 * @param closer ends the parameters
 * @param rest what follows them
 * @param inner the keyword of the function inside, as in {@code (def f (fn [a] a))}; else empty
 */
record Frame(
    Sample.Site site,
    String opening,
    Node name,
    List<Node> parameters,
    String closer,
    List<Node> rest,
    String inner) {
  /** Where a string between the name and the parameters would stand in the opening. */
  static final String GAP = "\t";

  Frame {
    // Such a definition is left as it is, but it still shows how the others are written.
    parameters = parameters.stream().filter(it -> !it.text().matches("\\.+|&\\p{L}*")).toList();
  }

  /** The ways in which a list could define a function. */
  static List<Frame> definitions(Sample.Site site) {
    Node list = site.list();
    List<Frame> frames = new ArrayList<>();
    if (list.size() < 3) {
      return frames;
    }
    String keyword = "(" + list.head() + " ";
    Node first = list.child(1);
    if (first.isList() && first.size() > 0 && Sample.isName(first.child(0))) {
      frames.add(
          new Frame(
              site, keyword + "(NAME ", first.child(0), first.from(1), ")", list.from(2), ""));
    }
    boolean resultFirst = WordKind.TYPE.has(first.text()) && Sample.isName(list.child(2));
    int at = resultFirst ? 2 : 1;
    Node name = list.child(at++);
    String opening = keyword + (resultFirst ? "RESULT NAME " : "NAME ");
    if (at < list.size() && isConnective(list.child(at))) {
      opening += Sample.literal(list.child(at++).text()) + " ";
    }
    at += at < list.size() && list.child(at).isString() ? 1 : 0;
    if (!Sample.isName(name) || at >= list.size() || !Sample.isBracket(list.child(at))) {
      return frames;
    }
    Node next = list.child(at);
    if (at < list.size() - 1) {
      frames.add(
          new Frame(
              site,
              opening + GAP + next.text(),
              name,
              next.children(),
              next.closer(),
              list.from(at + 1),
              ""));
    } else if (isAnonymous(next)) {
      Frame value = anonymous(site, next);
      frames.add(
          new Frame(
              site,
              opening + GAP + value.opening,
              name,
              value.parameters,
              value.closer,
              value.rest,
              next.head()));
    }
    return frames;
  }

  static boolean isAnonymous(Node list) {
    return list.size() > 2 && !list.head().isEmpty() && Sample.isBracket(list.child(1));
  }

  static Frame anonymous(Sample.Site site, Node list) {
    Node parameters = list.child(1);
    return new Frame(
        site,
        "(" + list.head() + " " + parameters.text(),
        list.child(0),
        parameters.children(),
        parameters.closer(),
        list.from(2),
        "");
  }

  /** Whether a word only joins the parts of a form, like the = and the in of a let. */
  static boolean isConnective(Node node) {
    return Sample.isMark(node) || (node.isAtom() && WordKind.CONNECTIVE.has(node.text()));
  }

  boolean hasEarlyDoc() {
    return opening.contains(GAP) && site.list().child(2).isString();
  }
}
