/**
 * Wherefore for programs that use the OWL API 4.5. {@link org.wherefore.api.Explainer} is the way in. It needs neither
 * Protégé nor a display. Later releases may add to this package, and take nothing away.
 */
package org.wherefore.api;
