/** Involute geometry of external spur and helical gears (ISO 21771). Lengths are in mm and angles in radians. */
@Internal
@NullMarked
package org.millwright.gear.geometry;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
