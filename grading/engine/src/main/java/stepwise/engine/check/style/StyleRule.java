package stepwise.engine.check.style;

import com.puppycrawl.tools.checkstyle.ConfigurationLoader;
import com.puppycrawl.tools.checkstyle.DefaultConfiguration;
import com.puppycrawl.tools.checkstyle.LocalizedMessage;
import com.puppycrawl.tools.checkstyle.ModuleFactory;
import com.puppycrawl.tools.checkstyle.PackageObjectFactory;
import com.puppycrawl.tools.checkstyle.PropertiesExpander;
import com.puppycrawl.tools.checkstyle.api.AbstractCheck;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.Configuration;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Pattern;
import org.xml.sax.InputSource;
import stepwise.engine.base.Fault;

/** One module of a Checkstyle file. */
record StyleRule(Configuration module) {
    /** Checkstyle's usual one. Its checks divide by it. */
    private static final int TAB_WIDTH = 8;

    private static final ModuleFactory FACTORY =
            new PackageObjectFactory(ModuleFactory.class.getPackageName(), ModuleFactory.class.getClassLoader());

    /** The modules under the file's {@code TreeWalker}. */
    static List<StyleRule> allIn(String xml) {
        LocalizedMessage.setLocale(Locale.ROOT);
        try {
            Configuration checker = ConfigurationLoader.loadConfiguration(
                    new InputSource(new StringReader(xml)),
                    new PropertiesExpander(new Properties()),
                    ConfigurationLoader.IgnoredModulesOptions.OMIT);
            return Arrays.stream(checker.getChildren()[0].getChildren())
                    .map(StyleRule::new)
                    .toList();
        } catch (CheckstyleException e) {
            throw new Fault("Cannot read the style rules: " + e.getMessage(), e);
        }
    }

    String name() {
        return module.getMessages().getOrDefault("name", module.getName());
    }

    String why() {
        return module.getMessages().getOrDefault("why", "");
    }

    /** Calls the setters itself: Checkstyle's way, through JavaBeans, takes a new JVM longer than checking a file does. */
    AbstractCheck newCheck() {
        try {
            AbstractCheck check = (AbstractCheck) FACTORY.createModule(module.getName());
            check.setTabWidth(TAB_WIDTH);
            for (String property : module.getPropertyNames()) {
                set(check, property, module.getProperty(property));
            }
            DefaultConfiguration messages = new DefaultConfiguration(module.getName());
            module.getMessages().forEach(messages::addMessage);
            check.configure(messages);
            check.init();
            return check;
        } catch (CheckstyleException | ReflectiveOperationException e) {
            throw new Fault("Cannot set up the style rule " + module.getName() + ": " + e, e);
        }
    }

    private static void set(AbstractCheck check, String property, String value) throws ReflectiveOperationException {
        String name = "set" + Character.toUpperCase(property.charAt(0)) + property.substring(1);
        for (Method setter : check.getClass().getMethods()) {
            if (setter.getName().equals(name)) {
                setter.invoke(check, convert(value, setter.getParameterTypes()[0]));
                return;
            }
        }
        throw new NoSuchMethodException(name);
    }

    private static Object convert(String value, Class<?> type) throws NoSuchMethodException {
        return switch (type.getSimpleName()) {
            case "int" -> Integer.valueOf(value);
            case "boolean" -> Boolean.valueOf(value);
            case "Pattern" -> Pattern.compile(value);
            default -> throw new NoSuchMethodException("StyleRule.convert cannot make a " + type.getSimpleName());
        };
    }
}
