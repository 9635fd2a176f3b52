package stepwise.engine.sandbox;

import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;

/** The worker's stand-ins for calls that are not on the allow-list, but that ordinary code makes. */
final class HarmlessVersions {
    private static final String LOGGER = "Ljava/util/logging/Logger;";
    private static final String TEXT = "Ljava/lang/String;";

    /** From the start of "class.member(descriptor" to the stand-in's class and name. */
    private static final Map<String, String> STAND_INS = Map.of(
            "java/lang/System.getProperty(",
            "SettingStandIns.getProperty",
            "java/lang/Boolean.getBoolean(",
            "SettingStandIns.getBoolean",
            "java/lang/Integer.getInteger(",
            "SettingStandIns.getInteger",
            "java/lang/Long.getLong(",
            "SettingStandIns.getLong",
            "java/util/logging/Logger.getLogger(" + TEXT + ")",
            "LoggerStandIns.getLogger",
            "java/util/logging/Logger.getGlobal(",
            "LoggerStandIns.getGlobal",
            "java/util/logging/Logger.getAnonymousLogger()" + LOGGER,
            "LoggerStandIns.getAnonymousLogger",
            "java/lang/System.getLogger(" + TEXT + ")",
            "LoggerStandIns.getSystemLogger",
            "org/slf4j/LoggerFactory.getLogger(",
            "Slf4jStandIns.getLogger",
            "org/junit/jupiter/params/aggregator/ArgumentsAccessor.get(ILjava/lang/Class;",
            "ArgumentStandIns.get");

    private HarmlessVersions() {}

    /** The static method to call instead, which takes the receiver first if there is one. */
    static Optional<Handle> of(String owner, String name, String descriptor, boolean isStatic) {
        return STAND_INS.entrySet().stream()
                .filter(entry -> (owner + "." + name + descriptor).startsWith(entry.getKey()))
                .map(entry -> entry.getValue().split("\\.", -1))
                .map(standIn -> new Handle(
                        Opcodes.H_INVOKESTATIC,
                        "stepwise/worker/" + standIn[0],
                        standIn[1],
                        isStatic ? descriptor : "(L" + owner + ";" + descriptor.substring(1),
                        false))
                .findFirst();
    }
}
