/** Tests of draws against a field's exact law, and of a user's formula against draws. */
@NullMarked
package org.dualfield.validate;

import org.jspecify.annotations.NullMarked;
