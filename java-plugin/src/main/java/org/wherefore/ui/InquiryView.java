package org.wherefore.ui;

import org.wherefore.model.Inquiry;
import org.wherefore.model.Search;

/** A live view of one request to the library. */
@SuppressWarnings("serial")
public abstract class InquiryView extends SearchView {
    protected final Inquiry inquiry;

    protected InquiryView(Workbench workbench) {
        super(workbench);
        inquiry = workbench.inquiry(this::changed);
    }

    @Override
    public final Search search() {
        return inquiry;
    }

    /** Tries again what failed or was cut short. */
    @Override
    protected void goOn() {
        if (!inquiry.isRunning() && (inquiry.answer() == null || inquiry.answer().reason != null)) {
            ask();
        }
    }
}
