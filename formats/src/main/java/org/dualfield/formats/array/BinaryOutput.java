package org.dualfield.formats.array;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.WritableByteChannel;

/** Sends little-endian doubles to a channel through one direct buffer that stays in the cache. */
final class BinaryOutput {
  private final WritableByteChannel channel;
  private final ByteBuffer buffer =
      ByteBuffer.allocateDirect(1 << 18).order(ByteOrder.LITTLE_ENDIAN);
  private final DoubleBuffer doubles = buffer.asDoubleBuffer();

  BinaryOutput(WritableByteChannel channel) {
    this.channel = channel;
  }

  /** Writes bytes at once, after all the doubles so far. */
  void put(byte[] bytes) throws IOException {
    flush();
    drain(ByteBuffer.wrap(bytes));
  }

  void put(double[] values, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, doubles.remaining());
      doubles.put(values, done, count);
      done += count;
      if (!doubles.hasRemaining()) {
        flush();
      }
    }
  }

  void flush() throws IOException {
    drain(buffer.clear().limit(Double.BYTES * doubles.position()));
    doubles.clear();
  }

  private void drain(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }
}
