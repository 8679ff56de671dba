/** The one place where a program's way to its suggestions is chosen. */
package dev.refrain.refactor.suggest;
