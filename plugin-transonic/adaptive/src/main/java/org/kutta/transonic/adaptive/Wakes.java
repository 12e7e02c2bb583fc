package org.kutta.transonic.adaptive;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.geometry.cut.Facet;
import org.kutta.geometry.cut.Groups;
import org.kutta.transonic.core.Polygons;
import org.kutta.transonic.core.Skin;

/**
 * The wakes and the boundaries of plumes. Mass crosses them freely, and the potential jumps by the amount that it had at the
 * trailing edge. Between two kinds of air the jump also grows downstream, at the rate that gives both one pressure.
 */
final class Wakes {
    /** The facets of one station's wake between two elements. */
    static final class Contact {
        final int upper;
        final int lower;
        final int station;
        Vec3 centre = Vec3.ZERO;
        Vec3 areaVector = Vec3.ZERO;
        double area;

        /** How far across its strip it lies. */
        double share;

        /** The mass flux that a boundary layer blows out of both sides together. */
        double displaced;

        Contact(int upper, int lower, int station) {
            this.upper = upper;
            this.lower = lower;
            this.station = station;
        }
    }

    final List<Contact> contacts;
    private final Model model;
    private final Elements elements;
    private final Zones zones;
    private final Stations stations;

    /** Of each station whose wake parts two kinds of air, the contacts from front to back. */
    private final List<List<Contact>> plumes;

    Wakes(Model model, Elements elements, Zones zones, Stations stations) {
        this.model = model;
        this.elements = elements;
        this.zones = zones;
        this.stations = stations;
        Map<List<Integer>, Contact> found = new LinkedHashMap<>();
        for (Facet facet : elements.cells.facets()) {
            Skin.Panel panel = model.panel(facet);
            double area = facet.areaVector().length();
            if (panel.strip() >= 0 && facet.back() >= 0 && facet.front() != facet.back() && area > 0) {
                double share = share(panel, facet.centroid());
                int station = stations.nearest(panel.strip(), share);
                Contact contact = found.computeIfAbsent(
                        List.of(facet.front(), facet.back(), station),
                        key -> new Contact(facet.front(), facet.back(), station));
                contact.area += area;
                contact.areaVector = contact.areaVector.plus(facet.areaVector());
                contact.centre = contact.centre.towards(facet.centroid(), area / contact.area);
                contact.share += (share - contact.share) * area / contact.area;
            }
        }
        contacts = List.copyOf(found.values());
        plumes = List.copyOf(contacts.stream()
                .filter(contact -> !zones.at(contact.upper).equals(zones.at(contact.lower)))
                .sorted(Comparator.comparingDouble(contact -> contact.centre.x()))
                .collect(Collectors.groupingBy(contact -> contact.station, TreeMap::new, Collectors.toList()))
                .values());
    }

    void addTo(Terms terms) {
        for (Contact contact : contacts) {
            Form across = across(contact);
            Form jump = stations.jump(stations.list.get(contact.station).strip(), contact.share);
            terms.add(across, across.plus(-1, jump), penalty(contact));
            double unequal =
                    zones.at(contact.lower).massFlux() - zones.at(contact.upper).massFlux();
            both(contact).scatter(0.5 * unequal * model.stream.dot(contact.areaVector), terms.constant);
        }
    }

    /** Adds the growth of the plumes' jumps, and the boundary layers' blowing. */
    void addLagged(double[] constant, Densities flow) {
        for (List<Contact> plume : plumes) {
            double x = stations.list.get(plume.get(0).station).point().x();
            double slip = flow.slip(plume.get(0).upper, plume.get(0).lower);
            double growth = 0;
            for (Contact contact : plume) {
                double next = flow.slip(contact.upper, contact.lower);
                growth += 0.5 * (slip + next) * (contact.centre.x() - x);
                across(contact).scatter(-penalty(contact) * growth, constant);
                x = contact.centre.x();
                slip = next;
            }
        }
        for (Contact contact : contacts) {
            if (contact.displaced != 0) {
                both(contact).scatter(0.5 * contact.displaced * contact.area, constant);
            }
        }
    }

    /** Numbers the nodes, giving one number to those that stand at one place on the two sides of a wake. */
    int[] twins() {
        Groups twins = new Groups(elements.nodes);
        for (Contact contact : contacts) {
            double rounding = 1e-3 * elements.width(contact.upper);
            List<Vec3> upper = elements.places(contact.upper);
            List<Vec3> lower = elements.places(contact.lower);
            for (int a = 0; a < upper.size(); a++) {
                for (int b = 0; b < lower.size(); b++) {
                    if (upper.get(a).distance(lower.get(b)) < rounding) {
                        twins.join(
                                elements.unknowns[elements.start[contact.upper] + a],
                                elements.unknowns[elements.start[contact.lower] + b]);
                    }
                }
            }
        }
        int[] numbers = new int[elements.nodes];
        for (int node = 0, next = 0; node < numbers.length; node++) {
            numbers[node] = twins.of(node) == node ? next++ : numbers[twins.of(node)];
        }
        return numbers;
    }

    private Form across(Contact contact) {
        return elements.value(contact.upper, contact.centre).plus(-1, elements.value(contact.lower, contact.centre));
    }

    private Form both(Contact contact) {
        return elements.value(contact.upper, contact.centre).plus(1, elements.value(contact.lower, contact.centre));
    }

    private double penalty(Contact contact) {
        return Terms.PENALTY * contact.area / elements.width(contact.upper);
    }

    /** Returns how far across its strip a point of a panel lies. A carry-over wake has the jump of the end that it joins. */
    private double share(Skin.Panel panel, Vec3 point) {
        if (panel.patch().role() == Network.Role.CARRY_OVER) {
            Skin.Strip strip = model.skin.strips().get(panel.strip());
            Vec3 along = Polygons.tangential(strip.to().minus(strip.from()), strip.downstream());
            return panel.corners()
                                    .get(0)
                                    .towards(panel.corners().get(1), 0.5)
                                    .minus(strip.middle())
                                    .dot(along)
                            > 0
                    ? 1
                    : 0;
        }
        List<Vec3> corners = panel.corners();
        double left = Polygons.tangential(
                        point.minus(corners.get(0)),
                        corners.get(3).minus(corners.get(0)).unit())
                .length();
        double right = Polygons.tangential(
                        point.minus(corners.get(1)),
                        corners.get(2).minus(corners.get(1)).unit())
                .length();
        return left / (left + right + Double.MIN_NORMAL);
    }
}
