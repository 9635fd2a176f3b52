enum Speed {
    NORMAL,
    EXPRESS
}
