/** Two pump rotors in mesh: what they move, how well they run, their outline and their blocking contour. */
@Internal
@NullMarked
package org.millwright.pump.rotor;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
