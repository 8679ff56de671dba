/**
 * The one reader of a project's macros. A language expands a use, or fills a template with {@link
 * dev.refrain.dialect.macros.StandIns}; the {@link dev.refrain.dialect.macros.ExpansionWalk} then
 * finds what the resulting code does with each operand.
 */
package dev.refrain.dialect.macros;
