package dev.refrain.rewrite.print;

import dev.refrain.code.Code;
import dev.refrain.code.Token;
import dev.refrain.code.Variable;
import dev.refrain.program.Refusal;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Op;
import dev.refrain.term.Template;
import java.util.ArrayList;
import java.util.List;

/** Makes the code of a form that nobody has written, such as one that an equation gave. */
public final class TemplateReader {
  private TemplateReader() {}

  /** A form or opaque text, from its operator's own spelling. */
  public static Code code(Page page, Op op, List<Code> children, List<Variable> binders) {
    SyntaxTree tree = SyntaxTree.parse(op.name(), page.lexicon());
    if (!tree.problems().isEmpty()) {
      throw new Refusal("a part of a form cannot be written on its own");
    }
    List<Token> tokens = new ArrayList<>();
    int child = 0;
    int binder = 0;
    for (Token token : Tokenizer.ofFile(page, tree)) {
      if (token.isBlank()) {
        tokens.add(new Token.Soft());
      } else if (op.kind() == Op.Kind.OPAQUE || !(token instanceof Token.Word word)) {
        tokens.add(token);
      } else if (word.text().equals(Template.CHILD)) {
        tokens.add(new Token.Child(child++));
      } else if (word.text().equals(Template.BINDER)) {
        tokens.add(new Token.Name(binders.get(binder++), Token.NEW));
      } else {
        StringBuilder text = new StringBuilder();
        Template.write(word.text(), text, none -> {}, none -> {});
        tokens.add(new Token.Word(text.toString(), Token.NEW, word.kind()));
      }
    }
    return new Code(op, Token.NEW, tokens, children, binders);
  }
}
