/** JMH benchmarks, which {@code benchmarks/jmh} runs. */
@NullMarked
package org.dualfield.benchmarks;

import org.jspecify.annotations.NullMarked;
