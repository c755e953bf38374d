/** The Swing views of answers. Each draws what the model package knows, and does no reasoning. */
package org.wherefore.views;
