package kata.multidigest;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        String hashes = "MultiDigest hashes = MultiDigest.of(List.of(), EnumSet.of(MultiDigest.Algorithm.MD5));\n";
        rules.holds("takes no flags", Shapes.noParameterOf(boolean.class, Boolean.class, boolean[].class))
                .because("true, false, false, true says nothing at the call, and each new hash would add a parameter");
        rules.rejects(
                        "refuses a name in hex",
                        hashes + "hashes.hex(\"MD5\");",
                        hashes + "String hex = hashes.hex(MultiDigest.Algorithm.MD5);",
                        Refusal.WRONG_TYPE)
                .because("the compiler can check the spelling of a constant, but not of a string");
        rules.rejects(
                        "refuses a name in bytes",
                        hashes + "hashes.bytes(\"MD5\");",
                        hashes + "byte[] bytes = hashes.bytes(MultiDigest.Algorithm.MD5);",
                        Refusal.WRONG_TYPE)
                .because("an Object parameter accepts keys that can never be found");
        rules.holds("a result is immutable", Shapes.immutableFamily("MultiDigest"))
                .because("the bytes have gone by, so their hashes have no reason to change");
        rules.holds("a result's state is private", Shapes.privateFamilyState("MultiDigest"))
                .because("a caller who reaches the stored arrays can rewrite a hash");
        rules.noSharedState().because("a MessageDigest holds the bytes so far, so each computation needs its own");
    }
}
