package org.dualfield.cli.option;

import java.util.List;

/** The models of the command line, each with the flags that it needs and those that it allows. */
enum ModelName {
  CAR(List.of("r"), List.of()),
  INTRINSIC(List.of(), List.of("r")),
  BESAG(List.of(), List.of("rho", "scale")),
  LEROUX(List.of("rho"), List.of()),
  PRECISION(List.of("matrix"), List.of()),
  GENSSAR(List.of("phi", "delta"), List.of()),
  MATERN(List.of("nu"), List.of("length-scale")),
  CAUCHY(List.of("nu"), List.of("length-scale")),
  GAUSSIAN(List.of(), List.of("length-scale")),
  BUELL3(List.of("kappa"), List.of("length-scale")),
  BUELL4(List.of("rates"), List.of("length-scale")),
  SINC(List.of(), List.of("length-scale"));

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> needed;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> allowed;

  ModelName(List<String> needed, List<String> allowed) {
    this.needed = needed;
    this.allowed = allowed;
  }

  List<String> needed() {
    return needed;
  }

  boolean uses(String flag) {
    return flag.equals("model")
        || flag.equals("variance")
        || needed.contains(flag)
        || allowed.contains(flag);
  }
}
