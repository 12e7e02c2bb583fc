package org.kutta.runtime.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kutta.api.engine.InstalledMethod;
import org.kutta.api.engine.Session;
import org.kutta.api.engine.Vocabulary;
import org.kutta.api.input.Option;

/**
 * A JSON Schema (draft 7) of the case file, drawn from what is installed. It serves editors: it knows keys in their declared
 * spelling only, and leaves units, ranges and links to {@code kutta check}.
 */
public final class CaseSchema {
    private static final Map<String, Object> NUMBER = Json.object("$ref", "#/definitions/number");
    private static final Map<String, Object> TEXT = Json.object("type", List.of("string", "number"));

    private final List<InstalledMethod> methods;
    private final Vocabulary vocabulary;

    private CaseSchema(Session session) {
        Set<String> seen = new HashSet<>();
        this.methods = session.methods().stream()
                .filter(method -> seen.add(method.description().id()))
                .toList();
        this.vocabulary = session.vocabulary();
    }

    public static Map<String, Object> of(Session session) {
        return new CaseSchema(session).root();
    }

    private Map<String, Object> root() {
        Map<String, Object> method = method(InstalledMethod.Role.SOLVER);
        Map<String, Object> keys = Json.object(
                "format",
                about("The version of the case format.", Json.object("const", 1)),
                "title",
                about("Text for the report.", TEXT),
                "parameters",
                about("Named numbers for expressions.", mapOf(NUMBER)),
                "geometry",
                about("Components by name.", mapOf(typed(vocabulary.components()))),
                "boundaries",
                about(
                        "Conditions on components or their surfaces.",
                        mapOf(Json.object(
                                "anyOf",
                                List.of(
                                        Json.object(
                                                "enum",
                                                List.copyOf(
                                                        vocabulary.boundaries().keySet())),
                                        typed(vocabulary.boundaries()))))),
                "flow",
                about("The flight condition.", group(vocabulary.flow())),
                "reference",
                about("What coefficients are divided by.", group(vocabulary.reference())),
                "method",
                about(
                        "A method, auto, or a list to compare.",
                        anyOf(method, Json.object("const", "auto"), listOf(method))),
                "options",
                about("The method's options.", Json.object("type", "object")),
                "steps",
                about("Several methods joined, in place of method.", mapOf(step())),
                "coupling",
                about(
                        "How loops among the steps converge.",
                        Json.object(
                                "type",
                                "object",
                                "properties",
                                Json.object(
                                        "scheme",
                                        method(InstalledMethod.Role.SCHEME),
                                        "tolerance",
                                        NUMBER,
                                        "iterations",
                                        NUMBER))),
                "trim",
                about("Variables to change until values reach targets.", open("variables", "targets")),
                "sweep",
                about("Values to step through.", Json.object("type", List.of("object", "array", "string"))),
                "optimize",
                about("Variables, an objective and constraints.", optimize()),
                "measurements",
                about("Files of measured values, for the report to lay under its plots.", anyOf(TEXT, listOf(TEXT))));
        Map<String, Object> schema =
                Json.object("$schema", "http://json-schema.org/draft-07/schema#", "title", "Kutta case");
        schema.putAll(closed(keys));
        schema.put("allOf", optionsByMethod(InstalledMethod.Role.SOLVER));
        Map<String, Object> definitions = Json.object(
                "number",
                about(
                        "A number, one with a unit, or an expression after '='.",
                        Json.object("type", List.of("number", "string"), "pattern", "^\\s*(=|[-+\u2212]?\\.?\\d)")));
        methods.forEach(one ->
                definitions.put(one.description().id(), group(one.description().options())));
        schema.put("definitions", definitions);
        return schema;
    }

    private Map<String, Object> step() {
        Map<String, Object> step =
                open("inputs", "components", "options", "flow", "reference", "parameters", "boundaries");
        return withMethod(step, InstalledMethod.Role.SOLVER);
    }

    private Map<String, Object> optimize() {
        return withMethod(
                open("options", "variables", "minimize", "maximize", "constraints"), InstalledMethod.Role.DRIVER);
    }

    private Map<String, Object> withMethod(Map<String, Object> schema, InstalledMethod.Role role) {
        List<Object> rules = new ArrayList<>(optionsByMethod(role));
        rules.add(Json.object("properties", Json.object("method", method(role))));
        schema.put("allOf", rules);
        return schema;
    }

    /** Names the installed ids, and lets any pinned version pass. */
    private Map<String, Object> method(InstalledMethod.Role role) {
        List<Object> choices = new ArrayList<>(List.of(Json.object("type", "string", "pattern", "@\\d")));
        for (InstalledMethod one : methods) {
            if (one.role() == role) {
                choices.add(about(
                        one.description().summary(),
                        Json.object("const", one.description().id())));
            }
        }
        return Json.object("anyOf", choices);
    }

    private List<Object> optionsByMethod(InstalledMethod.Role role) {
        return methods.stream()
                .filter(one -> one.role() == role)
                .map(one -> one.description().id())
                .map(id -> when(
                        "method",
                        id,
                        Json.object("properties", Json.object("options", Json.object("$ref", "#/definitions/" + id)))))
                .toList();
    }

    private Map<String, Object> typed(Map<String, Vocabulary.Type> types) {
        List<Object> rules = new ArrayList<>();
        types.forEach((id, type) ->
                rules.add(when("type", id, required(group(type.options(), "type"), type.options()))));
        return Json.object(
                "type",
                "object",
                "required",
                List.of("type"),
                "properties",
                Json.object("type", Json.object("enum", List.copyOf(types.keySet()))),
                "allOf",
                rules);
    }

    private static Object when(String key, String value, Object then) {
        return Json.object(
                "if",
                Json.object("required", List.of(key), "properties", Json.object(key, Json.object("const", value))),
                "then",
                then);
    }

    private Map<String, Object> group(List<Option> options, String... others) {
        Map<String, Object> keys = new LinkedHashMap<>();
        Arrays.stream(others).forEach(key -> keys.put(key, true));
        for (Option option : options) {
            String unit = option.dimension().defaultUnit();
            Map<String, Object> key = about(
                    option.help() + (unit.isEmpty() ? "" : " In " + unit + " unless a unit follows."), value(option));
            Documents.standard(option)
                    .filter(value -> value instanceof Number || value instanceof String || value instanceof Boolean)
                    .ifPresent(value -> key.put("default", value));
            keys.put(option.name(), key);
        }
        return closed(keys);
    }

    private static Map<String, Object> required(Map<String, Object> group, List<Option> options) {
        group.put(
                "required",
                options.stream().filter(Option::isRequired).map(Option::name).toList());
        return group;
    }

    private Map<String, Object> value(Option option) {
        return switch (option.kind()) {
            case NUMBER, INTEGER -> anyOf(NUMBER);
            case FLAG -> Json.object("enum", List.of(true, false, "yes", "no", "on", "off"));
            case TEXT, FILE, NAME_OR_FILE -> TEXT;
            case CHOICE -> Json.object("enum", choices(option));
            case VECTOR -> row(3);
            case NUMBERS -> anyOf(NUMBER, listOf(NUMBER));
            case TABLE -> listOf(row(option.columns()));
            case GROUP -> required(group(option.children()), option.children());
            case GROUPS -> listOf(required(group(option.children()), option.children()));
            case VARIANT ->
                Json.object(
                        "type",
                        "string",
                        "examples",
                        vocabulary.variants().getOrDefault(option.service().orElseThrow(), List.of()));
            case EXPRESSIONS -> mapOf(TEXT);
            case TREE -> Json.object();
        };
    }

    /** An editor reads a choice such as 2 as a number. */
    private static List<Object> choices(Option option) {
        List<Object> choices = new ArrayList<>(option.choices());
        option.choices().stream()
                .filter(choice -> choice.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .forEach(choices::add);
        return choices;
    }

    private static Map<String, Object> about(String description, Map<String, Object> schema) {
        Map<String, Object> described = Json.object("description", description);
        described.putAll(schema);
        return described;
    }

    private static Map<String, Object> closed(Map<String, Object> keys) {
        return Json.object("type", "object", "properties", keys, "additionalProperties", false);
    }

    /** Suggests some keys, and allows any. */
    private static Map<String, Object> open(String... keys) {
        Map<String, Object> known = new LinkedHashMap<>();
        Arrays.stream(keys).forEach(key -> known.put(key, Json.object()));
        return Json.object("type", "object", "properties", known);
    }

    private static Map<String, Object> anyOf(Object... schemas) {
        return Json.object("anyOf", List.of(schemas));
    }

    private static Map<String, Object> mapOf(Object schema) {
        return Json.object("type", "object", "additionalProperties", schema);
    }

    private static Map<String, Object> listOf(Object schema) {
        return Json.object("type", "array", "items", schema);
    }

    private static Map<String, Object> row(int length) {
        return Json.object("type", "array", "items", NUMBER, "minItems", length, "maxItems", length);
    }
}
