package org.kutta.geometry.assembly;

import java.util.ArrayList;
import java.util.List;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.BodyShape;
import org.kutta.geometry.shape.Frame;
import org.kutta.geometry.shape.Loft;

/** Finds where lifting surfaces enter bodies. */
public final class BodyContacts {
    private static final int SAMPLES = 300;

    private BodyContacts() {}

    /** Tells whether the section at a span parameter lies at least partly in a body, or all but touches it. */
    public static boolean touches(Loft loft, double span, BodyShape body) {
        return clearance(loft, span, body) < Contact.TOUCHING * loft.chord(span);
    }

    static List<Contact> find(Lifter guest, Hull hull) {
        Loft loft = guest.loft();
        boolean[] buried = new boolean[SAMPLES + 2];
        for (int i = 0; i <= SAMPLES; i++) {
            double span = (double) i / SAMPLES;
            buried[i] = clearance(loft, span, hull.shape()) < 0;
        }
        buried[0] |= touches(loft, 0, hull.shape());
        buried[SAMPLES] |= touches(loft, 1, hull.shape());
        List<Contact> contacts = new ArrayList<>();
        int first = 0;
        for (int i = 0; i <= SAMPLES; i++) {
            if (!buried[i]) {
                first = i + 1;
            } else if (!buried[i + 1]) {
                contacts.add(contact(guest, hull, first, i));
            }
        }
        return contacts;
    }

    private static Contact contact(Lifter guest, Hull hull, int first, int last) {
        Loft loft = guest.loft();
        // An end that is in the body is carried on, in case part of its section is not yet inside.
        double extension = 1.5 * hull.radius() / loft.length();
        double from = first == 0 ? -extension : (first - 0.5) / SAMPLES;
        double to = last == SAMPLES ? 1 + extension : (last + 0.5) / SAMPLES;
        double deep = first == 0 || last == SAMPLES
                ? Scalars.least(span -> hull.shape().sideClearance(loft.meanPoint(0.5, span)), from, to)
                : 0.5 * (from + to);
        Contact contact = new Contact(guest, hull, from, to, deep);
        if (first == 0 && last == SAMPLES) {
            throw contact.refusal(
                    "from end to end it lies in that body or along its skin",
                    "Check the positions and units of both, and let its tip stand clear.");
        }
        return contact;
    }

    private static double clearance(Loft loft, double span, BodyShape body) {
        Frame frame = loft.frame(span);
        double least = Double.POSITIVE_INFINITY;
        for (int tenths = 1; tenths < 10; tenths += 4) {
            least = Math.min(least, body.clearance(frame.point(tenths / 10.0, 0)));
        }
        return least;
    }
}
