package home;

interface Siren {
    void sound(String message);
}
