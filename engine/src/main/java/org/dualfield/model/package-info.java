/** Models, and the fields that they define on a graph. */
@NullMarked
package org.dualfield.model;

import org.jspecify.annotations.NullMarked;
