/** What the views show and how it changes, without Swing or Protégé, so that it is tested without a display. */
package org.wherefore.model;
