/** Monte Carlo studies on Apache Spark. */
@NullMarked
package org.dualfield.spark;

import org.jspecify.annotations.NullMarked;
