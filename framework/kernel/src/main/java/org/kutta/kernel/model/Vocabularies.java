package org.kutta.kernel.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.engine.InstalledMethod;
import org.kutta.api.engine.Vocabulary;
import org.kutta.api.geometry.PartType;
import org.kutta.api.input.Option;
import org.kutta.kernel.registry.Offer;
import org.kutta.kernel.registry.Providers;

/** Gathers the keys that the model's readers accept. */
public final class Vocabularies {
    private Vocabularies() {}

    public static Vocabulary of(Providers providers, List<InstalledMethod> methods) {
        Map<String, Vocabulary.Type> components = new LinkedHashMap<>();
        providers
                .all(PartType.class)
                .forEach(type -> components.put(type.id(), new Vocabulary.Type(type.summary(), type.options())));
        Map<String, Vocabulary.Type> boundaries = new LinkedHashMap<>();
        BoundaryType.STANDARD.forEach(
                type -> boundaries.put(type.id(), new Vocabulary.Type(type.summary(), type.options())));
        providers
                .all(BoundaryType.class)
                .forEach(
                        type -> boundaries.putIfAbsent(type.id(), new Vocabulary.Type(type.summary(), type.options())));
        Map<Class<?>, List<String>> variants = new LinkedHashMap<>();
        methods.forEach(method -> addVariants(method.description().options(), providers, variants));
        components.values().forEach(type -> addVariants(type.options(), providers, variants));
        return new Vocabulary(components, boundaries, FlowReader.OPTIONS, ReferenceReader.OPTIONS, variants);
    }

    private static void addVariants(List<Option> options, Providers providers, Map<Class<?>, List<String>> variants) {
        for (Option option : options) {
            option.service()
                    .ifPresent(service -> variants.put(
                            service,
                            providers.newest(service).stream().map(Offer::id).toList()));
            addVariants(option.children(), providers, variants);
        }
    }
}
