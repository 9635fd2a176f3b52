package home;

import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class AlarmTest {
    @Mock
    Sensor sensor;

    @Mock
    Siren siren;

    @Test
    void soundsWhenHot() {
        when(sensor.degrees()).thenReturn(61);
        assertSoftly(softly -> softly.assertThat(Alarm.check(sensor, siren)).isTrue());
        verify(siren).sound("Too Hot");
    }

    @Test
    void isQuietAtSixty() {
        when(sensor.degrees()).thenReturn(60);
        Alarm.check(sensor, siren);
        verifyNoInteractions(siren);
    }
}
