package home;

class Sensor {
    int degrees() {
        return 20;
    }
}
