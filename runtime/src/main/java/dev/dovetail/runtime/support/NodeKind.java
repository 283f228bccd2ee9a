package dev.dovetail.runtime.support;

/**
 * One constructor of one composition class.
 *
 * @param language the composition class
 * @param sort what the constructor returns
 * @param name its name
 * @param arity its number of parameters
 * @param tag see {@link TreeBase#tag$}
 */
public record NodeKind(TreeLanguage language, Class<?> sort, String name, int arity, int tag) {}
