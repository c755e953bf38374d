package org.wherefore.views;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.wherefore.bridge.Request;
import org.wherefore.ui.Look;
import org.wherefore.ui.Workbench;

/** Why a question follows: its proof, justifications and repairs. Each is asked for when its tab is first opened. */
@SuppressWarnings("serial")
final class EntailmentView extends JTabbedPane {
    /** Those that have been made. */
    private final List<Page> pages = new ArrayList<>();
    private final ProofPage proof;
    private final Tab repairs;
    private boolean active;

    EntailmentView(Workbench workbench, Function<Request.Command, Request> requests) {
        proof = new ProofPage(workbench, requests, () -> setSelectedIndex(1));
        pages.add(proof);
        add(proof);
        addTab(JustificationsPage.TITLE, new Tab(() -> new JustificationsPage(workbench, requests, proof, number -> {
            proof.choose(number);
            setSelectedIndex(0);
        })));
        repairs = new Tab(() -> new RepairsPage(workbench, requests));
        addChangeListener(event -> askOpenPage());
    }

    /** While it is not active it holds no answers. Repairs make sense only for what the ontology alone entails. */
    void setActive(boolean follows, boolean repairable) {
        if (!repairable) {
            remove(repairs);
        } else if (indexOfComponent(repairs) < 0) {
            addTab(RepairsPage.TITLE, repairs);
        }
        if (follows != active) {
            active = follows;
            pages.forEach(page -> page.inquiry.clear());
            proof.reset();
            askOpenPage();
        }
    }

    boolean isRunning() {
        return pages.stream().anyMatch(page -> page.inquiry.isRunning());
    }

    private void askOpenPage() {
        Page page = getSelectedComponent() == proof ? proof : ((Tab) getSelectedComponent()).page();
        if (active && page.inquiry.isClear()) {
            page.ask();
        }
    }

    /** Makes its page when that is first needed, so that the proof is not kept waiting for the others. */
    private final class Tab extends JPanel {
        private final Supplier<Page> maker;
        private Page page;

        Tab(Supplier<Page> maker) {
            super(new BorderLayout());
            this.maker = maker;
        }

        Page page() {
            if (page == null) {
                page = maker.get();
                pages.add(page);
                Look.showOnly(this, page);
            }
            return page;
        }
    }
}
