package dev.dovetail.examples.lox.core;

import java.util.function.UnaryOperator;

/**
 * What a token does when it follows an expression.
 *
 * @param rest given that expression, with the token taken, parses the rest and makes the node
 */
public record Infix<E>(Precedence precedence, UnaryOperator<E> rest) {}
