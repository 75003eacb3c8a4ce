package org.dualfield.internal.direct;

import org.dualfield.internal.sample.Recipe;

/** A recipe and the route that it takes, which is never {@link Route#AUTO}. */
public record Routed(Route route, Recipe recipe) {}
