package de.tu_dresden.inf.lat.evee.general.interfaces;

/** Hears a service's events. */
public interface IExplanationGenerationListener<E> {
    void handleEvent(E event);
}
