/**
 * The table of Emacs Lisp's forms, the small languages inside them that no pattern can describe,
 * and the reading of a project's macros. Start at {@code emacs-lisp.dialect}.
 */
package dev.refrain.dialect.elisp.forms;
