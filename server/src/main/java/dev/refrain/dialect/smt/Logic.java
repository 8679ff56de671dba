package dev.refrain.dialect.smt;

/**
 * What a script's logic asks of its terms.
 *
 * @param numerals the sort of a number without a point
 * @param linear whether a product must have a written-out number for a factor. So it must where no
 *     logic says otherwise, since a solver picks its method by the terms that it is given.
 * @param differences whether arithmetic may only have shapes such as {@code (< (- x y) 3)}
 * @param horn whether the declared functions are the predicates of Horn clauses
 * @param ordered whether variables must keep the order of their last uses, in which Z3 binds those
 *     of a {@code rule}
 */
record Logic(Sort numerals, boolean linear, boolean differences, boolean horn, boolean ordered) {
  static final Logic NONE = named("");

  static Logic named(String name) {
    boolean onlyReals = name.matches(".*([LN]RA|RDL).*") && !name.matches("(QF_)?S.*");
    return new Logic(
        onlyReals ? Sort.REAL : Sort.INT,
        !name.matches(".*N(I|R|IR)A.*"),
        name.matches(".*[IR]DL.*"),
        name.equals("HORN"),
        false);
  }

  Logic inOrder() {
    return new Logic(numerals, linear, differences, horn, true);
  }
}
