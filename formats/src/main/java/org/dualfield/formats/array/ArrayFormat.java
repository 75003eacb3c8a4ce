package org.dualfield.formats.array;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.dualfield.internal.io.Source;

/** A file format for arrays. Each may be gzipped. */
public enum ArrayFormat {
  /** NumPy's .npy: any shape. */
  NPY("npy"),
  /** Delimited text, as a matrix or with one row for each site: any shape. */
  CSV("csv"),
  /** An ESRI ASCII grid: one draw on a square lattice. */
  ESRI("asc"),
  /** GSLIB's Geo-EAS table: draws on a square or cubic lattice of up to three axes. */
  GSLIB("gslib"),
  /** VTK image data: draws on a square or cubic lattice of up to three axes. */
  VTK("vti");

  private final String extension;

  ArrayFormat(String extension) {
    this.extension = extension;
  }

  /** Returns the format that a file name's extension asks for, before any .gz. */
  public static Optional<ArrayFormat> ofExtension(Path path) {
    String extension = Source.extension(path);
    return Arrays.stream(values()).filter(format -> format.extension.equals(extension)).findAny();
  }

  /** Returns the usual extension, without its dot. */
  @Override
  public String toString() {
    return extension;
  }
}
