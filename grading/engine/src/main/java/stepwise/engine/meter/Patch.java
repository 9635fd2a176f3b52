package stepwise.engine.meter;

/** The changes to the JDK that rely on how its classes are written inside. Each has to find its place. */
enum Patch {
    ARRAY_COPIES,
    MEMORY_COPIES,
    UNINITIALISED_ARRAYS,
    CHECKSUMS,
    EXCEPTIONS,
    CHARACTER_INTRINSICS,
    IMMUTABLE_SET_SALT,
    IMMUTABLE_SET_DIRECTION,
    SHUFFLE,
    RANDOM_SEED,
    RANDOM_CLOCK,
    SPLITTABLE_RANDOM_SEED,
    THREAD_LOCAL_RANDOM_SEED,
    THREAD_LOCAL_RANDOM_THREAD,
    IDENTITY_HASH_MAP,
    ENUM_HASH,
    ASYNC_POOL,
    THREAD_START,
    THREAD_INTERRUPT,
    THREAD_JOIN,
    PARK,
    UNPARK,
    INSTANT_NOW
}
