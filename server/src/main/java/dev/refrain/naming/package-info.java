/**
 * Names new functions and their parameters as the author of the code around them would. What is
 * known of each language is in its {@link dev.refrain.dialect.NamingCustoms}.
 */
package dev.refrain.naming;
