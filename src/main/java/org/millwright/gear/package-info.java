/** Gear pairs and gearboxes. */
@Internal
@NullMarked
package org.millwright.gear;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
