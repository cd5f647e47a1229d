/** What rules can read about gears. Sizes are in mm, angles in degrees and stresses in MPa. */
@NullMarked
package org.millwright.gear.facts;

import org.jspecify.annotations.NullMarked;
