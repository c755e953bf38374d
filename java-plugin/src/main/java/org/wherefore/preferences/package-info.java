/** The panels under Preferences > Explanations. */
package org.wherefore.preferences;
