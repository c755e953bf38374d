/** What all views are made of: a window's {@link org.wherefore.ui.Workbench}, text that wraps, and small controls. */
package org.wherefore.ui;
