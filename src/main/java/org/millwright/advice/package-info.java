/** What {@link org.millwright.Millwright} returns. Read these records through their accessors: a release may add components, so their constructors are not part of the API. */
@NullMarked
package org.millwright.advice;

import org.jspecify.annotations.NullMarked;
