class BadParcelException extends RuntimeException {}
