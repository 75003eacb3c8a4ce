package org.dualfield.formats.array;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dualfield.internal.text.Numbers;

/** Recognizes the names that tools make up for the rows and columns of a matrix. */
final class Names {
  private Names() {}

  /** Returns whether the names count from 0 or 1 in plain digits. */
  static boolean isCount(List<String> names) {
    int first = !names.isEmpty() && names.get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, names.size())
        .allMatch(i -> names.get(i).equals(Integer.toString(first + i)));
  }

  /** Returns whether the names are numbers, or run like V1, V2, V3 or A, B, C. */
  static boolean isSeries(List<String> names) {
    if (names.size() < 2) {
      return false;
    }
    String stem = stem(names.get(0));
    boolean letters =
        IntStream.range(0, Math.min(names.size(), 26))
            .allMatch(i -> names.get(i).equalsIgnoreCase(String.valueOf((char) ('a' + i))));
    return letters
        || names.stream().allMatch(Numbers::isNumber)
        || names.stream().allMatch(name -> !name.equals(stem) && stem(name).equals(stem));
  }

  /** Returns whether the names are at least three numbers in equal steps. */
  static boolean isProgression(List<String> names) {
    double[] numbers =
        names.stream()
            .map(Numbers::exactValue)
            .filter(Objects::nonNull)
            .mapToDouble(BigDecimal::doubleValue)
            .toArray();
    if (numbers.length < Math.max(3, names.size()) || numbers[0] == numbers[1]) {
      return false;
    }
    double step = numbers[1] - numbers[0];
    return IntStream.range(1, numbers.length)
        .allMatch(i -> Math.abs((numbers[i] - numbers[i - 1]) / step - 1) < 1e-6);
  }

  private static String stem(String name) {
    return name.replaceAll("[0-9]", "");
  }
}
