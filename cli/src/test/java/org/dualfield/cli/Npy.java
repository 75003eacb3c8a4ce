package org.dualfield.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A version 1 .npy array of doubles, read and written without the product's code.
 *
 * @param shape the text of the shape, such as "2, 3"
 * @param values the values in C order
 */
public record Npy(String shape, double[] values) {
  /** Decodes the bytes of a file. */
  public static Npy of(byte[] bytes) {
    var buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int start = 10 + buffer.getShort(8);
    String header = new String(bytes, 10, start - 10, StandardCharsets.US_ASCII);
    double[] values = new double[(bytes.length - start) / 8];
    buffer.position(start).asDoubleBuffer().get(values);
    return new Npy(header.substring(header.indexOf('(') + 1, header.indexOf(')')), values);
  }

  /** Writes the array and returns the path. */
  public Path save(Path path) throws IOException {
    String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + shape + "), }";
    var buffer = ByteBuffer.allocate(128 + 8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    buffer.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1)).putShort((short) 118);
    buffer.put("%-117s\n".formatted(header).getBytes(StandardCharsets.US_ASCII));
    buffer.asDoubleBuffer().put(values);
    return Files.write(path, buffer.array());
  }
}
