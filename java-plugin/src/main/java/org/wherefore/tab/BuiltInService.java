package org.wherefore.tab;

import java.util.Locale;
import java.util.Optional;
import org.protege.editor.owl.ui.explanation.ExplanationResult;
import org.wherefore.model.Method;
import org.wherefore.spi.MissingEntailmentService;
import org.wherefore.spi.Problem;
import org.wherefore.ui.Workbench;
import org.wherefore.views.Host;
import org.wherefore.views.MethodViews;

/** One of the library's methods. The extension's id says which. */
public final class BuiltInService extends MissingEntailmentService {
    private Method method;

    @Override
    public void initialise() {
        String id = getPluginId().substring(getPluginId().lastIndexOf('.') + 1);
        method = Method.valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    @Override
    public Optional<String> getObjection(Problem problem) {
        return method.objection(problem.getAxioms());
    }

    @Override
    public ExplanationResult explain(Problem problem) {
        Workbench workbench = Workbench.of(getEditorKit());
        return MethodViews.of(workbench, method, problem.getAxioms(), ((Input) problem).vocabulary, Host.of(workbench));
    }
}
