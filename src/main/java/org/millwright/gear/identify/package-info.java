/** The kind gear-identify: the cutter and the shift of a worn gear, from what a shop can measure. */
@Internal
@NullMarked
package org.millwright.gear.identify;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
