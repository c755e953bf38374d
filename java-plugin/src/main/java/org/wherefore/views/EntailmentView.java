package org.wherefore.views;

import java.util.List;
import java.util.function.Function;
import javax.swing.JTabbedPane;
import org.wherefore.bridge.Request;
import org.wherefore.ui.Workbench;

/** Why a question follows: its proof, justifications and repairs. Each is asked for when its tab is first opened. */
@SuppressWarnings("serial")
final class EntailmentView extends JTabbedPane {
    private final List<Page> pages;
    private final ProofPage proof;
    private boolean active;

    EntailmentView(Workbench workbench, Function<Request.Command, Request> requests) {
        proof = new ProofPage(workbench, requests, () -> setSelectedIndex(1));
        pages = List.of(proof, new JustificationsPage(workbench, requests, proof, number -> {
            proof.choose(number);
            setSelectedComponent(proof);
        }), new RepairsPage(workbench, requests));
        pages.forEach(page -> addTab(page.getName(), page));
        addChangeListener(event -> askOpenPage());
    }

    /** While it is not active it holds no answers. Repairs make sense only for what the ontology alone entails. */
    void setActive(boolean follows, boolean repairable) {
        Page repairs = pages.get(pages.size() - 1);
        if (!repairable) {
            remove(repairs);
        } else if (indexOfComponent(repairs) < 0) {
            addTab(repairs.getName(), repairs);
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
        Page page = (Page) getSelectedComponent();
        if (active && page.inquiry.isClear()) {
            page.ask();
        }
    }
}
