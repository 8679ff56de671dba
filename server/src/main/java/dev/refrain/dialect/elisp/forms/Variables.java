package dev.refrain.dialect.elisp.forms;

import dev.refrain.dialect.forms.Names;

/** What binding a name does. The environment of every Emacs Lisp file is one of these. */
public interface Variables {
  /** How far a binding reaches. */
  enum Reach {
    LEXICAL,
    /** It is dynamic, as its file's all are, but no other function in sight uses the name. */
    UNOBSERVED,
    /** It is named like a package's variable, but nothing that its file asks for declares it. */
    UNDECLARED,
    /** It may be lexical, and it may be what callees see. */
    EITHER,
    SPECIAL,
    /** It depends on where in the file the binding stands. */
    BY_POSITION
  }

  Reach reach(String name);

  static Variables of(Names names) {
    return (Variables) names.environment();
  }
}
