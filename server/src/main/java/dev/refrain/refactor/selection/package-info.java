/** The refactorings that work on exactly what the user has selected, one file each. */
package dev.refrain.refactor.selection;
