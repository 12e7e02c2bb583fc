package org.kutta.kernel.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MirrorTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"..", "../x", "a/../../x", "a/./b", "/x", "a//b", "a/", "a\0b"})
    void aNameThatIsNotPlainHasNoPlace(String name) {
        assertThrows(IllegalArgumentException.class, () -> new Mirror(folder).place(name));
    }

    @ParameterizedTest
    @CsvSource({
        "wing.stl, home/case/wing.stl",
        "../shapes/./wing.stl, home/shapes/wing.stl",
        "/data/wing.stl, data/wing.stl",
        "../../../../../wing.stl, wing.stl"
    })
    void everyPathOfACaseLeadsIntoTheMirror(String written, String name) {
        Mirror mirror = new Mirror(folder);
        Path place = mirror.resolve(mirror.place("home/case"), written);
        assertEquals(mirror.root().resolve(name), place);
        assertEquals("See /" + name, mirror.unmap("See " + place));
    }
}
