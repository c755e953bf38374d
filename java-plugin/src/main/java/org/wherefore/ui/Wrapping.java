package org.wherefore.ui;

/** A component whose height depends on its width. */
public interface Wrapping {
    int heightFor(int width);
}
