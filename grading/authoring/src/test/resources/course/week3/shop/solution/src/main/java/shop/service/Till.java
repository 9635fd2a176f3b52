package shop.service;

import java.util.List;
import money.Discount;
import shop.model.*;

public class Till {
    public int total(List<Item> basket) {
        return Discount.apply(basket.stream().mapToInt(Item::cents).sum());
    }
}
