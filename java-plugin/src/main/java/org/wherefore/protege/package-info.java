/** The classes that plugin.xml names. Each hands one of Protégé's extension points to a view. */
package org.wherefore.protege;
