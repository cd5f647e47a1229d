/** Materials by name or by their properties, and the friction between them. */
@Internal
@NullMarked
package org.millwright.fit.material;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
