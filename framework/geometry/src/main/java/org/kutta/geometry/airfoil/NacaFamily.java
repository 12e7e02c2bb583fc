package org.kutta.geometry.airfoil;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.AirfoilFamily;
import org.osgi.service.component.annotations.Component;

/** NACA sections by name: four- and five-digit with their modified forms, and the 16-, 6- and 6A-series. */
@Component(service = AirfoilFamily.class)
public final class NacaFamily implements AirfoilFamily {
    private static final double THICKEST = 0.4;

    private static final String LOAD = "(?:[,;]?\\(?a=(?<load>\\d*\\.?\\d+)\\)?)?";
    private static final String THICKNESS = "(?<thickness>\\d\\d(?:\\.\\d+)?)";
    private static final Pattern SIXTEEN = Pattern.compile("16-?(?<lift>\\d|\\(\\d+\\.?\\d*\\))" + THICKNESS + LOAD);
    /** The low-drag range, as in 65(2)-415, 65,2-415 or 652415, follows from the thickness and is not needed. */
    private static final Pattern SIX = Pattern.compile("(?<family>6\\d)(?:\\(\\d\\)|[,-]?\\d)??-?(?<a>a)?-?"
            + "(?<lift>\\d|\\(\\d+\\.?\\d*\\))" + THICKNESS + LOAD);

    private static final Pattern DIGITS =
            Pattern.compile("(?<line>\\d{2,3}?)" + THICKNESS + "(?:-(?<nose>\\d)(?<crest>\\d))?");
    /** What is surely meant as a NACA name, and not as a file. */
    private static final Pattern INTENDED = Pattern.compile("[\\d(),a-]+(?:=[\\d.)]+)?");

    @Override
    public String id() {
        return "airfoil.naca";
    }

    @Override
    public Optional<Airfoil> generate(String name) {
        String plain = name.toLowerCase(Locale.ROOT).strip().replace('_', '-').replace('–', '-');
        String code = plain.replaceFirst("^naca[ -]*", "").replace(" ", "");
        Matcher match = SIXTEEN.matcher(code);
        if (match.matches()) {
            // The 16-series thickness is the modified four-digit form -45.
            return Optional.of(
                    NacaOutline.of(name, loadLine(name, match), ThicknessForms.modified(thickness(name, match), 4, 5)));
        }
        match = SIX.matcher(code);
        if (match.matches()) {
            return Optional.of(sixSeries(name, match));
        }
        match = DIGITS.matcher(code);
        if (match.matches()) {
            return Optional.of(NacaOutline.of(name, digitLine(name, match.group("line")), digitForm(name, match)));
        }
        if (plain.startsWith("naca") && INTENDED.matcher(code).matches()) {
            throw fault(
                    name,
                    "it follows none of the known patterns",
                    "Write it like naca2412, naca0012-64, naca23012, naca16-212, naca64-212 or naca64a010, or give a file.");
        }
        return Optional.empty();
    }

    private static Airfoil sixSeries(String name, Matcher match) {
        boolean straightTail = match.group("a") != null;
        String family = match.group("family") + (straightTail ? "a" : "");
        if (!SixSeries.FAMILIES.contains(family)) {
            throw fault(name, "there is no " + family + " family", "Use 63 to 67, 63A, 64A or 65A.");
        }
        MeanLine line = straightTail && match.group("load") == null
                ? MeanLine.modifiedUniformLoad(designLift(name, match))
                : loadLine(name, match);
        return NacaOutline.of(name, line, SixSeries.form(family, thickness(name, match)));
    }

    private static MeanLine loadLine(String name, Matcher match) {
        double a = match.group("load") == null ? 1 : Double.parseDouble(match.group("load"));
        if (a > 1) {
            throw fault(name, "its load is uniform over more than the chord", "Give a from 0 to 1.");
        }
        return MeanLine.uniformLoad(designLift(name, match), a);
    }

    private static double designLift(String name, Matcher match) {
        double lift = Double.parseDouble(match.group("lift").replaceAll("[()]", "")) / 10;
        if (lift > 3) {
            throw fault(name, "its design lift coefficient is above 3", "Give it in tenths, as in naca65-(12)10.");
        }
        return lift;
    }

    private static MeanLine digitLine(String name, String digits) {
        int first = digits.charAt(0) - '0';
        int position = digits.charAt(1) - '0';
        if (first == 0) {
            return MeanLine.STRAIGHT;
        }
        if (digits.length() == 2) {
            if (position == 0) {
                throw fault(name, "its camber is at the very nose", "Make the second digit 1 to 9, or the first 0.");
            }
            return MeanLine.fourDigit(first / 100.0, position / 10.0);
        }
        int reflex = digits.charAt(2) - '0';
        if (reflex > 1 || position < 1 + reflex || position > 5) {
            throw fault(
                    name,
                    "there is no " + digits + " mean line",
                    "End the mean line with 10, 20, 30, 40 or 50, or with 21, 31, 41 or 51 for reflex.");
        }
        return MeanLine.fiveDigit(0.15 * first, position, reflex == 1);
    }

    private static DoubleUnaryOperator digitForm(String name, Matcher match) {
        if (match.group("nose") == null) {
            return ThicknessForms.fourDigit(thickness(name, match));
        }
        int crest = Integer.parseInt(match.group("crest"));
        if (crest < 2 || crest > 6) {
            throw fault(name, "its thickest point is not at 20% to 60% of the chord", "Make the last digit 2 to 6.");
        }
        return ThicknessForms.modified(thickness(name, match), Integer.parseInt(match.group("nose")), crest);
    }

    private static double thickness(String name, Matcher match) {
        double thickness = Double.parseDouble(match.group("thickness")) / 100;
        if (thickness > THICKEST) {
            throw fault(name, "it is more than 40% thick", "Check the two digits of its thickness.");
        }
        return thickness;
    }

    private static InputException fault(String name, String cause, String remedy) {
        return new InputException(Diagnostic.error("'" + name + "' is no NACA section: " + cause + ".", remedy));
    }
}
