/** Quantities: reading them as people write them, and printing them in the units they chose. */
@Internal
@NullMarked
package org.millwright.units;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
