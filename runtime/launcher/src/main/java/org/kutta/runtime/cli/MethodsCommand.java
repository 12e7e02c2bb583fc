package org.kutta.runtime.cli;

import java.util.List;
import org.kutta.api.engine.InstalledMethod;
import org.kutta.api.engine.Session;
import org.kutta.api.result.Quantity;
import org.kutta.api.solver.Description;
import org.kutta.runtime.json.Documents;
import org.kutta.runtime.json.Json;

/** {@code kutta methods}. All that it prints comes from the methods' descriptions. */
final class MethodsCommand {
    private MethodsCommand() {}

    static int run(Arguments arguments, Session session, Terminal terminal) {
        boolean one = !arguments.operand().isEmpty();
        List<InstalledMethod> methods = one ? List.of(session.method(arguments.operand())) : session.methods();
        if (arguments.has(Flag.JSON)) {
            terminal.out()
                    .print(Json.text(methods.stream().map(Documents::method).toList()));
        } else if (one) {
            describe(methods.get(0), terminal);
        } else {
            TextTable table = new TextTable("");
            for (InstalledMethod method : methods) {
                table.row(
                        method.description().id(),
                        method.version(),
                        method.description().summary());
            }
            terminal.out().print(table);
        }
        return Exit.DONE;
    }

    private static void describe(InstalledMethod method, Terminal terminal) {
        Description about = method.description();
        terminal.answer(about.id() + " " + method.version() + ", from the bundle " + method.bundle());
        terminal.answer(about.summary());
        TextTable scope = new TextTable("  ");
        MethodFacts.scope(method).forEach(scope::add);
        TextTable options = new TextTable("  ");
        for (MethodFacts.Key key : MethodFacts.keys(about.options(), "")) {
            options.row(key.path(), key.help());
            options.row("", "(" + key.form() + ")");
        }
        TextTable values = new TextTable("  ");
        for (Quantity value : about.values()) {
            values.row(value.name(), value.unit(), value.description());
        }
        terminal.out()
                .print("\n" + scope + (about.options().isEmpty() ? "" : "\nOptions:\n" + options)
                        + (about.values().isEmpty() ? "" : "\nValues:\n" + values));
    }
}
