package dev.refrain.testing;

/** Two copies in Scheme that a macro from out of sight keeps from being one function. */
public final class BlockedCopies {
  private static final String COPY =
      """
      (define (%s account amount)
        (with-ledger ((book (cadr account)) (owner (car account)))
          (display (string-append "posting " (number->string amount) " for " (symbol->string owner)))
          (newline)
          (set-car! (cdr account) (cons (list owner (abs amount) (length book)) book))
          (list owner (length book) (apply + (map cadr book)) (apply max 0 (map cadr book)))))
      """;

  public static final String TEXT =
      "(use-modules (acme ledger))\n"
          + COPY.formatted("pay")
          + COPY.formatted("refund").replace("posting", "undoing");

  private BlockedCopies() {}
}
