package shop.model.stock;

public record Item(shop.model.Item sold, int count) {}
