import { addMultiple, bytesOf, clear, dot } from "./vectors";

/**
 * Finds a unit lower triangular T that makes the rows of TA nearly orthogonal, and leaves the rounded product TA in
 * `product`. Each of its entries is a plain sum of at most `size` rounded products.
 */
export function orthogonalize(matrix: usize, transform: usize, product: usize, size: i32, squares: usize): void {
  const width = bytesOf(size);
  memory.copy(product, matrix, size * width);
  for (let i = 0; i < size; i++) {
    const row = product + i * width;
    clear(transform + i * width, width);
    store<f64>(transform + i * width + (i << 3), 1);
    for (let j = 0; j < i; j++) {
      const factor = -dot(row, product + j * width, width) / load<f64>(squares + (j << 3));
      addMultiple(row, product + j * width, factor, width);
      addMultiple(transform + i * width, transform + j * width, factor, bytesOf(j + 1));
    }
    store<f64>(squares + (i << 3), dot(row, row, width) + 1e-100);
  }
  for (let i = 0; i < size; i++) {
    clear(product + i * width, width);
    for (let j = 0; j <= i; j++) {
      addMultiple(product + i * width, matrix + j * width, load<f64>(transform + i * width + (j << 3)), width);
    }
  }
}
