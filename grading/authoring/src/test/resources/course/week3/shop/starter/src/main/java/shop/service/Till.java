package shop.service;

import java.util.List;
import shop.model.*;

public class Till {
    public int total(List<Item> basket) {
        return 0;
    }
}
