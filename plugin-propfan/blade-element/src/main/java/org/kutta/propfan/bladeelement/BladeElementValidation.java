package org.kutta.propfan.bladeelement;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.propfan.core.validation.Sr2;
import org.kutta.propfan.core.validation.Tunnel;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate propfan.blade-element} gives. */
@Component(service = ValidationSuite.class)
public final class BladeElementValidation implements ValidationSuite {
    private static final String ID = BladeElementSolver.ID;
    private static final String QPROP = "QPROP 1.22, whose tip loss and stall rules differ slightly";

    @Override
    public List<ValidationCase> cases() {
        List<ValidationCase> cases = new ArrayList<>(Tunnel.cases(ID));
        cases.add(new ValidationCase(ID, "Graupner 6x3 from its QPROP file", BladeElementValidation::graupner));
        cases.add(Sr2.cruise(ID));
        return cases;
    }

    private static List<Check> graupner(ValidationContext context) {
        List<Result> results = context.run(
                """
                geometry:
                  prop: {type: propeller, file: %s}
                boundaries: {prop: {type: rotor, rpm: 14020}}
                method: %s
                options: {cascade: false}
                sweep: {flow.speed: [0, 5]}
                """.formatted(DataFiles.quoted(context.data("propeller/formats/qprop/5ms/cam6x3.def")), ID));
        return List.of(
                Check.relative("static thrust", 3.273, results.get(0).value("thrust"), 0.02, QPROP),
                Check.relative("static torque", 0.03001, results.get(0).value("torque"), 0.02, QPROP),
                Check.relative("thrust at 5 m/s", 2.644, results.get(1).value("thrust"), 0.02, QPROP),
                Check.relative("torque at 5 m/s", 0.02880, results.get(1).value("torque"), 0.02, QPROP));
    }
}
