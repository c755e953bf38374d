package de.tu_dresden.inf.lat.evee.protege.tools.eventHandling;

/** What a service tells the tab. */
public class ExplanationEvent<S> {
    private final S source;
    private final ExplanationEventType type;

    public ExplanationEvent(S source, ExplanationEventType type) {
        this.source = source;
        this.type = type;
    }

    public S getSource() {
        return source;
    }

    public ExplanationEventType getType() {
        return type;
    }
}
