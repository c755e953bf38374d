/** Our methods in EVEE's tab. Only EVEE loads these classes, so it is optional. */
package org.wherefore.neighbours.evee;
