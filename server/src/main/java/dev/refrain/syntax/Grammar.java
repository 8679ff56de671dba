package dev.refrain.syntax;

import dev.refrain.grammar.DataParser;
import dev.refrain.syntax.Node.Kind;
import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * A generated lexer and parser, found by name. What their tokens and rules mean follows from their
 * names, as {@code Data.g4} lists.
 */
final class Grammar {
  /** What a token is to the code around the parser. */
  enum Role {
    ATOM,
    STRING,
    UNCLOSED_STRING,
    END,
    OPEN,
    MARKED_OPEN,
    CLOSE,
    COMMENT,
    UNCLOSED_COMMENT,
    OTHER
  }

  private static final Map<String, Grammar> LOADED = new ConcurrentHashMap<>();

  private final Constructor<? extends Lexer> lexer;
  private final Constructor<? extends DataParser> parser;
  private final Role[] roles;
  private final @Nullable Kind[] kinds;
  private final boolean[] discards;

  final int closeType;
  final int stringType;

  private Grammar(String name) {
    String stem = DataParser.class.getPackageName() + "." + name;
    Vocabulary vocabulary;
    String[] rules;
    try {
      lexer =
          Class.forName(stem + "Lexer").asSubclass(Lexer.class).getConstructor(CharStream.class);
      Class<?> type = Class.forName(stem + "Parser");
      parser = type.asSubclass(DataParser.class).getConstructor(TokenStream.class);
      vocabulary = (Vocabulary) type.getField("VOCABULARY").get(null);
      rules = (String[]) type.getField("ruleNames").get(null);
      closeType = type.getField("CLOSE").getInt(null);
      stringType = type.getField("STRING").getInt(null);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalArgumentException("no grammar of data is named " + name, failure);
    }
    roles = new Role[vocabulary.getMaxTokenType() + 1];
    for (int type = 1; type < roles.length; type++) {
      roles[type] = roleOf(String.valueOf(vocabulary.getSymbolicName(type)));
    }
    kinds = new Kind[rules.length];
    discards = new boolean[rules.length];
    for (int rule = 0; rule < rules.length; rule++) {
      kinds[rule] = kindOf(rules[rule]);
      discards[rule] = rules[rule].equals("discarded");
    }
  }

  static Grammar named(String name) {
    return LOADED.computeIfAbsent(name, Grammar::new);
  }

  private static Role roleOf(String token) {
    if (token.endsWith("COMMENT")) {
      return token.startsWith("UNCLOSED_") ? Role.UNCLOSED_COMMENT : Role.COMMENT;
    }
    return switch (token) {
      case "ATOM", "STRING", "UNCLOSED_STRING", "END", "OPEN", "CLOSE" -> Role.valueOf(token);
      default -> token.endsWith("_OPEN") ? Role.MARKED_OPEN : Role.OTHER;
    };
  }

  private static @Nullable Kind kindOf(String rule) {
    return switch (rule) {
      case "list" -> Kind.LIST;
      case "vector" -> Kind.VECTOR;
      case "prefixed" -> Kind.PREFIXED;
      default -> null;
    };
  }

  Role role(int tokenType) {
    return roles[tokenType];
  }

  /** The kind of node that a rule makes, if it makes one. */
  @Nullable Kind kind(int rule) {
    return kinds[rule];
  }

  boolean discards(int rule) {
    return discards[rule];
  }

  Lexer lexer(CharStream input) {
    Lexer made = create(lexer, input);
    made.removeErrorListeners();
    return made;
  }

  DataParser parser(TokenStream tokens) {
    return create(parser, tokens);
  }

  private static <T> T create(Constructor<T> constructor, Object input) {
    try {
      return constructor.newInstance(input);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
