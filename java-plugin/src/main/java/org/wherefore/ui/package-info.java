/**
 * The Swing views. A view draws objects of the model package, and reaches
 * Protégé through {@link org.wherefore.ui.Workbench}. Everything here runs on the UI thread unless it says otherwise.
 */
package org.wherefore.ui;
