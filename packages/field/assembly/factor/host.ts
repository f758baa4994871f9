// What the kernel asks of its caller, who must not call it back meanwhile.

/** Writes to `divider` an element τ with P⁻¹ = (1, τ/p), and fills `products`. False if they do not fit. */
export declare function loadDivider(column: i32): bool;

/** The valuation of `element` at the prime ideal. */
export declare function exactValuation(column: i32): i32;
