package org.kutta.geometry.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Part;
import org.kutta.geometry.shape.Body;
import org.kutta.geometry.shape.Nacelle;
import org.kutta.geometry.shape.RingLoft;
import org.kutta.geometry.shape.Tags;
import org.kutta.geometry.shape.Wing;

/** The generated components of a whole vehicle, mirror images included, with the junctions between them. */
public final class Assembly {
    private final List<Lifter> lifters = new ArrayList<>();
    private final List<Hull> hulls = new ArrayList<>();
    private final List<Root> roots = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private boolean symmetric = true;

    private Assembly() {}

    /**
     * Joins a geometry's wings, bodies and nacelles. Components of other types are passed over.
     *
     * @throws InputException if two of them meet in a way that has no clean junction
     */
    public static Assembly of(Geometry geometry, Consumer<Diagnostic> diagnostics) {
        Assembly assembly = new Assembly();
        geometry.parts().forEach(assembly::add);
        assembly.lifters.forEach(
                lifter -> assembly.hulls.replaceAll(hull -> Fairings.cover(hull, lifter, diagnostics)));
        List<Diagnostic> faults = new ArrayList<>();
        for (Contact contact : assembly.contacts()) {
            try {
                RootFitter.fit(contact, diagnostics);
                assembly.roots.addAll(contact.roots());
            } catch (InputException e) {
                // A surface and its image would report one fault twice.
                if (faults.stream()
                        .noneMatch(fault ->
                                fault.component().equals(contact.guest().part()))) {
                    faults.addAll(e.diagnostics());
                }
            }
        }
        InputException.throwIfAnyError(faults);
        assembly.lifters.forEach(lifter -> assembly.runs.addAll(Run.of(lifter, assembly.roots)));
        assembly.checkPylons();
        return assembly;
    }

    private void add(Part part) {
        if (part instanceof Wing wing) {
            add(wing, Tags.SKIN);
        } else if (part instanceof Body body) {
            add(body, Tags.SKIN);
        } else if (part instanceof Nacelle nacelle) {
            symmetric &= nacelle.isSymmetric();
            nacelle.cowls().forEach(cowl -> lifters.add(new Lifter(nacelle.name(), Tags.SKIN, cowl)));
            nacelle.pylon().ifPresent(pylon -> add(pylon, Tags.PYLON));
            nacelle.centreBody().ifPresent(body -> add(body, Tags.CENTRE_BODY));
        }
    }

    private void add(Wing wing, String tag) {
        symmetric &= wing.isSymmetric();
        wing.lofts().forEach(loft -> lifters.add(new Lifter(wing.name(), tag, loft)));
    }

    private void add(Body body, String tag) {
        symmetric &= body.isSymmetric();
        body.shapes().forEach(shape -> hulls.add(new Hull(body.name(), tag, shape)));
    }

    private List<Contact> contacts() {
        List<Contact> contacts = new ArrayList<>();
        for (Lifter lifter : lifters) {
            if (!(lifter.loft() instanceof RingLoft)) {
                hulls.forEach(hull -> contacts.addAll(BodyContacts.find(lifter, hull)));
            }
        }
        LifterContacts finder = new LifterContacts(hulls);
        for (int i = 0; i < lifters.size(); i++) {
            for (int j = 0; j < i; j++) {
                contacts.addAll(finder.find(lifters.get(j), lifters.get(i)));
            }
        }
        return contacts;
    }

    private void checkPylons() {
        for (Run run : runs) {
            if (run.lifter().tag().equals(Tags.PYLON) && run.roots().size() < 2) {
                Vec3 end = run.lifter().loft().meanPoint(0.5, run.start().isEmpty() ? 0 : 1);
                throw new InputException(Diagnostic.error(
                                "The pylon ends in the open near " + end + ".",
                                "Put its leadingEdge within the wing or body that carries the nacelle.")
                        .on(run.lifter().part()));
            }
        }
    }

    public List<Lifter> lifters() {
        return Collections.unmodifiableList(lifters);
    }

    public List<Hull> hulls() {
        return Collections.unmodifiableList(hulls);
    }

    public List<Run> runs() {
        return Collections.unmodifiableList(runs);
    }

    /** Returns the roots that stand on a member. */
    public List<Root> rootsOn(Member host) {
        return roots.stream().filter(root -> root.host() == host).toList();
    }

    /** Tells whether two members share a junction. */
    public boolean joined(Member a, Member b) {
        return roots.stream()
                .anyMatch(root -> (root.guest() == a && root.host() == b) || (root.guest() == b && root.host() == a));
    }

    /** Tells whether it is its own image in y = 0. */
    public boolean symmetric() {
        return symmetric;
    }
}
