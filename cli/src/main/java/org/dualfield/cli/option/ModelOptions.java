package org.dualfield.cli.option;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.frame.Section;
import org.dualfield.formats.CsvOptions;
import org.dualfield.model.Besag;
import org.dualfield.model.Buell3;
import org.dualfield.model.Buell4;
import org.dualfield.model.Car;
import org.dualfield.model.Cauchy;
import org.dualfield.model.Correlation;
import org.dualfield.model.Gaussian;
import org.dualfield.model.Genssar;
import org.dualfield.model.Intrinsic;
import org.dualfield.model.Isotropic;
import org.dualfield.model.Leroux;
import org.dualfield.model.Matern;
import org.dualfield.model.Model;
import org.dualfield.model.Sinc;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --model} and the models' parameters, kept as text by their names. */
@Section(Section.Heading.MODEL)
public final class ModelOptions {
  private final Map<String, String> flags = new LinkedHashMap<>();
  private @Nullable MatrixInput matrix;

  @Option(
      names = "--model",
      order = 1,
      paramLabel = "NAME",
      description = {
        "With C the adjacency matrix, D its row sums:",
        "car: precision I - rC",
        "intrinsic: the Laplacian with weights r",
        "besag: precision D - rho C",
        "leroux: rho (D - C) + (1 - rho) I",
        "precision: the one in --matrix",
        "genssar: a separable autoregression",
        "matern, cauchy, gaussian, buell3, buell4, sinc: isotropic correlations"
      })
  void setModel(String value) {
    flags.put("model", value);
  }

  @Option(
      names = "--r",
      order = 2,
      paramLabel = "R[,R...]",
      description =
          "car, intrinsic: one weight, or one for each axis, x first. Any number may be a fraction."
              + " For intrinsic the default is 1/N, for N neighbours.")
  void setWeights(String value) {
    flags.put("r", value);
  }

  @Option(
      names = "--rho",
      order = 3,
      paramLabel = "RHO",
      description = "besag (default 1), leroux.")
  void setRho(String value) {
    flags.put("rho", value);
  }

  @Option(
      names = "--scale",
      order = 4,
      description = "besag: give each component a geometric mean variance of V.")
  void setScale(boolean value) {
    if (value) {
      flags.put("scale", "true");
    }
  }

  @Option(
      names = "--matrix",
      order = 5,
      paramLabel = "FILE",
      description = "precision: a symmetric positive definite matrix; it needs no lattice.")
  void setMatrix(String value) {
    flags.put("matrix", value);
  }

  @Option(
      names = "--phi",
      order = 6,
      paramLabel = "A,B",
      description = "genssar: along x and along y.")
  void setPhi(String value) {
    flags.put("phi", value);
  }

  @Option(names = "--delta", order = 7, paramLabel = "D", description = "genssar: the exponent.")
  void setDelta(String value) {
    flags.put("delta", value);
  }

  @Option(
      names = "--nu",
      order = 8,
      paramLabel = "NU",
      description = "matern, cauchy: the exponent.")
  void setNu(String value) {
    flags.put("nu", value);
  }

  @Option(
      names = "--kappa",
      order = 9,
      paramLabel = "K",
      description = "buell3: (1 + d + K d^2) exp(-d).")
  void setKappa(String value) {
    flags.put("kappa", value);
  }

  @Option(names = "--rates", order = 10, paramLabel = "A,B", description = "buell4: its two rates.")
  void setRates(String value) {
    flags.put("rates", value);
  }

  @Option(
      names = "--length-scale",
      order = 11,
      paramLabel = "L",
      description =
          "Isotropic models: d = distance/L (default 1). For matern, L = range/sqrt(8 nu) from INLA"
              + " and len_scale/sqrt(nu) from GSTools; for gaussian, L = 2 len_scale/sqrt(pi) from"
              + " GSTools.")
  void setLengthScale(String value) {
    flags.put("length-scale", value);
  }

  @Option(
      names = "--variance",
      order = 12,
      paramLabel = "V",
      description = "Multiplies the covariance (default 1).")
  void setVariance(String value) {
    flags.put("variance", value);
  }

  /** Returns whether a model, or any parameter of one, was given. */
  public boolean isGiven() {
    return !flags.isEmpty();
  }

  /** Returns the flags given, by their names without dashes. */
  public Map<String, String> flags() {
    return new LinkedHashMap<>(flags);
  }

  /** Returns a copy with one flag, named without dashes, set to another value. */
  public ModelOptions with(String flag, String value) {
    var copy = new ModelOptions();
    copy.flags.putAll(flags);
    copy.flags.put(flag, value);
    copy.matrix = flag.equals("matrix") ? null : matrix;
    return copy;
  }

  /** Returns the files that the model reads. */
  public List<Path> inputs() {
    return flags.containsKey("matrix") ? List.of(Path.of(text("matrix"))) : List.of();
  }

  /** Returns the variance factor. */
  public double variance() {
    return number("variance", 1);
  }

  /** Returns the model, refusing a missing flag or one that it does not use. */
  public Model model() {
    return switch (checkedName()) {
      case CAR -> Car.withWeights(Values.numbers("--r", text("r")));
      case INTRINSIC ->
          flags.containsKey("r")
              ? Intrinsic.withWeights(Values.numbers("--r", text("r")))
              : Intrinsic.withEqualWeights();
      case BESAG -> new Besag(number("rho", 1), flags.containsKey("scale"));
      case LEROUX -> new Leroux(number("rho"));
      case PRECISION -> matrix(CsvOptions.DEFAULT).model();
      case GENSSAR -> {
        double[] phi = Values.numbers("--phi", text("phi"), 2);
        yield new Genssar(phi[0], phi[1], number("delta"));
      }
      case MATERN -> isotropic(new Matern(number("nu")));
      case CAUCHY -> isotropic(new Cauchy(number("nu")));
      case GAUSSIAN -> isotropic(new Gaussian());
      case BUELL3 -> isotropic(new Buell3(number("kappa")));
      case BUELL4 -> {
        double[] rates = Values.numbers("--rates", text("rates"), 2);
        yield isotropic(new Buell4(rates[0], rates[1]));
      }
      case SINC -> isotropic(new Sinc());
    };
  }

  boolean isPrecision() {
    return checkedName() == ModelName.PRECISION;
  }

  /** Reads the matrix, once. */
  MatrixInput matrix(CsvOptions options) {
    if (matrix == null) {
      matrix = MatrixInput.read(Path.of(text("matrix")), options);
    }
    return matrix;
  }

  private ModelName checkedName() {
    if (!flags.containsKey("model")) {
      throw new InvalidInputException("--model is missing: name one, such as car or besag");
    }
    ModelName name = Values.choice("--model", text("model"), ModelName.class);
    for (String flag : flags.keySet()) {
      if (!name.uses(flag)) {
        throw new InvalidInputException("--model " + Values.word(name) + " does not use --" + flag);
      }
    }
    for (String flag : name.needed()) {
      if (!flags.containsKey(flag)) {
        throw new InvalidInputException("--model " + Values.word(name) + " needs --" + flag);
      }
    }
    return name;
  }

  private Isotropic isotropic(Correlation correlation) {
    return new Isotropic(correlation, number("length-scale", 1));
  }

  private String text(String flag) {
    return Objects.requireNonNull(flags.get(flag), flag);
  }

  private double number(String flag) {
    return Values.number("--" + flag, text(flag));
  }

  private double number(String flag, double otherwise) {
    return flags.containsKey(flag) ? number(flag) : otherwise;
  }
}
