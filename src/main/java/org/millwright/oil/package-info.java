/** The oil between a cylinder and a piston skirt. */
@Internal
@NullMarked
package org.millwright.oil;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
