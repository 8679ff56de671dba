/**
 * Forms as data. A {@link dev.refrain.dialect.forms.FormTable} holds a pattern for each special
 * form, and matching one gives a {@link dev.refrain.dialect.forms.Reading} of a use.
 */
package dev.refrain.dialect.forms;
