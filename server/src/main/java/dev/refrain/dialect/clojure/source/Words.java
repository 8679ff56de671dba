package dev.refrain.dialect.clojure.source;

import dev.refrain.dialect.Numbers;
import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of Clojure's notation that every reader of a tree needs. */
public final class Words {
  private static final Set<String> CONSTANTS = Set.of("nil", "true", "false");

  private Words() {}

  public static boolean isName(String atom) {
    return !atom.isEmpty()
        && ":\\#\"".indexOf(atom.charAt(0)) < 0
        && !Numbers.looksNumeric(atom)
        && !CONSTANTS.contains(atom);
  }

  public static boolean isName(Node node) {
    return node.isAtom() && isName(node.text());
  }

  /** Whether a word stands for an argument of {@code #(…)}. */
  public static boolean isArgument(String word) {
    return word.startsWith("%") && word.matches("%(&|\\d*)");
  }

  public static boolean isKeyword(Node node) {
    return node.isAtom() && node.text().startsWith(":");
  }

  /** What stands before the slash; empty if there is none. */
  public static String qualifier(String name) {
    return name.substring(0, Math.max(0, name.indexOf('/')));
  }

  public static String unqualified(String name) {
    int slash = name.indexOf('/');
    return slash > 0 ? name.substring(slash + 1) : name;
  }

  public static boolean isVector(Node node) {
    return node.kind() == Node.Kind.VECTOR && node.text().equals("[");
  }

  public static boolean isMap(Node node) {
    return node.kind() == Node.Kind.VECTOR && node.text().equals("{");
  }

  public static boolean hasMetadata(Node node) {
    return node.kind() == Node.Kind.PREFIXED && node.size() == 2;
  }

  /** A datum without its metadata. */
  public static Node bare(Node node) {
    return hasMetadata(node) ? bare(node.child(1)) : node;
  }

  /** The metadata of a datum, outermost first. */
  public static List<Node> metadata(Node node) {
    return Stream.iterate(node, Words::hasMetadata, it -> it.child(1))
        .map(it -> it.child(0))
        .toList();
  }

  public static boolean isQuotation(Node node) {
    return node.isPrefix("'") || node.head().equals("quote");
  }

  public static boolean isConditional(Node node) {
    return node.isPrefix("#?") || node.isPrefix("#?@");
  }

  /** What some data are on any platform, with each reader conditional opened. */
  public static List<Node> onAnyPlatform(List<Node> nodes) {
    List<Node> all = new ArrayList<>();
    for (Node node : nodes) {
      if (!isConditional(node)) {
        all.add(node);
        continue;
      }
      Node branches = node.child(0);
      for (int i = 1; i < branches.size(); i += 2) {
        Node branch = branches.child(i);
        all.addAll(onAnyPlatform(node.isPrefix("#?@") ? branch.children() : List.of(branch)));
      }
    }
    return all;
  }

  /** Some data as the platform with a feature reads them. Each keeps its place in the text. */
  public static List<Node> on(String feature, List<Node> nodes) {
    List<Node> read = new ArrayList<>();
    for (Node node : nodes) {
      if (isConditional(node)) {
        List<Node> branches = node.child(0).children();
        int at = 0;
        while (at + 1 < branches.size()
            && !branches.get(at).isAtom(feature)
            && !branches.get(at).isAtom(":default")) {
          at += 2;
        }
        List<Node> chosen =
            at + 1 < branches.size() ? on(feature, List.of(branches.get(at + 1))) : List.of();
        chosen.forEach(it -> read.addAll(node.isPrefix("#?@") ? it.children() : List.of(it)));
      } else {
        List<Node> children = on(feature, node.children());
        boolean whole = node.kind() != Node.Kind.PREFIXED || children.size() == node.size();
        read.add(whole && !children.equals(node.children()) ? node.withChildren(children) : node);
      }
    }
    return read;
  }

  /** What follows a key in a map or in a list of options; null if the key is not there. */
  public static @Nullable Node after(String key, List<Node> nodes) {
    for (int i = 0; i + 1 < nodes.size(); i++) {
      if (nodes.get(i).isAtom(key)) {
        return nodes.get(i + 1);
      }
    }
    return null;
  }

  /** The names in a datum, in text order. */
  public static List<Node> names(Node node) {
    return node.all(Words::isName);
  }

  /** The top-level forms that some data stand for, with {@code do} and conditionals opened. */
  public static List<Node> members(List<Node> data) {
    List<Node> members = new ArrayList<>();
    for (Node form : onAnyPlatform(data)) {
      members.addAll(
          bare(form).head().equals("do") ? members(bare(form).from(1)) : List.of(bare(form)));
    }
    return members;
  }
}
