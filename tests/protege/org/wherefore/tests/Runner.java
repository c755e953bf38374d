package org.wherefore.tests;

import java.util.ArrayList;
import java.util.List;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.protege.editor.core.prefs.PreferencesManager;

/** The activator of the test bundle: runs the tests once Protégé's window is up, then ends the JVM with the result. */
public final class Runner implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        PreferencesManager.getInstance().getApplicationPreferences("org.protege.editor.core.update.PluginManager")
                .putBoolean("CheckForUpdates", false);
        new Thread(() -> {
            boolean passed = false;
            try {
                passed = runTests();
            } catch (ClassNotFoundException | RuntimeException | Error e) {
                e.printStackTrace();
            }
            // An orderly exit would ask whether to save the ontology.
            Runtime.getRuntime().halt(passed ? 0 : 1);
        }, "tests").start();
    }

    @Override
    public void stop(BundleContext context) {
        // The tests end the JVM.
    }

    private static boolean runTests() throws ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : System.getProperty("wherefore.test.classes").split(",")) {
            classes.add(Class.forName(Runner.class.getPackageName() + "." + name));
        }
        JUnitCore junit = new JUnitCore();
        junit.addListener(new RunListener() {
            @Override
            public void testFailure(Failure failure) {
                System.out.println("FAILED " + failure.getTestHeader() + "\n" + failure.getTrimmedTrace());
            }

            @Override
            public void testAssumptionFailure(Failure failure) {
                System.out.println("Skipped " + failure.getTestHeader() + ": " + failure.getMessage());
            }
        });
        Result result = junit.run(classes.toArray(new Class<?>[0]));
        int skipped = result.getAssumptionFailureCount();
        System.out.printf("Protege: %d passed, %d failed, %d skipped%n",
                result.getRunCount() - result.getFailureCount() - skipped, result.getFailureCount(), skipped);
        return result.wasSuccessful() && result.getRunCount() > 0;
    }
}
