/**
 * From text to {@link dev.refrain.code.Code} and back. {@link dev.refrain.rewrite.print.CodeReader}
 * notes how each line was indented; {@link dev.refrain.rewrite.print.Printer} writes code wherever
 * it has gone, as the edits that this takes. Both, and the formatter, go by one indenter.
 */
package dev.refrain.rewrite.print;
