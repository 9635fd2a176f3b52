package kata.notemultiset;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds("the groups are private", Shapes.privateFamilyState("PlayingNotes"))
                .because("you can promise that no group is empty only if nobody else can reach one");
        rules.holds("the notes are not themselves a collection", Shapes.notACollection("PlayingNotes"))
                .because("an inherited put or remove knows nothing of the oldest note or of empty groups");
    }
}
