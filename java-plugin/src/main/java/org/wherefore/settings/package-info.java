/** What the user has chosen under Preferences, as Protégé stores it. */
package org.wherefore.settings;
