/**
 * A whole project in one dialect, lowered: its forms, its definitions, and who refers to what.
 * Every refactoring asks here what a name means and where else it is used.
 */
package dev.refrain.program;
