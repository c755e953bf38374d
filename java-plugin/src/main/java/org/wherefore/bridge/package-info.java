/**
 * Asks the native library about an OWL API ontology. {@link org.wherefore.bridge.Session} is the way in. Nothing here
 * uses Protégé or Swing.
 */
package org.wherefore.bridge;
