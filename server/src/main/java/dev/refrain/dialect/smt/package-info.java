/**
 * SMT-LIB's plug-in: scopes, sorts and logics. Its tokens, forms, theories and equations are in
 * {@code smt-lib.dialect}. Start at {@link dev.refrain.dialect.smt.SmtLib}.
 */
package dev.refrain.dialect.smt;
