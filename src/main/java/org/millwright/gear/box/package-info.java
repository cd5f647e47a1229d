/** The kind gearbox: several pairs under one plan, and the first sizing of a new box. */
@Internal
@NullMarked
package org.millwright.gear.box;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
