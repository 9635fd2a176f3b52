class Parcel {
    static int cost(int grams, Speed speed) {
        throw new UnsupportedOperationException("Write this.");
    }
}
