/**
 * The plug-in of every language that names none: it reads code by the language's {@code .dialect}
 * file alone. Start at {@link dev.refrain.dialect.plain.PlainLanguage}.
 */
package dev.refrain.dialect.plain;
