class Parcel {
    static int cost(int grams, Speed speed) {
        if (grams < 0) {
            throw new BadParcelException();
        }
        int cents = 300 + 50 * (grams / 1000);
        return speed == Speed.EXPRESS ? 2 * cents : cents;
    }
}
