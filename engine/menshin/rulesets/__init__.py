"""Rule sets: finding them, merging each onto the one it extends, and compiling them."""
