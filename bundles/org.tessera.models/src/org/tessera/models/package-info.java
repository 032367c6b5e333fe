/** Discrete-event simulations that draw their inputs on demand. They plug in as a third party's would. */
@NonNullByDefault
package org.tessera.models;

import org.eclipse.jdt.annotation.NonNullByDefault;
