/** The load capacity of steel gears by ISO 6336, in N, mm and MPa. */
@Internal
@NullMarked
package org.millwright.gear.rating;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
