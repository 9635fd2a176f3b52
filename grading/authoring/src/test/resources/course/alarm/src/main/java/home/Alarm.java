package home;

import org.apache.commons.text.WordUtils;

class Alarm {
    static boolean check(Sensor sensor, Siren siren) {
        boolean hot = sensor.degrees() > 60;
        if (hot) {
            siren.sound(WordUtils.capitalize("too hot"));
        }
        return hot;
    }
}
