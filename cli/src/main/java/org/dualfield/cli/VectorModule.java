package org.dualfield.cli;

/**
 * Adds {@code jdk.incubator.vector} to a running JVM. With {@code --add-modules} the JVM would
 * print a warning that cannot be turned off, ahead of every message of ours. The jar's manifest
 * exports the JDK's loader of modules to this class.
 */
final class VectorModule {
  private VectorModule() {}

  /** Returns whether it worked; if not, the engine uses its scalar kernels and says so. */
  static boolean add() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
      return true;
    } catch (ReflectiveOperationException | RuntimeException e) {
      return false;
    }
  }
}
