/**
 * Proposes patterns by generalising pairs of e-classes. Start at {@link
 * dev.refrain.learn.antiunify.AntiUnification}.
 */
package dev.refrain.learn.antiunify;
