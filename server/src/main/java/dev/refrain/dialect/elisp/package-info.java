/**
 * Emacs Lisp, as Emacs 28 has it. {@link dev.refrain.dialect.elisp.FileDeclarations} reads what a
 * file declares, and {@link dev.refrain.dialect.elisp.FileScope} says what each name means there.
 */
package dev.refrain.dialect.elisp;
