package de.tu_dresden.inf.lat.evee.general.interfaces;

/** Has a result, or an error. */
public interface IExplanationGenerator<R> {
    R getResult();

    String getErrorMessage();
}
